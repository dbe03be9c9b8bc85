package org.castella.mappers.project;

import static org.castella.mappers.project.syntax.Keys.TEXT;
import static org.castella.mappers.project.syntax.Keys.amount;
import static org.castella.mappers.project.syntax.Keys.either;
import static org.castella.mappers.project.syntax.Keys.key;

import java.util.List;
import java.util.Optional;
import org.castella.engine.assembly.members.AssemblyNote;
import org.castella.engine.base.note.Spelling;
import org.castella.engine.base.trace.Numbers;
import org.castella.engine.model.material.Alloys;
import org.castella.engine.model.material.Aluminium;
import org.castella.engine.model.material.Grades;
import org.castella.engine.model.material.Material;
import org.castella.engine.model.material.Steel;
import org.castella.mappers.project.syntax.Keys;
import org.castella.mappers.project.syntax.ProjectEntry;
import org.castella.mappers.project.syntax.TypedQuantity;
import org.castella.mappers.project.syntax.ValueShape;
import org.jspecify.annotations.Nullable;

/** Reads a steel or an aluminium alloy. */
final class MaterialEntry {
    private static final ValueShape.Form STRENGTHS = ValueShape.Form.of(
            "a steel",
            key("fy", amount(TypedQuantity.STRESS), "Yield strength, at every thickness"),
            key("fu", amount(TypedQuantity.STRESS), "Ultimate strength; 1.1 `fy` by default"),
            key("E", amount(TypedQuantity.STRESS), "Elastic modulus; 210,000 by default"));

    static final ValueShape STEEL = either(TEXT, STRENGTHS);

    private static final List<String> OWN_STRENGTHS = List.of("fo", "fu", "foHaz", "fuHaz", "bucklingClass", "welding");

    private static final ValueShape.Form ALLOY = ValueShape.Form.of(
            "an aluminium alloy",
            key("alloy", TEXT, "Its name and temper; or give the strengths"),
            key(
                    "welding",
                    Keys.words(Aluminium.Welding.values()),
                    "`unknown` by default: the strengths of MIG with the wider zone of TIG"),
            key("fo", amount(TypedQuantity.STRESS), "0.2 % proof strength"),
            key("fu", amount(TypedQuantity.STRESS), "Ultimate strength"),
            key("foHaz", amount(TypedQuantity.STRESS), "Proof strength in the heat-affected zone"),
            key("fuHaz", amount(TypedQuantity.STRESS), "Ultimate strength in that zone"),
            key("bucklingClass", Keys.words("A", "B"), "As in EN 1999-1-1, Table 3.2; B by default"));

    static final ValueShape ALUMINIUM = either(TEXT, ALLOY);

    private MaterialEntry() {}

    /** From the keys "steel" and "aluminium" of a member or bar. Null when absent or wrong. */
    static @Nullable Material read(ProjectEntry owner) {
        ProjectEntry aluminium = owner.get("aluminium");
        if (!aluminium.isGiven()) {
            return steel(owner.get("steel"));
        }
        if (owner.has("steel")) {
            aluminium.refuse("Both a steel and an aluminium alloy are given.");
        }
        Aluminium alloy = aluminium.isText()
                ? named(aluminium)
                : aluminium.has("alloy") ? welded(aluminium) : measured(aluminium);
        return aluminium.isWrong() ? null : alloy;
    }

    private static @Nullable Aluminium named(ProjectEntry entry) {
        return known(entry, Alloys.find(entry.text()), "is not one of " + String.join(", ", Alloys.names()));
    }

    private static @Nullable Aluminium welded(ProjectEntry entry) {
        Aluminium tabled = named(entry.only(List.of("alloy", "welding"), "a key of an alloy given by name")
                .get("alloy"));
        Aluminium.Welding welding = entry.get("welding").choice(Aluminium.Welding.UNKNOWN);
        return tabled == null ? null : Alloys.welded(tabled, welding);
    }

    private static Aluminium measured(ProjectEntry entry) {
        Aluminium.Welding welding = entry.only(OWN_STRENGTHS, "a key of an alloy given by its strengths")
                .get("welding")
                .choice(Aluminium.Welding.UNKNOWN);
        double fo = entry.need("fo").within(TypedQuantity.STRESS, 20, 600);
        double fu = entry.need("fu").within(TypedQuantity.STRESS, Double.isNaN(fo) ? 20 : fo, 700);
        Aluminium.Strengths parent = new Aluminium.Strengths(fo, fu);
        Aluminium.Strengths zone = parent;
        if (welding != Aluminium.Welding.NONE && !entry.isWrong()) {
            double foHaz = entry.need("foHaz").within(TypedQuantity.STRESS, 10, fo);
            zone = new Aluminium.Strengths(
                    foHaz, entry.need("fuHaz").within(TypedQuantity.STRESS, Double.isNaN(foHaz) ? 10 : foHaz, fu));
        }
        Aluminium.BucklingClass buckling =
                Aluminium.BucklingClass.valueOf(entry.get("bucklingClass").word(List.of("A", "B"), "B"));
        return new Aluminium(
                "aluminium, f_o " + Numbers.text(fo), parent, zone, buckling, welding, Double.POSITIVE_INFINITY);
    }

    static @Nullable Steel steel(ProjectEntry entry) {
        if (!entry.isGiven()) {
            return null;
        }
        if (entry.isText()) {
            String nearest = Spelling.nearest(entry.text(), Grades.names()).orElseThrow();
            return known(entry, Grades.find(entry.text()), "is not known; the nearest name is " + nearest);
        }
        double fy = entry.as(STRENGTHS).need("fy").within(TypedQuantity.STRESS, 100, 1300);
        Steel steel = entry.has("fu")
                ? Steel.withStrengths(fy, entry.get("fu").within(TypedQuantity.STRESS, fy, 1600))
                : Steel.withYield(fy);
        if (entry.has("E")) {
            double modulus = entry.get("E").within(TypedQuantity.STRESS, 150_000, 250_000);
            return steel.withModuli(modulus, modulus * Steel.G / Steel.E);
        }
        return steel;
    }

    private static <T> @Nullable T known(ProjectEntry entry, Optional<T> found, String complaint) {
        if (found.isEmpty()) {
            entry.note(AssemblyNote.MATERIAL_UNKNOWN.note("\"" + entry.text() + "\" " + complaint + "."));
        }
        return found.orElse(null);
    }
}
