package org.castella.engine.rules.joint;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.castella.engine.model.input.LoadedModel;
import org.castella.engine.model.member.Member;

/**
 * Finds the tube joints of one model, and lists them by member. It holds no forces, so keeping it does not keep the
 * model.
 */
final class JointIndex {
    /** Nodes up to so many chord diameters apart are one joint: about what the limits on eccentricity allow at 30°. */
    private static final double ONE_JOINT = 2;

    /** Tubes that end at one node form a truss's corner only if two of them are less than 80° apart. */
    private static final double ACUTE = Math.cos(Math.toRadians(80));

    /** With at least this many tubular ties and struts, a model may hold a truss. */
    private static final int LEAST_TRUSS = 3;

    /** Ranks tubes for the part of the chord: the widest, then the thickest, then the nearest to level. */
    private static final Comparator<TubeArm> AS_CHORD = Comparator.comparingDouble(TubeArm::d)
            .thenComparingDouble(TubeArm::t)
            .thenComparingDouble(arm -> -Math.abs(arm.direction().z()));

    private final Map<String, List<TubeJoint>> ofBraces = new HashMap<>();
    private final Map<String, List<Double>> seats = new HashMap<>();
    private final Map<String, Set<String>> bracesOnChords = new HashMap<>();
    private final Set<String> unplaced;

    JointIndex(LoadedModel model) {
        TubesAtNodes tubes = new TubesAtNodes(model);
        unplaced = tubes.unplaced().size() >= LEAST_TRUSS ? tubes.unplaced() : Set.of();
        Set<String> carriers = tubes.arms().values().stream()
                .filter(arms -> arms.size() > 2)
                .flatMap(arms -> through(arms).stream())
                .flatMap(List::stream)
                .map(arm -> arm.member().name())
                .collect(Collectors.toSet());
        List<TubeJoint> single = tubes.arms().entrySet().stream()
                .flatMap(node ->
                        at(node.getKey(), node.getValue(), carriers, tubes.hasOpenSection(node.getKey())).stream())
                .toList();
        for (TubeJoint joint : merged(single)) {
            joint.braces().stream()
                    .map(brace -> brace.member().name())
                    .distinct()
                    .forEach(name -> ofBraces.computeIfAbsent(name, key -> new ArrayList<>())
                            .add(joint));
            joint.chords()
                    .forEach(chord -> seats.computeIfAbsent(chord.member().name(), key -> new ArrayList<>())
                            .add(chord.x()));
            for (TubeArm chord : joint.chords()) {
                Set<String> braces =
                        bracesOnChords.computeIfAbsent(chord.member().name(), key -> new LinkedHashSet<>());
                joint.braces().forEach(brace -> braces.add(brace.member().name()));
            }
        }
    }

    /** The joints in which the member is a brace. */
    List<TubeJoint> joints(Member member) {
        return ofBraces.getOrDefault(member.name(), List.of());
    }

    /** Where along the member braces sit on it. */
    List<Double> seats(Member member) {
        return seats.getOrDefault(member.name(), List.of());
    }

    Set<String> bracesOn(Member member) {
        return bracesOnChords.getOrDefault(member.name(), Set.of());
    }

    boolean isUnplaced(Member member) {
        return unplaced.contains(member.name());
    }

    /**
     * The joint at one node, if any. Where no tube runs through, the chord is a carrier: a member that is a chord at
     * other nodes.
     */
    private static Optional<TubeJoint> at(
            String node, List<TubeArm> arms, Set<String> carriers, boolean atOpenSection) {
        Optional<List<TubeArm>> through = through(arms);
        Predicate<TubeArm> carries = arm -> carriers.contains(arm.member().name());
        List<TubeArm> chords = through.orElseGet(() -> List.of(
                Collections.max(arms, Comparator.comparing(carries::test).thenComparing(AS_CHORD))));
        List<TubeArm> braces =
                arms.stream().filter(arm -> !chords.contains(arm)).toList();
        boolean ofTruss = carries.test(chords.get(0));
        // Bracing that meets at an I-section is joined to that, not tube to tube.
        if (braces.isEmpty() || (through.isEmpty() && atOpenSection && !ofTruss)) {
            return Optional.empty();
        }
        boolean corner = arms.stream()
                .anyMatch(a -> arms.stream()
                        .anyMatch(b -> !a.equals(b) && a.direction().dot(b.direction()) > ACUTE));
        boolean shaped =
                through.isPresent() || corner || (ofTruss && chords.get(0).axial());
        return Optional.of(
                new TubeJoint(node, chords, braces, shaped && braces.stream().anyMatch(TubeArm::axial)));
    }

    /** The two arms of the largest tube that runs through a node. */
    private static Optional<List<TubeArm>> through(List<TubeArm> arms) {
        return arms.stream()
                .filter(arm -> arms.stream().anyMatch(arm::continues))
                .max(AS_CHORD)
                .map(chord -> List.of(
                        chord,
                        arms.stream().filter(chord::continues).max(AS_CHORD).orElseThrow()));
    }

    private static List<TubeJoint> merged(List<TubeJoint> single) {
        List<TubeJoint> joints = new ArrayList<>();
        NavigableMap<Double, List<Integer>> byX = new TreeMap<>();
        for (TubeJoint joint : single) {
            double reach = ONE_JOINT * joint.chord().d();
            double x = joint.point().x();
            Optional<Integer> near = byX.subMap(x - reach, true, x + reach, true).values().stream()
                    .flatMap(List::stream)
                    .filter(i -> joints.get(i).point().minus(joint.point()).length() <= reach
                            && sharesChord(joints.get(i), joint))
                    .findFirst();
            if (near.isPresent()) {
                joints.set(near.get(), joints.get(near.get()).with(joint));
            } else {
                byX.computeIfAbsent(x, key -> new ArrayList<>()).add(joints.size());
                joints.add(joint);
            }
        }
        return joints;
    }

    private static boolean sharesChord(TubeJoint a, TubeJoint b) {
        return a.chord().isAlong(b.axis())
                && b.point().minus(a.point()).cross(a.axis()).length()
                        < a.chord().d() / 2;
    }
}
