package org.castella.mappers.sap.frames;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.castella.engine.assembly.members.AssemblyNote;
import org.castella.engine.base.note.Note;
import org.castella.engine.base.note.ProjectLines;
import org.castella.engine.base.trace.Numbers;
import org.castella.engine.base.trace.Unit;
import org.castella.engine.model.forces.Component;
import org.castella.engine.model.material.Steel;
import org.castella.engine.model.structure.Bar;
import org.castella.mappers.sap.export.CsiExport;
import org.castella.mappers.sap.export.Facts;
import org.castella.mappers.sap.export.FieldQuantity;
import org.castella.mappers.sap.export.SapNote;
import org.castella.mappers.sap.export.TableKind;

/** Reads one frame's steel design overwrites, where they weaken it. A zero means "program determined". */
final class DesignOverwrites {
    /** The names of a length ratio and of an effective length factor in the programs' codes, before the axis. */
    private static final String RATIO = "(x?l|lratio|unbracedlengthratio)";

    private static final String FACTOR = "(effectivelengthfactor.*|k[12tlr]?(sway|braced)?|ke(sway)?|beta|mue?)";

    private static final String MAJOR = "(major|y|yy)";
    private static final String MINOR = "(minor(ltb)?|z|zz)";
    private static final String TWIST = "(minor)?(ltb|lateraltorsionalbuckling)";

    /** A lower yield strength is in another unit than the file declares. */
    private static final double LEAST_YIELD = 100;

    private static final double ROUNDING = 0.005;

    private final Facts facts;

    DesignOverwrites(CsiExport export, String frame) {
        facts = export.about(frame, TableKind.OVERWRITES);
    }

    /** With the overwritten yield strength if that is the lower. A higher one gets no credit. */
    Bar weakened(Bar bar) {
        double fy = facts.numbers(FieldQuantity.STRESS, "(yieldstress)?fy.*")
                .filter(value -> value != 0)
                .min()
                .orElse(Double.POSITIVE_INFINITY);
        if (!(bar.material() instanceof Steel steel) || fy >= (1 - ROUNDING) * steel.fy(0)) {
            return bar;
        }
        if (fy < LEAST_YIELD) {
            throw facts.error("The design overwrites give the yield strength " + Unit.MPA.text(fy) + ".");
        }
        return bar.withSection(bar.section(), steel.yieldingAt(fy))
                .noting(SapNote.SAP_YIELD_OVERWRITTEN
                        .note("The design overwrites lower its yield strength to " + Unit.MPA.text(fy) + ".")
                        .at(facts.place()));
    }

    /** Longer buckling lengths and a net area, where the frame has the forces to which they matter. */
    List<Note> unhonoured(Bar bar, double length, Set<Component> carried) {
        List<Note> notes = new ArrayList<>();
        if (carried.contains(Component.N)) {
            Optional<Double> y = lengthened(MAJOR, MAJOR).map(share -> share * length);
            Optional<Double> z = lengthened(MINOR, MINOR).map(share -> share * length);
            String line = " Type: members: [{name: " + ProjectLines.quoted(bar.name()) + ", bucklingLength: {"
                    + y.map(own -> "y: " + Math.round(own) + (z.isPresent() ? ", " : ""))
                            .orElse("")
                    + z.map(own -> "z: " + Math.round(own)).orElse("") + "}}]";
            y.ifPresent(
                    own -> notes.add(AssemblyNote.LENGTH_Y_OVERWRITTEN.note("The design overwrites let it buckle over "
                            + Unit.MM.text(own) + " about its major axis." + line)));
            z.ifPresent(
                    own -> notes.add(AssemblyNote.LENGTH_Z_OVERWRITTEN.note("The design overwrites let it buckle over "
                            + Unit.MM.text(own) + " about its minor axis." + line)));
            facts.numbers(FieldQuantity.NUMBER, "arearatio|net.*area.*ratio")
                    .filter(ratio -> ratio > 0 && ratio < 1 - ROUNDING)
                    .min()
                    .ifPresent(ratio -> notes.add(AssemblyNote.NET_AREA_OVERWRITTEN.note(
                            "The design overwrites give it a net area of " + Numbers.text(ratio) + " of the whole.")));
        }
        if (carried.contains(Component.MY)) {
            // In a code with no ratio of its own for this, the minor one serves.
            boolean own =
                    facts.numbers(FieldQuantity.NUMBER, RATIO + TWIST).findAny().isPresent();
            lengthened(own ? TWIST : MINOR, TWIST)
                    .ifPresent(
                            share -> notes.add(AssemblyNote.LENGTH_LT_OVERWRITTEN.note("The design overwrites give it "
                                    + Unit.MM.text(share * length) + " for lateral-torsional buckling.")));
        }
        return notes.stream().map(note -> note.at(facts.place())).toList();
    }

    /** The buckling length as a share of the frame's, if it is more than the frame or than its unbraced length. */
    private Optional<Double> lengthened(String ratioAxis, String factorAxis) {
        double factor = greatest(FACTOR + factorAxis);
        double share = factor * greatest(RATIO + ratioAxis);
        return Math.max(factor, share) > 1 + ROUNDING ? Optional.of(share) : Optional.empty();
    }

    private double greatest(String labels) {
        // The Eurocode's interaction factors are named much like its length factors.
        return facts.numbers(FieldQuantity.NUMBER, "(?!k[yz][yz]$)" + labels)
                .filter(value -> value > 0)
                .max()
                .orElse(1);
    }
}
