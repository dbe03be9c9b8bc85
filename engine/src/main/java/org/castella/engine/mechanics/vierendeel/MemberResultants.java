package org.castella.engine.mechanics.vierendeel;

import java.util.ArrayList;
import java.util.List;
import org.castella.engine.model.forces.Cubic;
import org.castella.engine.model.forces.ForceDiagram;
import org.castella.engine.model.forces.Piece;

/** Sums the forces in a Vierendeel model's bars to those of the member. */
public final class MemberResultants {
    private MemberResultants() {}

    /** The bars' diagrams are in the order of the layout's elements. */
    public static ForceDiagram of(VierendeelLayout layout, List<ForceDiagram> bars) {
        List<ForceDiagram> bays = new ArrayList<>();
        for (VierendeelLayout.Bay bay : layout.bays()) {
            ForceDiagram sum = part(layout, bay.top(), bars);
            // A bay's other bars follow its top chord in the layout: the bottom chord, then any braces.
            for (int i = bay.top() + 1;
                    i <= bay.bottom() || (i < bars.size() && layout.element(i).kind() == VierendeelBar.Kind.BRACE);
                    i++) {
                sum = sum.plus(part(layout, i, bars));
            }
            bays.add(sum);
        }
        return ForceDiagram.joined(bays);
    }

    /** One bar's forces in the member's axes, about the member's axis. */
    private static ForceDiagram part(VierendeelLayout layout, int index, List<ForceDiagram> bars) {
        VierendeelBar bar = layout.element(index);
        double height = bar.start().z() - layout.axis();
        if (bar.kind() == VierendeelBar.Kind.BRACE) {
            double width = bar.end().x() - bar.start().x();
            double rise = bar.end().z() - bar.start().z();
            double n = bars.get(index).after(bar.length() / 2).n() * width / bar.length();
            Cubic moment = Cubic.line(-n * height, -n * (height + rise), width);
            return new ForceDiagram(List.of(BayLoads.inPlane(0, width, Cubic.constant(n), moment.slope(), moment)));
        }
        return new ForceDiagram(bars.get(index).pieces().stream()
                .map(p -> new Piece(
                        p.from(),
                        p.to(),
                        p.n(),
                        p.vy(),
                        p.vz(),
                        p.mx().plus(p.vy().times(height)),
                        p.my().plus(p.n().times(-height)),
                        p.mz()))
                .toList());
    }
}
