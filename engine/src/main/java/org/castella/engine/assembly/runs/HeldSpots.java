package org.castella.engine.assembly.runs;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.castella.engine.mechanics.frame.Flexure;
import org.castella.engine.model.structure.Bar;
import org.castella.engine.model.structure.Fixity;
import org.castella.engine.model.structure.Vector3;

/** Finds, for the lines of a placed structure, which nodes are held in which plane, and on what ground. */
final class HeldSpots {
    /**
     * Times E I / L³, the stiffness below which a node is not worth testing as a brace: half that of the member
     * itself at its middle.
     */
    private static final double BRACE = 24;

    /** What a beam's support needs: 16 π², which forces a node at its middle. */
    private static final double SUPPORT = 160;

    /** Why a node counts as held. */
    enum Reason {
        SUPPORT,
        /** The rest of the structure is stiff enough. */
        ANCHORED,
        /** It moves only as the frame sways, or it rests on another member. */
        FRAME,
        /** Out of a plane frame. */
        CUSTOM,
        /** Out of a plane frame, by what is typed for the beam there. */
        FLOOR,
        /** The inputs do not show it, but such a node nearly always is. */
        LIKELY
    }

    private final Surroundings around;
    private final Anchors anchors;
    private final Storeys storeys;
    private final TrussWebs webs;
    private final OutOfFrame outOfFrame;
    private final Set<Spot> anchored = new HashSet<>();
    private final Set<Spot> tips = new HashSet<>();
    private final Set<String> passed = new HashSet<>();

    HeldSpots(Surroundings around, List<BarLine> lines, Supplier<StickModel> whole) {
        this.around = around;
        anchors = new Anchors(around);
        webs = new TrussWebs(around);
        outOfFrame = new OutOfFrame(around, lines);
        List<Spot> spots = new ArrayList<>();
        for (BarLine line : lines) {
            IntStream.range(1, line.last()).forEach(node -> passed.add(line.name(node)));
            if (line.stiffness(Flexure.WEB) > 0 && !line.leg(0).bar().tensionOnly()) {
                IntStream.rangeClosed(0, line.last())
                        .forEach(node -> Flexure.BOTH.forEach(plane -> spots.add(new Spot(line, node, plane))));
            }
        }
        spots.removeIf(spot -> around.isOutOfFrame(spot.direction()));
        List<Spot> ends =
                spots.stream().filter(spot -> spot.line().isEnd(spot.node())).toList();
        findTips(
                ends.stream()
                        .filter(end -> end.plane() == Flexure.WEB && !end.line().isUpright())
                        .toList(),
                whole);
        storeys = new Storeys(around, tips);
        findBraces(spots);
        findTips(
                ends.stream()
                        .filter(end -> end.plane() == Flexure.WEB && end.line().isUpright())
                        .toList(),
                whole);
        Map<Boolean, List<Spot>> sideways = ends.stream()
                .filter(end -> end.plane() == Flexure.LATERAL)
                .collect(Collectors.partitioningBy(end ->
                        !end.line().isUpright() && tips.contains(new Spot(end.line(), end.node(), Flexure.WEB))));
        findTips(sideways.getOrDefault(false, List.of()), whole);
        byFamily(sideways.getOrDefault(true, List.of())).forEach(this::braceTips);
    }

    /** A node inside a line is anchored if it is stiff enough alone, and then passes Winter's test with the others. */
    private void findBraces(List<Spot> spots) {
        List<Spot> braces = spots.stream()
                .filter(spot -> !spot.line().isEnd(spot.node()) && isAnchored(spot))
                .toList();
        anchored.addAll(braces);
        byFamily(braces).forEach((family, own) -> {
            if (!own.stream().allMatch(spot -> around.isFixedAlong(spot.name(), spot.direction()))) {
                own.stream()
                        .flatMap(spot -> IntStream.of(0, spot.line().last())
                                .mapToObj(end -> new Spot(spot.line(), end, spot.plane())))
                        .distinct()
                        .filter(this::isAnchored)
                        .forEach(anchored::add);
                BracingStiffness.prune(
                        around,
                        anchors.model(family),
                        own,
                        anchored,
                        spot -> spot.plane() == Flexure.WEB && isInFrame(spot));
            }
        });
    }

    private void findTips(List<Spot> ends, Supplier<StickModel> whole) {
        byFamily(ends.stream().filter(this::mayBeTip).toList())
                .values()
                .forEach(own -> tips.addAll(Tips.among(own, whole.get())));
    }

    /** Cantilevers side by side share what holds their tips sideways, so they are pushed together. */
    private void braceTips(Anchors.Family family, List<Spot> ends) {
        List<Spot> reached = ends.stream().filter(this::isAnchored).toList();
        tips.addAll(ends);
        if (reached.isEmpty()) {
            return;
        }
        StickModel model = anchors.model(family);
        Vector3 across = family.vertical() ? Vector3.Z : Vector3.Z.cross(family.heading());
        double[] load = new double[model.mesh().size()];
        reached.forEach(end -> model.push(load, end.name(), across));
        double[] movements = model.factor().solve(load);
        reached.stream()
                .filter(end -> model.movement(movements, end.name()).dot(across) * needed(end) <= 1)
                .forEach(end -> {
                    tips.remove(end);
                    anchored.add(end);
                });
    }

    Anchors anchors() {
        return anchors;
    }

    /** Empty where it is not held. */
    Optional<Reason> reason(Spot spot) {
        BarLine line = spot.line();
        Spot other = new Spot(line, spot.node(), spot.plane() == Flexure.WEB ? Flexure.LATERAL : Flexure.WEB);
        boolean supported = around.isSupported(spot.name());
        if (around.isOutOfFrame(spot.direction())) {
            if (line.isEnd(spot.node())) {
                return Optional.of(Reason.CUSTOM).filter(unused -> supported || !tips.contains(other));
            }
            // What the export lacks at an assumed support may be a truss's web, or a bare post.
            return supported
                    ? Optional.of(around.assumed().contains(spot.name()) ? Reason.LIKELY : Reason.CUSTOM)
                    : outOfFrame.inside(spot);
        }
        if (tips.contains(spot)) {
            boolean likely = around.imported() && spot.plane() == Flexure.LATERAL && !tips.contains(other);
            return Optional.of(Reason.LIKELY).filter(unused -> likely);
        }
        if (anchored.contains(spot) || line.isEnd(spot.node())) {
            return Optional.of(supported ? Reason.SUPPORT : anchored.contains(spot) ? Reason.ANCHORED : Reason.FRAME);
        }
        if (!line.isUpright()) {
            boolean still = around.connections().standsStill(spot.name());
            return spot.plane() == Flexure.WEB
                    ? Optional.of(Reason.FRAME).filter(unused -> isInFrame(spot))
                    : Optional.of(Reason.LIKELY).filter(unused -> still);
        }
        // Beams in one direction alone, such as rails, are no floor: sideways they must be anchored.
        if (spot.plane() == Flexure.LATERAL
                && !around.isOutOfFrame(other.direction())
                && reason(other).isEmpty()) {
            return Optional.empty();
        }
        return storeys.isFramed(spot)
                ? Optional.of(Reason.FRAME)
                : Optional.of(Reason.LIKELY).filter(unused -> around.imported() && storeys.hasBeam(spot));
    }

    private boolean isInFrame(Spot spot) {
        return !spot.line().isEnd(spot.node())
                && (spot.line().isCranked(spot.node()) || storeys.isFramed(spot) || webs.holds(spot));
    }

    private Map<Anchors.Family, List<Spot>> byFamily(List<Spot> spots) {
        return spots.stream().collect(Collectors.groupingBy(anchors::family, LinkedHashMap::new, Collectors.toList()));
    }

    private boolean isAnchored(Spot spot) {
        BarLine line = spot.line();
        boolean beam = !line.isUpright();
        boolean reached = around.crossing(line, spot.node()).stream()
                .anyMatch(bar -> spot.plane() == Flexure.WEB
                        || line.isEnd(spot.node())
                        || around.along(bar, spot.direction()) > Surroundings.IN_PLANE);
        if (!reached
                && !around.isSupported(spot.name())
                && !(beam && around.connections().standsStill(spot.name()))) {
            return false;
        }
        return (beam
                        && spot.direction().z() > 1 - Surroundings.IN_PLANE
                        && around.connections().standsStill(spot.name())
                        && !isOnSpring(spot.name()))
                || anchors.stiffness(spot) >= needed(spot);
    }

    private double needed(Spot spot) {
        boolean bears = !spot.line().isUpright()
                && spot.plane() == Flexure.WEB
                && !around.connections().standsStill(spot.name());
        return (bears ? SUPPORT : BRACE) * spot.line().stiffness(spot.plane()) / Math.pow(span(spot), 3);
    }

    private boolean isOnSpring(String node) {
        Fixity support = around.structure().supports().get(node);
        return support != null && support.uz() != Fixity.RIGID;
    }

    /** Between the nearest nodes on either side that are sure to be held, or the line's ends. */
    private double span(Spot spot) {
        BarLine line = spot.line();
        IntPredicate sure = node -> line.isEnd(node)
                || around.isSupported(line.name(node))
                || (!line.isUpright() && around.connections().standsStill(line.name(node)));
        int before = IntStream.range(0, spot.node()).filter(sure).max().orElse(0);
        int after = IntStream.rangeClosed(spot.node() + 1, line.last())
                .filter(sure)
                .min()
                .orElse(line.last());
        return line.x(after) - line.x(before);
    }

    /** An end that may have nothing but its own line to hold it. */
    private boolean mayBeTip(Spot spot) {
        BarLine line = spot.line();
        List<Bar> crossing = around.crossing(line, spot.node());
        if (around.isFixedAlong(spot.name(), spot.direction())
                || (line.isUpright()
                        && (spot.plane() == Flexure.WEB ? storeys.hasBeam(spot) : storeys.hasRigidBeam(spot)))) {
            return false;
        }
        Fixity far = line.leg(line.last() - spot.node()).end(spot.node() != 0).fixity();
        if (line.last() == 1 && (spot.plane() == Flexure.WEB ? far.ry() : far.rz()) == 0) {
            return false;
        }
        boolean rests = spot.plane() == Flexure.LATERAL
                && !tips.contains(new Spot(line, spot.node(), Flexure.WEB))
                && !around.isOutOfFrame(line.across(spot.node(), Flexure.WEB))
                && (around.isSupported(spot.name())
                        || (passed.contains(spot.name())
                                && !(line.isUpright() && around.connections().standsStill(spot.name())))
                        || (!line.isUpright() && around.connections().standsStill(spot.name()))
                        || crossing.stream()
                                .anyMatch(bar -> around.along(bar, spot.direction()) > Surroundings.IN_PLANE));
        return !rests && !isAnchored(spot);
    }
}
