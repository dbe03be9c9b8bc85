package org.castella.engine.assembly.names;

import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.castella.engine.model.input.Aliases;
import org.castella.engine.model.input.OpeningRow;
import org.castella.engine.model.member.Opening;
import org.castella.engine.model.member.ParentCut;
import org.castella.engine.model.section.OtherSection;
import org.castella.engine.model.section.Section;

/**
 * The section that an alias to a parent gives one bar or physical member.
 *
 * @param depthFrom ends a sentence, with where its depth comes from
 */
record SectionFromParent(Section section, String depthFrom) {
    /** An export's section that is no deeper than its parent by this, in mm, only stands in for the finished one. */
    private static final double LEAST_GAIN = 5;

    /**
     * The alias's own depth comes first, then that of a body with openings. An analysis model may hold an equivalent
     * section, so of its depth and the one that the cut gives, the lesser is taken.
     */
    static SectionFromParent of(Aliases.Cut cut, Section exported, List<OpeningRow> typed, List<Opening> modelled) {
        if (cut.depth() > 0) {
            return deeperBy(cut, cut.depth() - cut.parentDepth(), "");
        }
        double stated = exported.depth() - cut.parentDepth();
        OptionalDouble gain = typed.isEmpty() ? gain(modelled) : OpeningRow.gain(typed);
        if (stated > LEAST_GAIN && (gain.isEmpty() || !modelled.isEmpty() || stated < gain.getAsDouble())) {
            return deeperBy(cut, stated, ", the depth that the export gives");
        }
        if (gain.isPresent()) {
            return deeperBy(cut, gain.getAsDouble(), ", the depth that its openings give");
        }
        // With no depth it cannot be checked, but it can still be analysed and hold its neighbours.
        Section standIn = exported.properties().area() > 0 ? exported : ParentCut.section(cut.top(), cut.bottom(), 0);
        return new SectionFromParent(
                new OtherSection("cut from " + ParentCut.parents(cut.top(), cut.bottom()), standIn.properties()),
                ", to a depth that is not yet known");
    }

    private static SectionFromParent deeperBy(Aliases.Cut cut, double gain, String from) {
        return new SectionFromParent(ParentCut.section(cut.top(), cut.bottom(), gain), from);
    }

    /** The closest pair shows the pitch, since filled cells are not modelled. */
    private static OptionalDouble gain(List<Opening> cells) {
        double[] centres = cells.stream().mapToDouble(Opening::x).sorted().toArray();
        OptionalDouble pitch = IntStream.range(1, centres.length)
                .mapToDouble(i -> centres[i] - centres[i - 1])
                .min();
        return pitch.isEmpty() ? pitch : ParentCut.gain(cells.get(0), pitch.getAsDouble());
    }
}
