package org.castella.mappers.project;

import static org.castella.mappers.project.Keys.TEXT;
import static org.castella.mappers.project.Keys.amount;
import static org.castella.mappers.project.Keys.either;
import static org.castella.mappers.project.Keys.key;

import java.util.List;
import java.util.Optional;
import org.castella.engine.assembly.AssemblyNote;
import org.castella.engine.material.Alloys;
import org.castella.engine.material.Grades;
import org.castella.engine.material.Material;
import org.castella.engine.material.Steel;
import org.jspecify.annotations.Nullable;

/** Reads a steel or an aluminium alloy. */
final class MaterialEntry {
    private static final Shape.Form STRENGTHS = Shape.Form.of(
            "a steel",
            key("fy", amount(Measure.STRESS), "Yield strength, at every thickness"),
            key("fu", amount(Measure.STRESS), "Ultimate strength; 1.1 `fy` by default"),
            key("E", amount(Measure.STRESS), "Elastic modulus; 210,000 by default"));

    static final Shape STEEL = either(TEXT, STRENGTHS);

    private MaterialEntry() {}

    /** From the keys "steel" and "aluminium" of a member or bar. Null when absent or wrong. */
    static @Nullable Material read(Entry owner) {
        Entry aluminium = owner.get("aluminium");
        if (!aluminium.isGiven()) {
            return steel(owner.get("steel"));
        }
        if (owner.has("steel")) {
            aluminium.refuse("Both a steel and an aluminium alloy are given.");
        }
        return known(aluminium, Alloys.find(aluminium.text()), Alloys.names());
    }

    static @Nullable Steel steel(Entry entry) {
        if (!entry.isGiven()) {
            return null;
        }
        if (entry.isText()) {
            return known(entry, Grades.find(entry.text()), Grades.names());
        }
        double fy = entry.as(STRENGTHS).need("fy").within(Measure.STRESS, 100, 1300);
        Steel steel = entry.has("fu")
                ? Steel.withStrengths(fy, entry.get("fu").within(Measure.STRESS, fy, 1600))
                : Steel.withYield(fy);
        if (entry.has("E")) {
            double modulus = entry.get("E").within(Measure.STRESS, 150_000, 250_000);
            return steel.withModuli(modulus, modulus * Steel.G / Steel.E);
        }
        return steel;
    }

    private static <T> @Nullable T known(Entry entry, Optional<T> found, List<String> names) {
        if (found.isEmpty()) {
            entry.note(AssemblyNote.MATERIAL_UNKNOWN.note(
                    "\"" + entry.text() + "\" is not one of " + String.join(", ", names) + "."));
        }
        return found.orElse(null);
    }
}
