package org.castella.engine.model.input;

import io.soabase.recordbuilder.core.RecordBuilder;
import java.util.List;
import org.castella.engine.model.forces.Cubic;
import org.castella.engine.model.forces.ForceDiagram;
import org.castella.engine.model.forces.Loading;
import org.castella.engine.model.forces.Piece;
import org.castella.engine.model.member.Member;
import org.jspecify.annotations.Nullable;

/**
 * A member with its design forces, and what a frame analysis of our own found out about it.
 *
 * @param run the physical member of which it is a part, or the whole; null if it is in no frame
 * @param steps for a member that stands for a length of a run, the stretches that have another section
 * @param cranks for such a member, the points at which the run turns
 */
@RecordBuilder
public record LoadedMember(
        Member member,
        List<Loading> loadings,
        List<FrameEffect> effects,
        @Nullable Run run,
        List<Step> steps,
        List<Crank> cranks)
        implements LoadedMemberBuilder.With {
    /** A length whose stiffness is another member's, and whose strength is judged with that member. */
    public record Step(double from, double to, Member other) {}

    /** A turn in the web's plane, in radians, towards the top flange: a ridge's is negative. */
    public record Crank(double x, double turn) {}

    public LoadedMember {
        loadings = List.copyOf(loadings);
        effects = List.copyOf(effects);
    }

    public LoadedMember(Member member, List<Loading> loadings, List<FrameEffect> effects) {
        this(member, loadings, effects, null, List.of(), List.of());
    }

    public static LoadedMember of(Member member, List<Loading> loadings) {
        return new LoadedMember(member, loadings, List.of());
    }

    /** Removes the forces on the steps, which leaves those that the member's own section carries. */
    public ForceDiagram own(ForceDiagram diagram) {
        return steps.isEmpty()
                ? diagram
                : new ForceDiagram(diagram.pieces().stream()
                        .map(piece -> isOwn((piece.from() + piece.to()) / 2)
                                ? piece
                                : Piece.of(piece.from(), piece.to(), component -> Cubic.ZERO))
                        .toList());
    }

    private boolean isOwn(double x) {
        return steps.stream().noneMatch(step -> x > step.from() && x < step.to());
    }
}
