package org.castella.frames;

import static org.castella.frames.WarpingElement.ABOUT_Z;
import static org.castella.frames.WarpingElement.END;
import static org.castella.frames.WarpingElement.TWIST;
import static org.castella.frames.WarpingElement.V;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.castella.engine.mechanics.solver.SparseFactorisation;
import org.castella.engine.mechanics.solver.StabilityEquations;
import org.castella.engine.model.structure.Axes;
import org.castella.engine.model.structure.Vector3;
import org.castella.frames.SteelFrame.Combination;
import org.castella.frames.SteelFrame.Freedom;

/**
 * Linear buckling of the whole frame, with warping. It shares only the equation solver with the product.
 *
 * <p>Warping is continuous along a member and free at its ends. Stated restraints hold a flange rigidly. A plane frame
 * has a fork at each support and corner. A bar that is hinged to the side of an I-beam, between that beam's ends, bears
 * on its top flange: it loads it there, and holds it there as well as it is itself held. At a truss's node it bears on the joint instead.
 */
final class Judge {
    /** In N/mm. */
    private static final double RIGID = 1e7;

    private static final int LEAST_PER_MEMBER = 8;
    private static final int LEAST_PER_BAR = 3;

    /** @param name the member that the forces soften most in this mode */
    record Buckling(double factor, Combination combination, String name) {}

    private record Element(Member member, int bar, double from, double to, WarpingElement shape, List<Form> freedoms) {}

    /** The end of a bar on another member's top flange, which lies at {@code lever} from the node. */
    private record Seat(Member beam, Member member, int bar, int end, Form twist, Vector3 lever) {}

    private final SteelFrame frame;
    private final FirstOrder forces;
    private final Unknowns unknowns;
    private final Energy stiffness = new Energy();
    private final List<Element> elements = new ArrayList<>();
    private final List<Seat> seats = new ArrayList<>();
    private final SparseFactorisation factors;

    Judge(SteelFrame frame) {
        this.frame = frame;
        forces = new FirstOrder(frame);
        unknowns = new Unknowns(frame);
        frame.nodes().keySet().stream().filter(this::isFork).forEach(node -> unknowns.hold(node, Freedom.UY));
        frame.members().forEach(this::mesh);
        factors = unknowns.factorise(stiffness);
    }

    /** The least over the ultimate combinations. */
    Buckling least() {
        return least(member -> true);
    }

    /** As if only the chosen members' forces could buckle the frame. */
    Buckling least(Predicate<Member> chosen) {
        return frame.ultimate().stream()
                .map(combination -> under(combination, chosen))
                .min(Comparator.comparingDouble(Buckling::factor))
                .orElseThrow();
    }

    private Buckling under(Combination combination, Predicate<Member> chosen) {
        Energy geometric = new Energy();
        List<Member> members = frame.members().stream().filter(chosen).toList();
        members.forEach(member -> soften(geometric, combination, member));
        StabilityEquations.Root root = new StabilityEquations(
                        factors, geometric::times, factor -> unknowns.factorise(stiffness, geometric, factor))
                .leastRoot();
        String name = "";
        double least = 0;
        for (Member member : Double.isFinite(root.factor()) ? members : List.<Member>of()) {
            double work = work(combination, member, root.vector());
            if (work < least) {
                least = work;
                name = member.name();
            }
        }
        return new Buckling(root.factor(), combination, name);
    }

    private double work(Combination combination, Member member, double[] mode) {
        Energy own = new Energy();
        soften(own, combination, member);
        double[] loads = own.times(mode);
        double sum = 0;
        for (int i = 0; i < mode.length; i++) {
            sum += loads[i] * mode[i];
        }
        return sum;
    }

    private void soften(Energy geometric, Combination combination, Member member) {
        double height = frame.upright(member) ? 0 : member.section().depth() / 2;
        for (Element element : elements) {
            if (element.member().name().equals(member.name())) {
                double extent = element.to() - element.from();
                double[][] matrix = element.shape()
                        .geometric(
                                s -> forces.at(combination, member, element.bar(), element.from() + s * extent),
                                forces.spread(combination, member, element.bar())
                                                .z()
                                        * height);
                geometric.add(element.freedoms(), matrix);
            }
        }
        for (Seat seat : seats) {
            if (seat.beam().name().equals(member.name())) {
                Vector3 onFlange = frame.axes(seat.member(), seat.bar())
                        .toGlobal(forces.at(combination, seat.member(), seat.bar(), seat.end())
                                .force())
                        .times(2 * seat.end() - 1);
                geometric.spring(seat.twist(), onFlange.dot(seat.lever()));
            }
        }
    }

    private void mesh(Member member) {
        int bars = member.bars().size();
        int parts = Math.max(LEAST_PER_BAR, (LEAST_PER_MEMBER + bars - 1) / bars);
        Form warping = unknowns.own();
        for (int bar = 0; bar < bars; bar++) {
            WarpingElement shape = new WarpingElement(
                    member.section().properties(), frame.along(member, bar).length() / parts);
            double[][] matrix = shape.elastic(/* warps= */ true);
            List<Form> before = end(member, bar, 0, warping);
            warping = unknowns.own();
            for (int part = 1; part <= parts; part++) {
                List<Form> after = part == parts ? end(member, bar, 1, warping) : unknowns.more(END);
                List<Form> freedoms =
                        Stream.concat(before.stream(), after.stream()).toList();
                stiffness.add(freedoms, matrix);
                elements.add(new Element(member, bar, (part - 1.0) / parts, (double) part / parts, shape, freedoms));
                if (member.stated().slab()) {
                    holdFlange(member, before, 1);
                    holdFlange(member, after, 1);
                }
                before = after;
            }
        }
    }

    private List<Form> end(Member member, int bar, int end, Form warping) {
        int node = member.nodes().get(bar + end);
        Axes axes = frame.axes(member, bar);
        Form[] freedoms = unknowns.end(node, axes, member.hingedAt(node), warping);
        if (isFork(node)) {
            freedoms[TWIST] = Form.HELD;
            if (!member.hingedAt(node) && !member.innerNodes().contains(node)) {
                freedoms[ABOUT_Z] = unknowns.own();
            }
        }
        carrier(member, node, axes).ifPresent(beam -> {
            Axes its = frame.axes(beam, beam.nodes().indexOf(node));
            Vector3 lever = its.z().times(beam.section().depth() / 2);
            Form twist = unknowns.rotation(node, its.x());
            Vector3 swing = axes.toLocal(its.x().cross(lever));
            freedoms[0] = freedoms[0].plus(twist, swing.x());
            freedoms[1] = freedoms[1].plus(twist, swing.y());
            freedoms[2] = freedoms[2].plus(twist, swing.z());
            seats.add(new Seat(beam, member, bar, end, twist, lever));
        });
        List<Form> all = List.of(freedoms);
        if (member.stated().top().contains(node)) {
            holdFlange(member, all, 1);
        }
        if (member.stated().bottom().contains(node)) {
            holdFlange(member, all, -1);
        }
        return all;
    }

    private void holdFlange(Member member, List<Form> section, int side) {
        stiffness.spring(
                section.get(V).plus(section.get(TWIST), -side * member.section().depth() / 2), RIGID);
    }

    private Optional<Member> carrier(Member member, int node, Axes axes) {
        return frame.meeting(node).stream()
                .filter(beam -> member.hingedAt(node) && beam.innerNodes().contains(node))
                .filter(beam -> beam.section().open() && !frame.upright(beam))
                .filter(beam -> Math.abs(frame.axes(beam, 0).y().dot(axes.x())) > 0.3)
                .filter(beam -> frame.meeting(node).stream()
                        .noneMatch(web -> !web.equals(beam)
                                && Math.abs(frame.axes(beam, 0)
                                                .y()
                                                .dot(frame.axes(web, 0).x()))
                                        < 0.01))
                .findFirst();
    }

    /** A corner is a node at which members meet and none goes on. */
    private boolean isFork(int node) {
        List<Member> meeting = frame.meeting(node);
        boolean corner = meeting.size() > 1
                && meeting.stream().noneMatch(member -> member.innerNodes().contains(node));
        return frame.plane() && (corner || frame.supports().containsKey(node));
    }
}
