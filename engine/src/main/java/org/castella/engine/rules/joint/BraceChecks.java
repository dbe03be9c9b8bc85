package org.castella.engine.rules.joint;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.castella.engine.base.note.Spelling;
import org.castella.engine.base.trace.Numbers;
import org.castella.engine.base.trace.Term;
import org.castella.engine.base.trace.Unit;
import org.castella.engine.model.forces.Loading;
import org.castella.engine.model.material.Aluminium;
import org.castella.engine.result.Chart;
import org.castella.engine.result.Check;
import org.castella.engine.result.CheckId;
import org.castella.engine.result.Place;
import org.castella.engine.rules.check.Comparison;
import org.castella.engine.rules.check.Findings;
import org.castella.engine.rules.check.Subject;

/** Checks one brace at each of its joints, and says what it could not check. */
final class BraceChecks {
    /** Bending that takes more of an aluminium joint than this is past what the tests can vouch for. */
    private static final double LITTLE_BENDING = 0.1;

    private static final int CHART_STEPS = 20;

    private record CheckedEnd(String name, BraceEnd end, JointForces governing, double utilisation) {}

    private final Subject subject;
    private final Findings findings;
    private final List<CheckedEnd> checked = new ArrayList<>();
    private final Set<String> connections = new LinkedHashSet<>();
    private final Set<String> chordEnds = new LinkedHashSet<>();

    private BraceChecks(Subject subject, Findings findings) {
        this.subject = subject;
        this.findings = findings;
    }

    static void check(Subject subject, List<TubeJoint> joints, Findings findings) {
        BraceChecks checks = new BraceChecks(subject, findings);
        joints.forEach(joint -> joint.braces().stream()
                .filter(brace -> brace.member().name().equals(subject.member().name()))
                .forEach(brace -> checks.at(joint, brace)));
        checks.sumUp();
    }

    private void at(TubeJoint joint, TubeArm brace) {
        Optional<String> obstacle = joint.obstacle();
        if (!joint.truss() && (obstacle.isPresent() || joint.isAtChordEnd())) {
            connections.add(joint.node());
            return;
        }
        if (obstacle.isPresent()) {
            skip(joint, obstacle.get());
            return;
        }
        List<JointForces> forces = new ArrayList<>();
        Set<String> missing = new LinkedHashSet<>();
        for (Loading loading : subject.uls()) {
            List<JointForces> readings = JointForces.of(joint, brace, loading, subject.model());
            forces.addAll(readings);
            if (readings.isEmpty()) {
                missing.add(loading.combination());
            }
        }
        List<String> breaches = JointValidity.breaches(joint, brace, forces, subject.settings());
        if (!joint.truss() && !breaches.isEmpty()) {
            connections.add(joint.node());
            return;
        }
        if (!missing.isEmpty()) {
            skip(joint, "the inputs lack the forces of its chord or its other brace under " + Spelling.listed(missing));
        }
        String name = "the " + joint.kind() + " joint at node " + joint.node();
        if (!breaches.isEmpty()) {
            findings.note(JointNote.JOINT_OUT_OF_RANGE.note("In " + name + ", " + String.join("; ", breaches)
                    + ": outside the range of EN 1993-1-8, 7.1 and Table 7.1."));
        }
        boolean overlaps = joint.braces().size() == 2
                && BraceGap.of(joint, subject.settings()).overlaps();
        if (overlaps) {
            findings.note(
                    JointNote.JOINT_OVERLAPS.note(
                            "The braces of " + name + " overlap by " + Unit.MM.text(-joint.gap())
                                    + ". Overlap joints are not checked; the figures are those of the least gap, and do not decide."));
        }
        JointValidity.eccentricity(joint, name, subject.settings()).ifPresent(findings::note);
        if (joint.isAtChordEnd()) {
            chordEnds.add(joint.node());
        }
        sweep(joint, brace, name, forces, overlaps);
    }

    private void sweep(TubeJoint joint, TubeArm brace, String name, List<JointForces> forces, boolean advisory) {
        if (forces.isEmpty()) {
            return;
        }
        BraceEnd end = new BraceEnd(joint, brace, subject.settings());
        Place place = new Place(Place.Kind.JOINT, brace.x(), 0, joint.kind() + " joint at " + joint.node());
        Optional<Check> face = findings.sweep(
                CheckId.JOINT_CHORD_FACE,
                place,
                forces,
                state -> end.chordFace(state).advisory(advisory));
        Optional<Check> punching = findings.sweep(CheckId.JOINT_PUNCHING, place, forces, state -> {
            Comparison comparison = end.punching(state);
            return comparison == null ? null : comparison.advisory(advisory);
        });
        Stream.concat(face.stream(), punching.stream())
                .filter(Check::fails)
                .forEach(check -> findings.advise(
                        check,
                        "Thicken the wall of chord " + joint.chord().member().name() + ", or widen the brace."));
        JointForces governing = Collections.max(
                forces, Comparator.comparingDouble(state -> end.chordFace(state).utilisation()));
        Comparison worst = end.chordFace(governing);
        checked.add(new CheckedEnd(name, end, governing, worst.utilisation()));
        double crossing = forces.stream().mapToDouble(end::crossing).max().orElseThrow();
        if (crossing > 1 && worst.utilisation() <= 1) {
            findings.note(JointNote.JOINT_LOAD_CROSSES_CHORD.note("At " + name
                    + " a load or a support takes the brace's force. If that bears on the chord's far face, the joint is an X joint, with a utilisation of "
                    + Numbers.utilisation(crossing) + "."));
        }
        if (joint.chord().member().material() instanceof Aluminium alloy) {
            double bending = worst.utilisation()
                    - Math.abs(governing.force()) / worst.resistance().value();
            if (bending > LITTLE_BENDING) {
                findings.note(JointNote.ALUMINIUM_JOINT_BENDING.note("Bending takes " + Numbers.utilisation(bending)
                        + " of " + name + "; k_al was tested under axial force alone."));
            }
            double zone = alloy.heatAffected().ultimate()
                    / subject.factors().gammaM2().value();
            punching.filter(check -> !check.fails())
                    .map(check -> check.utilisation() * end.wall().designStrength() / zone)
                    .filter(softened -> softened > 1)
                    .ifPresent(softened -> findings.note(JointNote.ALUMINIUM_JOINT_PUNCHING.note(
                            "The wall would punch wholly within the heat-affected zone of " + name
                                    + ". With f_u,haz/γ_M2 in place of k_al f_o the utilisation is "
                                    + Numbers.utilisation(softened) + ".")));
        }
    }

    private void skip(TubeJoint joint, String reason) {
        findings.note(JointNote.JOINT_NOT_CHECKED.note("The joint with "
                + joint.chord().member().name() + " at node " + joint.node() + " is not checked: " + reason + "."));
    }

    private void sumUp() {
        if (!connections.isEmpty()) {
            findings.note(JointNote.TUBE_CONNECTION_NOT_CHECKED.note("Its connection to another tube at node "
                    + Spelling.listed(connections) + " is a frame's, not a truss's, and is not checked."));
        }
        if (checked.isEmpty()) {
            return;
        }
        findings.note(
                JointNote.JOINT_ASSUMPTIONS.note(
                        "It is taken as shaped to its chord and welded all round, with no plate, by welds as strong as its wall."));
        if (!chordEnds.isEmpty()) {
            findings.note(JointNote.JOINT_AT_CHORD_END.note("The chord ends at node " + Spelling.listed(chordEnds)
                    + "; the joint is checked as if it went on."));
        }
        CheckedEnd worst = Collections.max(checked, Comparator.comparingDouble(CheckedEnd::utilisation));
        if (worst.end().isAluminium()) {
            findings.note(
                    JointNote.ALUMINIUM_JOINT_PROPOSAL.note(
                            "The factor k_al is a research proposal (Đuričić, 2018), not a rule of EN 1999. It was tested on unstressed chords of 50 mm in EN AW-6082 T6, and some tests fell up to 10 % below it."));
        }
        if (!findings.isScreening()) {
            findings.exhibit(chart(worst));
        }
    }

    /** Đuričić's nomogram: the resistance against the chord's stress. */
    private static Chart chart(CheckedEnd worst) {
        List<Chart.Point> curve = IntStream.rangeClosed(0, CHART_STEPS)
                .mapToDouble(i -> (double) i / CHART_STEPS)
                .mapToObj(stress -> Chart.Point.of(
                        stress,
                        Unit.KN.shown(worst.end()
                                .resistance(worst.governing(), ChordWall.stressFactor(Term.number(stress)))
                                .value())))
                .toList();
        JointForces forces = worst.governing();
        Chart.Point load = new Chart.Point(
                worst.end().wall().chordStress(forces).value(),
                Unit.KN.shown(Math.abs(forces.force())),
                forces.combination());
        return new Chart(
                "Design chart of " + worst.name(),
                "Chord stress n_p",
                "Brace force (kN)",
                List.of(
                        new Chart.Series("Chord face", true, curve),
                        new Chart.Series("Governing combination", false, List.of(load))));
    }
}
