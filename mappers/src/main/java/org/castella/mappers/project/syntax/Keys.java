package org.castella.mappers.project.syntax;

import java.util.Arrays;
import java.util.List;
import org.castella.engine.base.settings.Setting;

/** Shorthand for declaring the keys of a project file and the shapes of their values. */
public final class Keys {
    public static final ValueShape TEXT = new ValueShape.Text();
    public static final ValueShape FLAG = new ValueShape.Flag();
    public static final ValueShape NUMBER = amount(TypedQuantity.NUMBER);
    public static final ValueShape LENGTH = amount(TypedQuantity.LENGTH);

    private Keys() {}

    public static ValueShape.Key key(String name, ValueShape shape, String meaning) {
        return new ValueShape.Key(name, shape, meaning);
    }

    public static ValueShape amount(TypedQuantity measure) {
        return new ValueShape.Amount(measure.bareUnit());
    }

    public static ValueShape words(String... words) {
        return new ValueShape.Words(List.of(words));
    }

    public static ValueShape words(Enum<?>[] options) {
        return new ValueShape.Words(Arrays.stream(options).map(Setting::word).toList());
    }

    public static ValueShape list(ValueShape item) {
        return new ValueShape.ListOf(item);
    }

    public static ValueShape either(ValueShape first, ValueShape second) {
        return new ValueShape.Either(first, second);
    }
}
