package org.castella.testing;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.lang.reflect.Constructor;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** Finds classes and constants on the class path, so that lists of them need no upkeep. */
public final class Classes {
    private static JavaClasses product;

    private Classes() {}

    /** What ships. */
    public static synchronized JavaClasses product() {
        if (product == null) {
            product = new ClassFileImporter()
                    .withImportOption(location -> !location.contains("Test.class") && !location.contains("Test$"))
                    .importPackages(
                            "org.castella.engine",
                            "org.castella.exchange",
                            "org.castella.mappers",
                            "org.castella.plugin",
                            "org.castella.api");
        }
        return product;
    }

    /** The values of the product's static fields of a type, enum constants included. */
    public static <T> List<T> constants(Class<T> type) {
        return product().stream()
                .flatMap(owner -> owner.getFields().stream())
                .filter(field -> field.getRawType().isAssignableTo(type))
                .map(field -> field.reflect())
                .filter(field -> Modifier.isStatic(field.getModifiers()))
                .sorted(Comparator.comparing(Field::toString))
                .map(field -> type.cast(value(field)))
                .distinct()
                .toList();
    }

    /** One of each concrete subclass in a package, by name. */
    public static <T> List<T> instances(String packageName, Class<T> type) throws ReflectiveOperationException {
        List<T> instances = new ArrayList<>();
        for (JavaClass found : new ClassFileImporter()
                .importPackages(packageName).stream()
                        .sorted(Comparator.comparing(JavaClass::getName))
                        .toList()) {
            if (found.isAssignableTo(type)
                    && !Modifier.isAbstract(found.reflect().getModifiers())) {
                Constructor<?> constructor = found.reflect().getDeclaredConstructor();
                constructor.setAccessible(true);
                instances.add(type.cast(constructor.newInstance()));
            }
        }
        return instances;
    }

    private static Object value(Field field) {
        try {
            field.setAccessible(true);
            return field.get(null);
        } catch (IllegalAccessException e) {
            throw new LinkageError(field.toString(), e);
        }
    }
}
