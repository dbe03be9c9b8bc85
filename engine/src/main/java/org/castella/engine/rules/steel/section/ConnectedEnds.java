package org.castella.engine.rules.steel.section;

import java.util.Optional;
import java.util.stream.Stream;
import org.castella.engine.base.settings.Factors;
import org.castella.engine.base.trace.Numbers;
import org.castella.engine.base.trace.Term;
import org.castella.engine.base.trace.Unit;
import org.castella.engine.model.forces.Component;
import org.castella.engine.model.forces.ForceDiagram;
import org.castella.engine.model.input.Run;
import org.castella.engine.model.member.EndConnection;
import org.castella.engine.model.member.Restraints;
import org.castella.engine.model.section.Angle;
import org.castella.engine.model.section.Channel;
import org.castella.engine.model.section.DoubleAngle;
import org.castella.engine.model.section.FlatBar;
import org.castella.engine.model.section.RoundBar;
import org.castella.engine.model.section.Section;
import org.castella.engine.model.section.TeeSection;
import org.castella.engine.result.Basis;
import org.castella.engine.result.CheckId;
import org.castella.engine.result.Clause;
import org.castella.engine.result.Place;
import org.castella.engine.rules.check.Comparison;
import org.castella.engine.rules.check.Findings;
import org.castella.engine.rules.check.Subject;
import org.castella.engine.rules.steel.section.shape.SteelSection;

/** {@code section.net}: what is left of a member in tension where it is bolted, threaded, or welded by one leg. */
public final class ConnectedEnds {
    private static final Clause BOLTED_LEG =
            Clause.of("EN 1993-1-8", "3.10.3", "Angle in tension, bolted by one leg", Basis.STANDARD);
    private static final Clause WELDED_LEG =
            Clause.of("EN 1993-1-8", "4.13", "Angle in tension, welded by its shorter leg", Basis.OWN);
    private static final Clause HOLES = Clause.of("EN 1993-1-1", "6.2.3(2)b", "Tension at bolt holes", Basis.STANDARD);
    private static final Clause THREAD =
            Clause.of("EN 1993-1-8", "Table 3.4", "Threaded rod in tension", Basis.STANDARD);

    /** In MPa. No connection is so weak that a smaller tensile stress could break it. */
    private static final double NEGLIGIBLE_STRESS = 5;

    /** Each row has a diameter, and the coarse pitch of ISO 261 for rods up to it. */
    private static final double[][] PITCHES = {
        {6, 1},
        {8, 1.25},
        {10, 1.5},
        {12, 1.75},
        {16, 2},
        {22, 2.5},
        {27, 3},
        {33, 3.5},
        {39, 4},
        {45, 4.5},
        {52, 5},
        {60, 5.5}
    };

    /** Each row has the width of a leg or a flat, and the hole that is usual in narrower ones. */
    private static final double[][] USUAL_HOLES = {{25, 7}, {40, 11}, {55, 13}, {70, 18}, {100, 22}};

    /** For a pair of angles, this is one of them. */
    private final Section shape;

    private final int parts;
    private final boolean longLeg;
    private final SteelSection section;
    private final EndConnection connection;
    private final Factors factors;
    private final Term fu;

    private record Resistance(Term force, Clause clause) {}

    /**
     * The weakest usual connection of a member for which none is given.
     *
     * @param words a clause that follows "If"
     */
    public record Usual(EndConnection connection, String words, String example) {}

    private ConnectedEnds(Subject subject, SteelSection section, EndConnection connection) {
        this.section = section;
        this.connection = connection;
        shape = part(section.shape());
        parts = section.shape() instanceof DoubleAngle ? 2 : 1;
        longLeg = section.shape() instanceof DoubleAngle ? shape.depth() > shape.width() : connection.longLeg();
        factors = subject.factors();
        fu = Term.given("f_u", section.steel().fu(shape.thickness()), Unit.MPA);
    }

    public static void check(Subject subject, SteelSection section, Findings findings) {
        EndConnection connection = subject.member().design().connection();
        new ConnectedEnds(subject, section, connection)
                .resistance()
                .ifPresent(left -> findings.sweep(CheckId.SECTION_NET, Place.at(0), subject.uls(), loading -> {
                    ForceDiagram.Peak most = loading.diagram().highest(Component.N);
                    return most.value() <= 0
                            ? null
                            : Comparison.of(
                                            Term.given("N_Ed", most.value(), Unit.KN, "tension"),
                                            left.force(),
                                            left.clause())
                                    .at(most.x());
                }));
        usual(subject)
                .ifPresent(usual -> findings.note(SectionNote.CONNECTION_ASSUMED.note(
                        "Its connections are not given, so tension is checked on the gross section. A member that passes is checked again as if "
                                + usual.words() + ".")));
    }

    /** Empty unless the member is an angle, a channel, a tee, a rod or a flat, is in tension, ends here, and has no connection given. */
    public static Optional<Usual> usual(Subject subject) {
        Section shape = part(subject.member().section());
        if (!(shape instanceof Angle
                || shape instanceof RoundBar
                || shape instanceof FlatBar
                || shape instanceof Channel
                || shape instanceof TeeSection)) {
            return Optional.empty();
        }
        double area = shape.properties().area();
        if (subject.member().design().connection().isKnown()
                || !hasEnd(subject)
                || subject.uls().stream()
                        .noneMatch(loading ->
                                loading.diagram().highest(Component.N).value() > NEGLIGIBLE_STRESS * area)) {
            return Optional.empty();
        }
        if (shape instanceof RoundBar) {
            return Optional.of(new Usual(
                    EndConnection.of(EndConnection.Kind.THREADED), "its ends are threaded", "{type: threaded}"));
        }
        double hole = usualHole(boltedWidth(shape));
        int lines = shape instanceof TeeSection ? 2 : 1;
        return Optional.of(new Usual(
                new EndConnection(EndConnection.Kind.BOLTED, 2, lines, hole, 0, 0, false),
                (shape instanceof Angle
                                ? "it is bolted by one leg, with two bolts at the least pitch in holes of "
                                : lines == 2
                                        ? "its flange has two lines of bolt holes of "
                                        : "it has a line of bolt holes of ")
                        + Unit.MM.text(hole),
                "{type: bolted, bolts: 2, hole: " + Numbers.text(hole) + ", pitch: " + Numbers.text(5 * hole) + "}"));
    }

    /** The flat width that one line of bolts has to itself. */
    private static double boltedWidth(Section shape) {
        if (shape instanceof Angle angle) {
            return Math.min(angle.h(), angle.b());
        }
        if (shape instanceof Channel channel) {
            return channel.h() - 2 * (channel.tf() + channel.r());
        }
        return shape instanceof TeeSection tee ? tee.b() / 2 : Math.max(shape.depth(), shape.width());
    }

    private static Section part(Section section) {
        return section instanceof DoubleAngle pair ? pair.angle() : section;
    }

    /** A length in the middle of a chord has no connection of its own. */
    private static boolean hasEnd(Subject subject) {
        Run run = subject.loaded().run();
        if (run == null) {
            return true;
        }
        Run.Part part = run.part(subject.member().name());
        return part.start() < Restraints.SAME_PLACE
                || part.end() > run.nodes().get(run.nodes().size() - 1).x() - Restraints.SAME_PLACE;
    }

    private Optional<Resistance> resistance() {
        return switch (connection.kind()) {
            case UNKNOWN, CONCENTRIC -> Optional.empty();
            case WELDED ->
                shape instanceof Angle angle && angle.h() != angle.b() && !longLeg
                        ? Optional.of(new Resistance(
                                all(areaByLeg(angle))
                                        .times(section.fy())
                                        .over(factors.gammaM0())
                                        .named("N_t,Rd", Unit.KN),
                                WELDED_LEG))
                        : Optional.empty();
            case BOLTED, THREADED ->
                Optional.of(
                        shape instanceof RoundBar rod
                                ? threaded(rod)
                                : shape instanceof Angle angle ? bolted(angle) : holed());
        };
    }

    private Resistance threaded(RoundBar rod) {
        Term core = Term.given("d", rod.diameter(), Unit.MM)
                .minus(Term.given("P", pitch(rod.diameter()), Unit.MM, "of a coarse metric thread")
                        .times(0.9382));
        Term area = Term.PI.times(core.squared()).over(4).named("A_s", Unit.MM2);
        return new Resistance(ultimate(area.times(0.9)), THREAD);
    }

    private Resistance holed() {
        Term hole = hole(Math.max(shape.depth(), shape.width()));
        return new Resistance(ultimate(net(gross(), hole).times(0.9)), HOLES);
    }

    private Resistance bolted(Angle angle) {
        Term hole = hole(longLeg ? Math.max(angle.h(), angle.b()) : Math.min(angle.h(), angle.b()));
        if (connection.hasOneBolt()) {
            Term edge = connection.edge() > 0
                    ? Term.given("e_2", connection.edge(), Unit.MM)
                    : hole.times(1.2).named("e_2", Unit.MM, "the least allowed");
            Term tearing = edge.minus(hole.times(0.5)).times(2).times(Term.given("t", angle.t(), Unit.MM));
            return new Resistance(ultimate(tearing), BOLTED_LEG);
        }
        Term pitch = connection.pitch() > 0
                ? Term.given("p_1", connection.pitch(), Unit.MM)
                : hole.times(2.5).named("p_1", Unit.MM, "not given");
        double least = connection.bolts() >= 3 ? 0.5 : 0.4;
        Term beta = Term.number(least)
                .plus(pitch.over(hole)
                        .minus(2.5)
                        .max(0)
                        .over(2.5)
                        .times(Term.number(0.7).minus(least)))
                .min(0.7)
                .named("beta", Unit.NONE, "Table 3.8");
        return new Resistance(ultimate(beta.times(net(areaByLeg(angle), hole))), BOLTED_LEG);
    }

    private Term areaByLeg(Angle angle) {
        return longLeg || angle.h() == angle.b()
                ? gross()
                : Term.given(
                        "A_eq",
                        section.gross().area() / parts - Math.abs(angle.h() - angle.b()) * angle.t(),
                        Unit.MM2,
                        "of an equal angle with the shorter leg");
    }

    private Term gross() {
        return Term.given("A", section.gross().area() / parts, Unit.MM2);
    }

    private Term net(Term area, Term hole) {
        return area.minus(Term.given("n", Math.max(1, connection.lines()), Unit.NONE, "holes across the section")
                        .times(hole)
                        .times(Term.given("t", shape.thickness(), Unit.MM)))
                .named("A_net", Unit.MM2);
    }

    private Term ultimate(Term area) {
        return all(area).times(fu).over(factors.gammaM2()).named("N_u,Rd", Unit.KN);
    }

    private Term all(Term area) {
        return parts == 1 ? area : area.times(parts);
    }

    private Term hole(double width) {
        return connection.hole() > 0
                ? Term.given("d_0", connection.hole(), Unit.MM)
                : Term.given("d_0", usualHole(width), Unit.MM, "usual for this width");
    }

    private static double usualHole(double width) {
        return Stream.of(USUAL_HOLES)
                .filter(row -> width < row[0])
                .mapToDouble(row -> row[1])
                .findFirst()
                .orElse(26);
    }

    private static double pitch(double diameter) {
        return Stream.of(PITCHES)
                .filter(row -> diameter <= row[0])
                .mapToDouble(row -> row[1])
                .findFirst()
                .orElse(6);
    }
}
