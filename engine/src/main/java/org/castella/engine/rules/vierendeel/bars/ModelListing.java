package org.castella.engine.rules.vierendeel.bars;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.castella.engine.mechanics.vierendeel.VierendeelBar;
import org.castella.engine.mechanics.vierendeel.VierendeelLayout;
import org.castella.engine.mechanics.vierendeel.WebPoint;
import org.castella.engine.model.member.Member;
import org.castella.engine.model.section.Section;
import org.castella.engine.result.VierendeelView;
import org.castella.engine.result.VierendeelView.Part;
import org.castella.engine.result.VierendeelView.Role;

/** Lists a Vierendeel model's bars with their outcomes, for the outputs. */
public final class ModelListing {
    /** A link shorter than this, in mm, is not worth a line. */
    private static final double SHORTEST_LINK = 1;

    private ModelListing() {}

    public static Role role(VierendeelBar.Kind kind) {
        return switch (kind) {
            case CHORD -> Role.CHORD;
            case STIFF_CHORD -> Role.STIFF_CHORD;
            case POST -> Role.POST;
            case SOLID, BRACE -> Role.PANEL;
        };
    }

    public static VierendeelView of(
            Member member, VierendeelLayout layout, Map<Integer, FrameChecks.BarOutcome> outcomes) {
        List<Part> parts = new ArrayList<>();
        Map<Section, String> names = new HashMap<>();
        Set<List<WebPoint>> links = new LinkedHashSet<>();
        for (int i = 0; i < layout.elements().size(); i++) {
            VierendeelBar bar = layout.element(i);
            FrameChecks.BarOutcome outcome = outcomes.get(i);
            CutForces cut = outcome == null ? new CutForces(0, 0, 0, 0, 0) : outcome.cut();
            parts.add(new Part(
                    bar.nameIn(member),
                    role(bar.kind()),
                    bar.start().x(),
                    bar.start().z(),
                    bar.end().x(),
                    bar.end().z(),
                    names.computeIfAbsent(bar.section(), Section::name),
                    bar.properties().area(),
                    bar.properties().iy(),
                    outcome == null ? "" : outcome.check().combination(),
                    cut.n(),
                    cut.v(),
                    cut.m(),
                    outcome == null ? Double.NaN : outcome.check().utilisation()));
            links.add(List.of(layout.nodes().get(bar.startNode()), bar.start()));
            links.add(List.of(layout.nodes().get(bar.endNode()), bar.end()));
        }
        int count = 0;
        for (List<WebPoint> link : links) {
            WebPoint from = link.get(0);
            WebPoint to = link.get(1);
            if (from.distanceTo(to) >= SHORTEST_LINK) {
                parts.add(new Part(
                        member.name() + "-link-" + ++count,
                        Role.LINK,
                        from.x(),
                        from.z(),
                        to.x(),
                        to.z(),
                        "rigid",
                        0,
                        0,
                        "",
                        0,
                        0,
                        0,
                        Double.NaN));
            }
        }
        return new VierendeelView(List.copyOf(parts));
    }
}
