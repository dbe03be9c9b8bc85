package org.castella.engine.rules.vierendeel;

import java.util.List;
import java.util.Optional;
import org.castella.engine.base.note.Note;
import org.castella.engine.mechanics.vierendeel.VierendeelBar;
import org.castella.engine.mechanics.vierendeel.VierendeelLayout;
import org.castella.engine.model.forces.BarForces;
import org.castella.engine.model.forces.ForceDiagram;
import org.castella.engine.model.forces.Loading;
import org.castella.engine.model.member.BarSpan;
import org.castella.engine.result.OriginalCheck;
import org.castella.engine.rules.check.Subject;

/**
 * Another program's forces in the bars of a member's Vierendeel model. To the rest of the engine they are the member's
 * own forces, summed from the chords; the {@code frame.*} checks take them bar by bar.
 */
public record ForeignForces(
        VierendeelLayout layout, List<UnderCombination> states, List<OriginalCheck> original, List<Note> notes)
        implements BarForces {
    /** The member's forces under one combination, and its bars', in the order and the axes of the layout's elements. */
    public record UnderCombination(Loading member, List<ForceDiagram> bars) {}

    @Override
    public Diagrams along(double length) {
        return new Diagrams(states.stream().map(UnderCombination::member).toList(), notes);
    }

    /** Empty unless the member's forces are of this kind. */
    static Optional<ForeignForces> of(Subject subject) {
        List<BarSpan> bars = subject.member().bars();
        return bars.size() == 1
                        && subject.model().model().forces().get(bars.get(0).bar()) instanceof ForeignForces foreign
                ? Optional.of(foreign)
                : Optional.empty();
    }

    /** Whether they are the forces of this very model. */
    boolean fit(VierendeelLayout other) {
        return layout.nodes().equals(other.nodes())
                && layout.elements().stream()
                        .map(VierendeelBar::properties)
                        .toList()
                        .equals(other.elements().stream()
                                .map(VierendeelBar::properties)
                                .toList());
    }
}
