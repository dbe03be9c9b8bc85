package org.castella.engine.vierendeel;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Predicate;
import org.castella.engine.forces.Component;
import org.castella.engine.forces.ForceDiagram;
import org.castella.engine.forces.LoadState;
import org.castella.engine.forces.Piece;
import org.castella.engine.member.EquivalentOpening;
import org.castella.engine.member.Opening;
import org.castella.engine.vierendeel.Layout.Bay;
import org.castella.engine.vierendeel.Layout.Cell;

/**
 * The sections at which the bars are checked under one combination, with their forces. In the refined model each
 * tee's mean moment is moved into the chords' couple. The stiff chords and posts take the same change, so the forces
 * stay in equilibrium with the loads.
 *
 * @param member the resultants of the bars
 * @param cuts by bar
 */
record DesignForces(String combination, ForceDiagram member, List<List<Cut>> cuts, double factor)
        implements LoadState<DesignForces> {
    /** A change of force in a chord: an axial force, and a moment about mid-depth. */
    private record Shift(double n, double m) {
        static final Shift NONE = new Shift(0, 0);

        double momentAt(double z) {
            return m + n * z;
        }
    }

    /** The test says whether both tees at an opening can form plastic hinges. */
    static DesignForces of(
            String combination,
            Layout layout,
            ForceDiagram member,
            List<ForceDiagram> bars,
            Predicate<Opening> plastic) {
        List<List<Cut>> cuts = new ArrayList<>(bars.size());
        bars.forEach(bar -> cuts.add(Cut.along(bar)));
        if (layout.kind() == ModelKind.REFINED) {
            Shift[] shifts = new Shift[bars.size()];
            for (Cell cell : layout.cells()) {
                Bay over = cell.over();
                boolean hinges = plastic.test(cell.opening());
                double top = hinges ? midrange(cuts.get(over.top())) : mean(bars.get(over.top()));
                double bottom = hinges ? midrange(cuts.get(over.bottom())) : mean(bars.get(over.bottom()));
                double couple = (top + bottom) / layout.lever(over);
                shifts[over.top()] = new Shift(
                        -couple,
                        -top + couple * layout.element(over.top()).start().z());
                shifts[over.bottom()] = new Shift(
                        couple,
                        -bottom - couple * layout.element(over.bottom()).start().z());
                shiftChord(
                        layout,
                        cuts,
                        shifts[over.top()],
                        cell.before().top(),
                        over.top(),
                        cell.after().top());
                shiftChord(
                        layout,
                        cuts,
                        shifts[over.bottom()],
                        cell.before().bottom(),
                        over.bottom(),
                        cell.after().bottom());
            }
            for (Layout.Post post : layout.posts()) {
                Shift before = post.before() == null
                        ? Shift.NONE
                        : shifts[post.before().over().top()];
                Shift after = post.after() == null
                        ? Shift.NONE
                        : shifts[post.after().over().top()];
                cuts.set(
                        post.element(),
                        atFaces(
                                layout,
                                post,
                                bars.get(post.element()),
                                new Shift(after.n() - before.n(), after.m() - before.m())));
            }
        }
        shareLateralMoment(layout, member, cuts);
        return new DesignForces(combination, member, cuts, 1);
    }

    @Override
    public DesignForces times(double multiple) {
        return new DesignForces(combination, member.times(multiple), cuts, factor * multiple);
    }

    List<Cut> in(int bar) {
        return factor == 1
                ? cuts.get(bar)
                : cuts.get(bar).stream().map(cut -> cut.times(factor)).toList();
    }

    /** The stiff chords keep only their sections at the opening's faces: beyond those they are one plate with the post. */
    private static void shiftChord(Layout layout, List<List<Cut>> cuts, Shift shift, int before, int tee, int after) {
        cuts.get(before).subList(0, cuts.get(before).size() - 1).clear();
        cuts.get(after).subList(1, cuts.get(after).size()).clear();
        for (int bar : new int[] {before, tee, after}) {
            double moment = shift.momentAt(layout.element(bar).start().z());
            cuts.get(bar).replaceAll(cut -> cut.plus(shift.n(), 0, moment));
        }
    }

    private static List<Cut> atFaces(Layout layout, Layout.Post post, ForceDiagram bar, Shift shift) {
        double foot = layout.element(post.element()).start().z();
        Opening first = Objects.requireNonNullElse(post.before(), post.after()).opening();
        Opening second = Objects.requireNonNullElse(post.after(), post.before()).opening();
        double middle = (first.offset() + second.offset()) / 2;
        double reach = (EquivalentOpening.of(first).height()
                        + EquivalentOpening.of(second).height())
                / 4;
        List<Cut> faces = new ArrayList<>(2);
        for (double z : new double[] {middle - reach, middle + reach}) {
            faces.add(Cut.of(z - foot, bar.after(z - foot)).plus(0, shift.n(), shift.momentAt(z)));
        }
        return faces;
    }

    /** The flanges carry the member's lateral moment by their stiffness. */
    private static void shareLateralMoment(Layout layout, ForceDiagram member, List<List<Cut>> cuts) {
        if (member.peak(Component.MZ).value() == 0) {
            return;
        }
        for (Bay bay : layout.bays()) {
            double both = layout.element(bay.top()).properties().iz()
                    + layout.element(bay.bottom()).properties().iz();
            for (int bar : new int[] {bay.top(), bay.bottom()}) {
                double share = layout.element(bar).properties().iz() / both;
                cuts.get(bar)
                        .replaceAll(cut -> cut.withLateral(Math.max(
                                Math.abs(cut.lateral()),
                                share * Math.abs(member.at(bay.from() + cut.s()).mz()))));
            }
        }
    }

    /** What leaves equal hinges in sagging and hogging. */
    private static double midrange(List<Cut> cuts) {
        double least = Double.POSITIVE_INFINITY;
        double most = Double.NEGATIVE_INFINITY;
        for (Cut cut : cuts) {
            least = Math.min(least, cut.m());
            most = Math.max(most, cut.m());
        }
        return (least + most) / 2;
    }

    /** What leaves the moments of a bar whose ends do not turn against each other. */
    private static double mean(ForceDiagram bar) {
        double area = 0;
        for (Piece piece : bar.pieces()) {
            area += Integrals.area(piece.my(), piece.length());
        }
        return area / bar.length();
    }
}
