package org.castella.mappers.ifc.physical.cuts;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.castella.engine.base.trace.Unit;
import org.castella.engine.model.section.ISection;
import org.castella.mappers.ifc.geometry.Extent;
import org.castella.mappers.ifc.geometry.Region;

/** Looks for cuts that break an I-section's outline: copes, notches, tapers, and cells that run out at an end. */
final class EdgeCuts {
    /** A cut that ends within this many depths of the member's end belongs to the connection. */
    private static final double END_ZONE = 1.5;

    private final ISection section;
    private final Region front;
    private final Extent reach;
    private final double origin;
    private final Consumer<String> unchecked;

    /**
     * Takes the cut along the web and the x from which positions run. Cuts that no check covers are told to {@code
     * unchecked}.
     */
    EdgeCuts(ISection section, Region front, double origin, Consumer<String> unchecked) {
        this.section = section;
        this.front = front;
        this.reach = front.across();
        this.origin = origin;
        this.unchecked = unchecked;
    }

    /**
     * Each flange must run on unbroken between the end zones, at the web and near both edges, and over every cell.
     * Returns whether an end is cut.
     */
    boolean examineFlanges(List<Region> cuts, List<Extent> cells) {
        double zone = Math.min(END_ZONE * section.depth(), 0.3 * reach.length());
        boolean coped = false;
        for (Region cut : cuts) {
            for (double level : flangeLevels(section)) {
                for (Extent gap : gaps(cut.spansAt(level))) {
                    if (gap.length() > BoltHoles.LONGEST_SLOT && cells.stream().anyMatch(gap::meets)) {
                        unchecked.accept("A flange is cut away at an opening, between " + along(gap.from()) + " and "
                                + along(gap.to()) + ".");
                        return coped;
                    } else if (gap.to() < reach.from() + zone || gap.from() > reach.to() - zone || isJoint(gap)) {
                        coped = true;
                    } else if (gap.length() > BoltHoles.LONGEST_SLOT) {
                        unchecked.accept("A flange is cut away, or leaves its line, between " + along(gap.from())
                                + " and " + along(gap.to()) + ".");
                        return coped;
                    }
                }
            }
        }
        return coped;
    }

    /**
     * Reports a notch that leaves flange on both sides of it. That is not a cope, however short or near an end it is.
     */
    void examineNotches(Region flange, double level) {
        Region upright = flange.transposed();
        for (Extent gap : gaps(front.spansAt(level))) {
            if (reach.widened(-1).holds(gap)
                    && upright.spansAt(gap.middle()).isEmpty()
                    && !front.transposed().spansAt(gap.middle()).isEmpty()) {
                unchecked.accept(
                        "A flange is cut through between " + along(gap.from()) + " and " + along(gap.to()) + ".");
            }
        }
    }

    /** The levels just inside the outer face of each flange, from mid-depth. */
    static double[] flangeLevels(ISection section) {
        return new double[] {
            section.depth() / 2 - section.top().tf() / 4, section.bottom().tf() / 4 - section.depth() / 2
        };
    }

    /**
     * Whether a gap belongs to a joint. Revit stops a beam at each face of a column that it passes, and a stub is all
     * joint.
     */
    private boolean isJoint(Extent gap) {
        return gap.length() < END_ZONE * section.depth()
                && (reach.length() < 2 * section.depth()
                        || front.transposed().spansAt(gap.middle()).isEmpty());
    }

    private List<Extent> gaps(List<Extent> material) {
        List<Extent> gaps = new ArrayList<>();
        double from = reach.from();
        for (Extent span : material) {
            gaps.add(new Extent(from, span.from()));
            from = span.to();
        }
        gaps.add(new Extent(from, reach.to()));
        return gaps.stream().filter(gap -> gap.length() > 2).toList();
    }

    /** Reports an opening that an end cuts through, which leaves two tees and no end post. */
    void examineEnds() {
        List<Extent> top = front.spansAt(section.depth() / 2 - section.top().tf() / 2);
        List<Extent> bottom = front.spansAt(section.bottom().tf() / 2 - section.depth() / 2);
        for (double share : new double[] {-0.15, 0.001, 0.15}) {
            List<Extent> web = front.spansAt(share * section.depth());
            if (top.isEmpty() || bottom.isEmpty() || web.isEmpty()) {
                unchecked.accept("Its web or a flange is cut away over the whole length.");
                return;
            }
            double start = web.get(0).from()
                    - Math.max(top.get(0).from(), bottom.get(0).from());
            double end = Math.min(
                            top.get(top.size() - 1).to(),
                            bottom.get(bottom.size() - 1).to())
                    - web.get(web.size() - 1).to();
            if (Math.max(start, end) > 0.1 * section.depth()) {
                unchecked.accept("An opening runs out at its end, leaving no end post.");
            }
        }
    }

    private String along(double x) {
        return Unit.MM.text(Math.max(0, Math.rint(x - origin)));
    }
}
