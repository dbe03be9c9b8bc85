package org.castella.mappers.submodel.schedule;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.castella.engine.model.structure.Bar;
import org.castella.engine.model.structure.Structure;
import org.castella.engine.model.structure.Vector3;
import org.castella.engine.result.VierendeelView;
import org.castella.engine.tasks.submodel.Submodel;
import org.castella.engine.tasks.submodel.SubmodelNote;

/**
 * Adds a note to each bar of a returned frame that meets a sub-model. The sub-model's member comes back separate from
 * these bars, and so no longer restrains them.
 */
final class AdjoiningBars {
    /** The cosine of the sharpest crank at which a bar may continue a member. */
    private static final double CONTINUES = 0.7;

    private final Structure frame;
    private final Map<String, String> memberAt = new HashMap<>();
    private final Map<String, Vector3> alongMember = new HashMap<>();

    /** The parts are keyed by the names that their bars have in the frame. */
    AdjoiningBars(Structure frame, Map<String, Submodel.Part> parts) {
        this.frame = frame;
        for (Bar bar : frame.bars().values()) {
            Submodel.Part part = parts.get(bar.name());
            if (part != null) {
                bar.nodes().forEach(node -> memberAt.put(node, part.member()));
                if (part.role() == VierendeelView.Role.CHORD) {
                    along(bar).ifPresent(direction -> alongMember.put(part.member(), direction));
                }
            }
        }
    }

    /** Returns the bar with a note for each sub-model that it meets. */
    Bar noted(Bar bar) {
        Bar noted = bar;
        for (String member : bar.nodes()
                .flatMap(node -> Optional.ofNullable(memberAt.get(node)).stream())
                .distinct()
                .toList()) {
            Vector3 other = alongMember.get(member);
            noted = noted.noting(
                    other != null
                                    && along(bar)
                                            .filter(own -> Math.abs(own.dot(other)) > CONTINUES)
                                            .isPresent()
                            ? SubmodelNote.SUBMODEL_CUTS_RUN.note(
                                    "It may continue " + member
                                            + ", which came back as a sub-model: its buckling and deflection are not those of their run.")
                            : SubmodelNote.SUBMODEL_MEETS.note(
                                    "It meets " + member
                                            + ", which came back as a sub-model: its buckling and deflection are found without that member."));
        }
        return noted;
    }

    private Optional<Vector3> along(Bar bar) {
        return frame.axes(bar).map(axes -> axes.x());
    }
}
