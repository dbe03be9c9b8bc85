package org.castella.mappers.robot.str;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.castella.engine.model.material.Material;
import org.castella.engine.model.material.StatedMaterial;
import org.castella.engine.model.section.OtherSection;
import org.castella.engine.model.section.Section;
import org.castella.engine.model.section.TeeSection;
import org.castella.engine.model.section.catalogue.Sections;
import org.castella.exchange.str.Command;
import org.castella.mappers.robot.common.StatedSection;

/**
 * Reads the materials and sections of a .str file.
 *
 * @param length the file's unit of length, in mm
 * @param force the file's unit of force, in N
 * @param leftOut is told of each property that is not read
 */
record StrProperties(double length, double force, Consumer<String> leftOut) {
    private static final Pattern BY_NUMBERS = Pattern.compile("(?i)(A[XYZ]|I[XYZ]|NAM\\p{L}*)[ =].*");

    /** Those that are read, and those that only describe a section's shape or a material's damping. */
    private static final Pattern KNOWN =
            Pattern.compile("[AI][XYZ]|E|G|NI|RO|LX|RE|H[YZ]|VP?[YZ]|W[XYZ]|CS|RT|DAM|AMO");

    /** A section with the name that the file gives it. */
    record LabelledSection(String label, Section section) {}

    LabelledSection section(Command command, String text) {
        String name = text.replace("\"", "");
        return BY_NUMBERS.matcher(text).matches() ? byNumbers(command) : new LabelledSection(name, named(name));
    }

    StatedMaterial material(Command command) {
        String name = command.word().matches("E|G|NI|RO|LX|RE") ? "" : command.name();
        while (!command.isDone() && !command.word().matches("E|G|NI|RO|LX|RE|NAME?")) {
            name = name + " " + command.name();
        }
        Map<String, Double> values = new HashMap<>();
        name = settings(command, values).orElse(name);
        double stress = force / (length * length);
        double elastic = values.getOrDefault("E", 0.0) * stress;
        return new StatedMaterial(
                name,
                "",
                values.getOrDefault("RE", 0.0) * stress,
                0,
                elastic,
                values.containsKey("G") ? values.get("G") * stress : elastic / 2 / (1 + values.getOrDefault("NI", 0.3)),
                values.getOrDefault("RO", 0.0) * stress / length / Material.GRAVITY * 1e9,
                values.getOrDefault("LX", 0.0));
    }

    /**
     * A section given by its properties. Its name is looked up only if the catalogue's section has those properties. A
     * tee's name does not give its fillets, so a greater area means another section.
     */
    private LabelledSection byNumbers(Command command) {
        Map<String, Double> values = new HashMap<>();
        Optional<String> label = settings(command, values);
        String name = label.orElse("by numbers");
        double[] v = Stream.of("AX", "AY", "AZ", "IX", "IY", "IZ")
                .mapToDouble(key -> values.getOrDefault(key, 0.0) * Math.pow(length, key.startsWith("A") ? 2 : 4))
                .toArray();
        StatedSection stated = new StatedSection(StatedSection.properties(v), 0, 0, 0, 0, 0, 0);
        return new LabelledSection(
                label.orElse(""),
                Optional.of(named(name))
                        .filter(section -> !(section instanceof OtherSection)
                                && stated.differenceFrom(section).isEmpty()
                                && (v[4] == 0 || Math.abs(section.properties().iy() / v[4] - 1) < 0.02)
                                && !(section instanceof TeeSection tee
                                        && tee.r() == 0
                                        && v[0] > 1.002 * tee.properties().area()))
                        .orElseGet(() -> new OtherSection(name, stated.properties())));
    }

    /** RRHS and RSHS are the cold-formed tubes of Robot's Finnish catalogue. */
    private static Section named(String name) {
        return Sections.find(name.replaceFirst("(?i)^R(?=[RSC]HS)", "")).orElseGet(() -> OtherSection.named(name));
    }

    /** Reads pairs of keyword and number to the command's end, and returns the name among them. */
    private Optional<String> settings(Command command, Map<String, Double> values) {
        Optional<String> name = Optional.empty();
        while (!command.isDone()) {
            String keyword = command.keyword();
            if (keyword.equals("NAM")) {
                name = Optional.of(command.name());
            } else {
                values.put(keyword, command.number());
                if (!KNOWN.matcher(keyword).matches()) {
                    leftOut.accept("the property " + keyword + " on line " + command.line());
                }
            }
        }
        return name;
    }
}
