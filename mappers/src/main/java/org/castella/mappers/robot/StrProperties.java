package org.castella.mappers.robot;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.castella.engine.model.material.Alloys;
import org.castella.engine.model.material.Aluminium;
import org.castella.engine.model.material.Grades;
import org.castella.engine.model.material.Material;
import org.castella.engine.model.material.OtherMaterial;
import org.castella.engine.model.material.Steel;
import org.castella.engine.model.section.OtherSection;
import org.castella.engine.model.section.Section;
import org.castella.engine.model.section.SectionProperties;
import org.castella.engine.model.section.Sections;
import org.castella.exchange.str.Command;

/** Reads the materials and sections of a text file whose units have these sizes. */
record StrProperties(double length, double force) {
    private static final Pattern BY_NUMBERS = Pattern.compile("(?i)(A[XYZ]|I[XYZ]|NAM\\p{L}*)[ =].*");

    Section section(Command command, String text) {
        return BY_NUMBERS.matcher(text).matches() ? byNumbers(command) : named(text.replace("\"", ""));
    }

    Material material(Command command) {
        String name = command.word().matches("E|G|NI|RO|LX|RE") ? "" : command.name();
        while (!command.isDone() && !command.word().matches("E|G|NI|RO|LX|RE|NAME?")) {
            name = name + " " + command.name();
        }
        Map<String, Double> values = new HashMap<>();
        name = settings(command, values).orElse(name);
        double stress = force / (length * length);
        double elastic = values.getOrDefault("E", 0.0) * stress;
        double shear =
                values.containsKey("G") ? values.get("G") * stress : elastic / 2 / (1 + values.getOrDefault("NI", 0.3));
        double yield = values.getOrDefault("RE", 0.0) * stress;
        Optional<Aluminium> alloy = Alloys.find(name);
        if (alloy.isPresent() && (yield == 0 || yield >= 0.9 * alloy.get().proofStrength())) {
            return alloy.get();
        }
        Optional<Steel> steel = Grades.find(name)
                .or(() -> yield > 0 && (elastic == 0 || elastic > Steel.E / 2)
                        ? Optional.of(Steel.withYield(yield))
                        : Optional.empty());
        return steel.isPresent()
                ? (elastic > 0 ? steel.get().withModuli(elastic, shear) : steel.get())
                : new OtherMaterial(
                        name,
                        elastic,
                        shear,
                        values.getOrDefault("RO", 0.0) * stress / length / Material.GRAVITY * 1e9,
                        values.getOrDefault("LX", 0.0));
    }

    /** A catalogue name stands only if the numbers are that section's. */
    private Section byNumbers(Command command) {
        Map<String, Double> values = new HashMap<>();
        String name = settings(command, values).orElse("by numbers");
        double[] v = Stream.of("AX", "AY", "AZ", "IX", "IY", "IZ")
                .mapToDouble(key -> values.getOrDefault(key, 0.0) * Math.pow(length, key.startsWith("A") ? 2 : 4))
                .toArray();
        return Optional.of(named(name))
                .filter(section -> !(section instanceof OtherSection)
                        && (v[4] == 0 || Math.abs(section.properties().iy() / v[4] - 1) < 0.02))
                .orElseGet(() -> new OtherSection(
                        name, new SectionProperties(v[0], v[4], v[5], v[3], 0, 0, 0, 0, 0, v[1], v[2])));
    }

    /** RRHS and RSHS are the cold-formed tubes of Robot's Finnish catalogue. */
    private static Section named(String name) {
        return Sections.find(name.replaceFirst("(?i)^R(?=[RSC]HS)", "")).orElseGet(() -> OtherSection.named(name));
    }

    /** Reads pairs of keyword and number to the command's end, and returns the name among them. */
    private static Optional<String> settings(Command command, Map<String, Double> values) {
        Optional<String> name = Optional.empty();
        while (!command.isDone()) {
            String keyword = command.keyword();
            if (keyword.equals("NAM")) {
                name = Optional.of(command.name());
            } else {
                values.put(keyword, command.number());
            }
        }
        return name;
    }
}
