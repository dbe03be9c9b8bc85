package org.castella.engine.model.material;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.castella.engine.model.material.Aluminium.BucklingClass;
import org.castella.engine.model.material.Aluminium.Strengths;
import org.castella.engine.model.material.Aluminium.Welding;

/** Aluminium alloys by name, however it is spelt: {@code EN AW-6082 T6}, {@code ALU 6082-T6}, {@code AW6082T651}. */
public final class Alloys {
    private static final Pattern NAME = Pattern.compile(
            "(?<!\\d)([567]\\d{3}A?)(?:\\s*\\([^)]*\\))?[^A-Z0-9]*(?:(?:ET|EP)[^A-Z0-9]*)?(T66|T[456]|H11[12]|O)(?:51[01]?)?(?![A-Z0-9])");

    /** EN 1999-1-1, Table 3.2b: extruded tube, at the thickness with the lowest strength. Its zones are those of MIG welds up to 15 mm. */
    private static final List<Aluminium> ALL = List.of(
            alloy("5083 H111", 110, 270, 110, 270, BucklingClass.B, 15),
            alloy("5754 H111", 80, 180, 80, 180, BucklingClass.B, 15),
            alloy("6005A T6", 200, 250, 115, 165, BucklingClass.A, 10),
            alloy("6060 T5", 100, 140, 50, 80, BucklingClass.B, 15),
            alloy("6060 T6", 140, 170, 60, 100, BucklingClass.A, 15),
            alloy("6060 T66", 150, 195, 65, 110, BucklingClass.A, 15),
            alloy("6061 T6", 240, 260, 115, 175, BucklingClass.A, 15),
            alloy("6063 T5", 110, 160, 60, 100, BucklingClass.B, 15),
            alloy("6063 T6", 160, 195, 65, 110, BucklingClass.A, 15),
            alloy("6063 T66", 180, 225, 75, 130, BucklingClass.A, 15),
            alloy("6082 T4", 110, 205, 100, 160, BucklingClass.B, 15),
            alloy("6082 T6", 250, 290, 125, 185, BucklingClass.A, 15),
            alloy("7020 T6", 275, 350, 205, 280, BucklingClass.A, 15));

    private static final double THICKEST_TIG = 6;

    private Alloys() {}

    public static List<String> names() {
        return ALL.stream().map(Aluminium::name).toList();
    }

    /** An alloy with no temper is not found: its strength depends on that. */
    public static Optional<Aluminium> find(String name) {
        Matcher found = NAME.matcher(name.toUpperCase(Locale.ROOT));
        if (!found.find()) {
            return Optional.empty();
        }
        String wanted = "EN AW-" + found.group(1) + " " + found.group(2).replaceFirst("O|H112", "H111");
        return ALL.stream().filter(alloy -> alloy.name().equals(wanted)).findFirst();
    }

    /** An alloy of the table under a process. By the table's footnote, TIG leaves 0.8 of the zone's strength in 6xxx and 7xxx. */
    public static Aluminium welded(Aluminium tabled, Welding welding) {
        boolean tig = welding == Welding.TIG;
        double left = tig && !tabled.name().startsWith("EN AW-5") ? 0.8 : 1;
        Strengths zone = tabled.heatAffected();
        return new Aluminium(
                tabled.name(),
                tabled.parent(),
                new Strengths(left * zone.proof(), left * zone.ultimate()),
                tabled.bucklingClass(),
                welding,
                tig ? THICKEST_TIG : tabled.greatestThickness());
    }

    private static Aluminium alloy(
            String name, double fo, double fu, double foHaz, double fuHaz, BucklingClass buckling, double upTo) {
        return new Aluminium(
                "EN AW-" + name, new Strengths(fo, fu), new Strengths(foHaz, fuHaz), buckling, Welding.UNKNOWN, upTo);
    }
}
