package org.castella.engine.model.material;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.castella.engine.base.data.DataFile;
import org.castella.engine.model.material.Aluminium.BucklingClass;
import org.castella.engine.model.material.Aluminium.Strengths;
import org.castella.engine.model.material.Aluminium.Welding;

/** Aluminium alloys by name, however it is spelt: {@code EN AW-6082 T6}, {@code ALU 6082-T6}, {@code AW6082T651}. */
public final class Alloys {
    private static final Pattern NAME = Pattern.compile(
            "(?<!\\d)([567]\\d{3}A?)(?:\\s*\\([^)]*\\))?[^A-Z0-9]*(?:(?:ET|EP)[^A-Z0-9]*)?(T66|T[456]|H11[12]|O)(?:51[01]?)?(?![A-Z0-9])");

    private static final List<Aluminium> ALL = DataFile.rows(Alloys.class, "alloys.txt", 7).stream()
            .map(Alloys::alloy)
            .toList();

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

    private static Aluminium alloy(List<String> row) {
        return new Aluminium(
                "EN AW-" + row.get(0),
                strengths(row.get(1), row.get(2)),
                strengths(row.get(3), row.get(4)),
                BucklingClass.valueOf(row.get(5)),
                Welding.UNKNOWN,
                Double.parseDouble(row.get(6)));
    }

    private static Strengths strengths(String proof, String ultimate) {
        return new Strengths(Double.parseDouble(proof), Double.parseDouble(ultimate));
    }
}
