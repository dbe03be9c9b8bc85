package org.castella.mappers.sap.frames;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.castella.engine.model.structure.Fixity;
import org.castella.engine.model.structure.Vector3;
import org.castella.mappers.sap.export.CsiExport;
import org.castella.mappers.sap.export.Facts;
import org.castella.mappers.sap.export.FieldQuantity;
import org.castella.mappers.sap.export.TableKind;

/** Where the joints are, and what holds them. */
final class CsiJoints {
    private static final List<String> LOCAL = List.of("u1", "u2", "u3", "r1", "r2", "r3");
    private static final List<String> GLOBAL = List.of("ux", "uy", "uz", "rx", "ry", "rz");

    private final CsiExport export;

    CsiJoints(CsiExport export) {
        this.export = export;
    }

    /** Empty where the export does not place it. */
    Optional<Vector3> place(String joint) {
        Facts own = export.about(joint, TableKind.COORDINATES);
        Facts facts = own.isEmpty() ? export.about(joint, TableKind.ELEMENT_JOINTS) : own;
        if (facts.isEmpty()) {
            return Optional.empty();
        }
        if (facts.find(FieldQuantity.LENGTH, "globalx").isPresent()) {
            return Optional.of(new Vector3(
                    coordinate(facts, "globalx"), coordinate(facts, "globaly"), coordinate(facts, "globalz")));
        }
        if (!facts.text("coordsys").matches("(?i)|global")) {
            throw facts.error("Joint " + joint + " is placed in the system " + facts.text("coordsys")
                    + ", and the table lacks the fields GlobalX, GlobalY and GlobalZ.");
        }
        double first = coordinate(facts, "xorr", "x");
        if (facts.text("coordtype").equalsIgnoreCase("Cylindrical")) {
            double turn = facts.number(FieldQuantity.ANGLE, "t");
            return Optional.of(new Vector3(first * Math.cos(turn), first * Math.sin(turn), coordinate(facts, "z")));
        }
        return Optional.of(new Vector3(first, coordinate(facts, "y"), coordinate(facts, "z")));
    }

    /** Its restraints and springs together; empty where it has neither. */
    Optional<Fixity> support(String joint) {
        Facts restraints = export.about(joint, TableKind.RESTRAINTS);
        Facts assigned = export.about(joint, TableKind.SPRINGS).ofOneTable();
        double[] held = new double[6];
        for (Facts spring : assigned.each()) {
            Facts values = spring.and(
                    export.about(spring.text("springprop", "springproperty", "spring"), TableKind.SPRING_PROPERTIES));
            for (int i = 0; i < 6; i++) {
                held[i] += Math.max(
                        0,
                        values.number(
                                i < 3 ? FieldQuantity.STIFFNESS : FieldQuantity.ROTATION_STIFFNESS,
                                LOCAL.get(i),
                                GLOBAL.get(i),
                                "stiffness" + GLOBAL.get(i),
                                "stiff" + GLOBAL.get(i)));
            }
        }
        for (int i = 0; i < 6; i++) {
            held[i] = restraints.yes(LOCAL.get(i), GLOBAL.get(i)) ? Fixity.RIGID : held[i];
        }
        if (Arrays.stream(held).allMatch(stiffness -> stiffness == 0)) {
            return Optional.empty();
        }
        Facts axes = export.about(joint, TableKind.JOINT_AXES);
        boolean tilted = axes.yes("advanceaxes")
                || axes.number(FieldQuantity.ANGLE, "angleb") != 0
                || axes.number(FieldQuantity.ANGLE, "anglec") != 0
                || !assigned.firstText("coordsys").matches("(?i)|global|local");
        if (tilted || axes.number(FieldQuantity.ANGLE, "anglea") != 0) {
            weakest(held, 0, tilted ? 3 : 2);
            weakest(held, 3, tilted ? 6 : 5);
            if (Arrays.stream(held).allMatch(stiffness -> stiffness == 0)) {
                throw axes.and(assigned)
                        .error("The support of joint " + joint + " acts along turned axes, which are not read.");
            }
        }
        return Optional.of(Fixity.of(held));
    }

    /** Of a support with turned axes, only what holds in every direction of the turn is counted. */
    private static void weakest(double[] held, int from, int to) {
        Arrays.fill(held, from, to, Arrays.stream(held, from, to).min().orElseThrow());
    }

    private static double coordinate(Facts facts, String... keys) {
        return facts.find(FieldQuantity.LENGTH, keys).orElseThrow(() -> facts.error("The joint lacks a coordinate."));
    }
}
