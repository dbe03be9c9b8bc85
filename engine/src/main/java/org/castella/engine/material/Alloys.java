package org.castella.engine.material;

import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** Aluminium alloys by name, however it is spelt. */
public final class Alloys {
    /** EN 1999-1-1, Table 3.2b: extruded tube, at the thickness with the lowest strength. */
    private static final List<Aluminium> ALL = List.of(new Aluminium("EN AW-6082 T6", 250, 290));

    private Alloys() {}

    public static List<String> names() {
        return ALL.stream().map(Aluminium::name).toList();
    }

    public static Optional<Aluminium> find(String name) {
        return ALL.stream().filter(alloy -> key(alloy.name()).equals(key(name))).findFirst();
    }

    private static String key(String name) {
        return name.toUpperCase(Locale.ROOT).replaceAll("EN|AW|[^A-Z0-9]", "");
    }
}
