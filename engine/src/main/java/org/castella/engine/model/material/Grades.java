package org.castella.engine.model.material;

import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.castella.engine.model.material.Steel.Band;

/** Steel grades by name, however it is spelt: {@code S 355 J2}, {@code STEEL/S235JR}, {@code ASTM A572-50}. */
public final class Grades {
    private static final double KSI = 6.894757;
    private static final Pattern EUROPEAN = Pattern.compile("(?<![A-Z0-9])S[ _-]?(\\d{3})(?!\\d)");
    private static final Pattern AMERICAN =
            Pattern.compile("(?:ASTM|(?<![A-Z0-9]))A[ _-]?(36|572|992)M?(?!\\d)\\D{0,10}(\\d\\d(?!\\d))?");

    /** EN 1993-1-1, Table 3.1, with the lowest f_u of its product standards; ASTM minima, with ASTM A36 above 8 in. */
    private static final List<Steel> ALL = List.of(
            european("S235", 235, 360, 215, 340),
            european("S275", 275, 370, 255, 360),
            european("S355", 355, 470, 335, 450),
            european("S420", 420, 520, 390, 500),
            european("S450", 440, 550, 410, 550),
            european("S460", 460, 540, 430, 530),
            steel("A36", new Band(200, 36 * KSI, 58 * KSI), new Band(400, 32 * KSI, 58 * KSI)),
            steel("A572-42", new Band(150, 42 * KSI, 60 * KSI)),
            steel("A572-50", new Band(100, 50 * KSI, 65 * KSI)),
            steel("A572-55", new Band(50, 55 * KSI, 70 * KSI)),
            steel("A572-60", new Band(50, 60 * KSI, 75 * KSI)),
            steel("A572-65", new Band(50, 65 * KSI, 80 * KSI)),
            steel("A992", new Band(150, 50 * KSI, 65 * KSI)));

    private Grades() {}

    public static List<String> names() {
        return ALL.stream().map(Steel::name).toList();
    }

    /** A572 with no grade is grade 50, the one that is stocked; the result prints that name. */
    public static Optional<Steel> find(String name) {
        String text = name.toUpperCase(Locale.ROOT);
        Matcher european = EUROPEAN.matcher(text);
        if (european.find()) {
            return exactly("S" + european.group(1));
        }
        Matcher american = AMERICAN.matcher(text);
        if (!american.find()) {
            return Optional.empty();
        }
        String grade = Objects.requireNonNullElse(american.group(2), "50");
        return exactly("A" + american.group(1) + (american.group(1).equals("572") ? "-" + grade : ""));
    }

    /** The grade or the aluminium alloy, or else a material that keeps the name and cannot be checked. */
    public static Material findOrOther(String name) {
        return Alloys.find(name)
                .<Material>map(alloy -> alloy)
                .or(() -> find(name))
                .orElseGet(() -> OtherMaterial.named(name));
    }

    private static Optional<Steel> exactly(String name) {
        return ALL.stream().filter(steel -> steel.name().equals(name)).findFirst();
    }

    private static Steel european(String name, double fy, double fu, double fyThick, double fuThick) {
        return steel(name, new Band(40, fy, fu), new Band(80, fyThick, fuThick));
    }

    private static Steel steel(String name, Band... bands) {
        return new Steel(name, List.of(bands), Steel.E, Steel.G);
    }
}
