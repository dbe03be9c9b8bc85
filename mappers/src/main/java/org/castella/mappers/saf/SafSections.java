package org.castella.mappers.saf;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import org.castella.engine.base.trace.Numbers;
import org.castella.engine.model.material.Alloys;
import org.castella.engine.model.material.Grades;
import org.castella.engine.model.material.Material;
import org.castella.engine.model.material.OtherMaterial;
import org.castella.engine.model.material.Steel;
import org.castella.engine.model.section.CircularTube;
import org.castella.engine.model.section.FlatBar;
import org.castella.engine.model.section.ISection;
import org.castella.engine.model.section.OtherSection;
import org.castella.engine.model.section.RectangularTube;
import org.castella.engine.model.section.Section;
import org.castella.engine.model.section.SectionProperties;
import org.castella.engine.model.section.Sections;
import org.castella.engine.model.section.TeeSection;
import org.castella.mappers.table.Measure;
import org.castella.mappers.table.Models;

/** The materials and cross-sections. A section's stated properties are used only if it has no known shape. */
final class SafSections {
    private static final Pattern STRENGTH = Pattern.compile("(?:^|;)\\s*([12])\\s*\\|\\s*(\\d+(?:[.,]\\d+)?)");
    private static final double POUND_PER_CUBIC_FOOT = 16.018463;

    /** A section with its material; upside down if SAF draws it with the flange at the bottom. */
    record Entry(Section section, Material material, boolean upsideDown) {}

    private SafSections() {}

    static Map<String, Entry> read(SafFile file) {
        Map<String, Material> materials = new HashMap<>();
        file.each(
                "StructuralMaterial",
                row -> Models.putOnce(materials, "Material", row.name(), material(row), row.row()));
        Map<String, Entry> sections = new HashMap<>();
        file.each("StructuralCrossSection", row -> {
            Section section = section(row);
            Material material = materials.getOrDefault(row.text("Material"), OtherMaterial.named(row.text("Material")));
            Models.putOnce(
                    sections,
                    "Cross-section",
                    row.name(),
                    new Entry(
                            section,
                            material,
                            section instanceof TeeSection && row.choice("Shape").equals("ttee")),
                    row.row());
        });
        return sections;
    }

    private static Material material(SafRow row) {
        String quality = row.text("Quality").isEmpty() ? row.name() : row.text("Quality");
        double elastic = row.quantityOrZero("E modulus", Measure.STRESS);
        double stated = row.quantityOrZero("G modulus", Measure.STRESS);
        double shear = stated > 0 ? stated : elastic / 2 / (1 + row.plain("Poisson coefficient", 0.3));
        Optional<Steel> steel = row.choice("Type").matches("steel|") ? steel(row, quality) : Optional.empty();
        boolean imperial = row.conventions().imperial();
        return steel.<Material>map(found -> elastic > 0 ? found.withModuli(elastic, shear) : found)
                .or(() -> Alloys.find(quality))
                .orElseGet(() -> new OtherMaterial(
                        quality,
                        elastic,
                        shear,
                        row.plain("Unit mass", 0) * (imperial ? POUND_PER_CUBIC_FOOT : 1),
                        row.plain("Thermal expansion", 0) * (imperial ? 1.8 : 1)));
    }

    /** The grade, unless the design properties give a lower strength or there is no grade. */
    private static Optional<Steel> steel(SafRow row, String quality) {
        double unit =
                Measure.STRESS.size(row.conventions().usual(Measure.STRESS)).orElseThrow();
        double[] strengths = new double[2];
        STRENGTH.matcher(row.text("Design properties"))
                .results()
                .forEach(found -> strengths[Integer.parseInt(found.group(1)) - 1] =
                        unit * Double.parseDouble(found.group(2).replace(',', '.')));
        Optional<Steel> grade = Grades.find(quality);
        double fy = strengths[0];
        if (fy < 50 || fy > 2000 || grade.filter(steel -> steel.fy(0) <= fy + 1).isPresent()) {
            return grade;
        }
        return Optional.of(strengths[1] > fy ? Steel.withStrengths(fy, strengths[1]) : Steel.withYield(fy));
    }

    private static Section section(SafRow row) {
        boolean parametric = row.choice("Cross-section type").equals("parametric");
        String label = parametric
                ? row.text("Shape") + " " + row.text("Parameters")
                : row.text("Profile").isEmpty() ? row.name() : row.text("Profile");
        Optional<Section> known = parametric
                ? shape(row)
                : row.choice("Cross-section type").matches("manufactured|") ? Sections.find(label) : Optional.empty();
        return known.orElseGet(() -> new OtherSection(
                label,
                SectionProperties.ofStiffness(
                        row.quantityOrZero("A", Measure.AREA),
                        row.quantityOrZero("Iy", Measure.INERTIA),
                        row.quantityOrZero("Iz", Measure.INERTIA),
                        row.quantityOrZero("It", Measure.INERTIA))));
    }

    private static Optional<Section> shape(SafRow row) {
        String shape = row.choice("Shape");
        int count = switch (shape) {
            case "circle" -> 1;
            case "rectangle", "pipe" -> 2;
            case "tube" -> 3;
            case "tsection" -> 4;
            case "irolled", "ttee" -> 5;
            case "isection" -> 6;
            case "irolledasymmetric" -> 7;
            default -> 0;
        };
        if (count == 0) {
            return Optional.empty();
        }
        double[] p = Arrays.stream(row.numbers("Parameters"))
                .map(value -> value * row.smallUnit("Parameters"))
                .toArray();
        int plates = count == 5 || count == 7 ? count - 1 : count;
        if (p.length < count || Arrays.stream(p).limit(plates).anyMatch(size -> size <= 0) || p[count - 1] < 0) {
            throw row.error("Parameters", "does not give the " + count + " dimensions of a " + row.text("Shape"));
        }
        Section section = switch (shape) {
            case "circle" -> round(p[0]);
            case "rectangle" -> new FlatBar(p[0], p[1]);
            case "pipe" -> new CircularTube(p[0], p[1], true);
            case "tube" -> new RectangularTube(p[0], p[1], p[2], true);
            case "tsection" -> new TeeSection(p[0], p[1], p[3], p[2], 0);
            case "ttee" -> new TeeSection(p[0], p[1], p[3], p[2], p[4]);
            case "irolled" -> ISection.of(p[0], p[1], p[3], p[2], p[4]);
            case "isection" ->
                twoTees(new TeeSection(p[0] / 2, p[1], p[5], p[4], 0), new TeeSection(p[0] / 2, p[2], p[5], p[3], 0));
            default ->
                twoTees(
                        new TeeSection(p[0] / 2, p[2], p[1], p[4], p[6]),
                        new TeeSection(p[0] / 2, p[3], p[1], p[5], p[6]));
        };
        boolean solidThrough = section instanceof ISection i
                ? Math.max(i.top().tf(), i.bottom().tf()) >= i.depth() / 2
                : shape.matches("pipe|tube") && 2 * section.thickness() >= Math.min(section.depth(), section.width());
        return solidThrough ? Optional.empty() : Optional.of(section);
    }

    private static Section twoTees(TeeSection top, TeeSection bottom) {
        ISection ofTop = ISection.of(2 * top.depth(), top.b(), top.tw(), top.tf(), top.r());
        return top.equals(bottom)
                ? ofTop
                : new ISection(
                        ofTop.name() + "/" + Numbers.text(bottom.b()) + "x" + Numbers.text(bottom.tf()), top, bottom);
    }

    private static Section round(double d) {
        double inertia = Math.PI * Math.pow(d, 4) / 64;
        return new OtherSection(
                "Circle " + Numbers.text(d),
                SectionProperties.ofStiffness(Math.PI * d * d / 4, inertia, inertia, 2 * inertia));
    }
}
