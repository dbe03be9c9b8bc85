package org.castella.engine.rules.steel;

import java.util.List;
import java.util.stream.Stream;
import org.castella.engine.base.trace.Unit;
import org.castella.engine.model.forces.Component;
import org.castella.engine.model.forces.Cubic;
import org.castella.engine.model.forces.ForceDiagram;
import org.castella.engine.model.forces.LimitState;
import org.castella.engine.model.forces.Loading;
import org.castella.engine.model.forces.Piece;
import org.castella.engine.model.input.Run;
import org.castella.engine.model.material.Material;
import org.castella.engine.model.member.EndConnection;
import org.castella.engine.model.member.Member;
import org.castella.engine.model.member.Restraints;
import org.castella.engine.model.section.Channel;
import org.castella.engine.model.section.Section;
import org.castella.engine.model.section.TeeSection;
import org.castella.engine.rules.check.Findings;
import org.castella.engine.rules.check.Subject;
import org.castella.engine.rules.steel.section.SectionNote;

/** A channel that is fastened by its web, or a tee by its flange, takes its compression at that face and is bent by it. */
public final class FastenedFace {
    /** In MPa. The bending that a smaller compressive stress causes is negligible. */
    private static final double NEGLIGIBLE_STRESS = 1;

    /** In MPa. The stiffness of a brace's joints gives it no more bending stress than this. */
    private static final double SECONDARY_STRESS = 25;

    /** This exceeds any partial factor on its weight, even with the amplification of its sag. */
    private static final double WEIGHT_FACTOR = 2;

    private FastenedFace() {}

    /** Adds the uniform moment N e to each combination that compresses the member, if it is said to be welded or bolted. */
    static Subject loaded(Subject subject, Findings findings) {
        Member member = subject.member();
        EndConnection connection = member.design().connection();
        if (!connection.isKnown() || connection.kind() == EndConnection.Kind.CONCENTRIC || !isStrut(subject)) {
            return subject;
        }
        findings.note(SectionNote.FASTENED_BY_A_FACE.note("It is taken to be fastened by " + face(member.section())
                + ", so its compression acts " + Unit.MM.text(eccentricity(member.section()))
                + " from its centroid."));
        return subject.with(subject.loaded()
                .withLoadings(subject.loaded().loadings().stream()
                        .flatMap(loading -> readings(member, loading))
                        .toList()));
    }

    /** Whether it is a strut with no connection given, and neither a chord that runs through nodes nor a beam. */
    public static boolean isBareBrace(Subject subject) {
        Member member = subject.member();
        if (member.design().connection().isKnown() || !isStrut(subject)) {
            return false;
        }
        Run run = subject.loaded().run();
        double length = run == null ? member.length() : run.length();
        boolean oneSpan = run == null
                || run.nodes().subList(1, run.nodes().size() - 1).stream()
                        .noneMatch(node -> node.hold().inPlane());
        double weight = WEIGHT_FACTOR * Material.GRAVITY * member.mass() / member.length();
        double most = weight * length * length / 8
                + SECONDARY_STRESS * member.section().properties().welY();
        Restraints restraints = member.restraints();
        return oneSpan
                && !member.isCantilever()
                && !restraints.top().continuous()
                && !restraints.bottom().continuous()
                && subject.uls().stream()
                        .filter(loading -> compression(member, loading) > 0)
                        .anyMatch(loading ->
                                Math.abs(loading.diagram().peak(Component.MY).value()) <= most);
    }

    /** The words that follow "fastened by" in a note. */
    public static String face(Section section) {
        return section instanceof Channel ? "its web" : "its flange";
    }

    private static boolean isStrut(Subject subject) {
        return eccentricity(subject.member().section()) > 0
                && subject.uls().stream().anyMatch(loading -> compression(subject.member(), loading) > 0);
    }

    private static double eccentricity(Section section) {
        return section instanceof Channel channel
                ? channel.contour().centroid().y()
                : section instanceof TeeSection tee ? tee.profile().centroid() : 0;
    }

    private static double compression(Member member, Loading loading) {
        double most = -loading.diagram().lowest(Component.N).value();
        return loading.limitState() == LimitState.ULS
                        && most
                                > NEGLIGIBLE_STRESS
                                        * member.section().properties().area()
                ? most
                : 0;
    }

    /**
     * A channel's toes may point either way, so both signs are tried. A tee is also checked without the moment, which
     * must not relieve its stem.
     */
    private static Stream<Loading> readings(Member member, Loading loading) {
        double force = compression(member, loading);
        if (force == 0) {
            return Stream.of(loading);
        }
        double moment = force * eccentricity(member.section());
        Component about = member.section() instanceof Channel ? Component.MZ : Component.MY;
        return Stream.of(
                bent(loading, about, moment),
                about == Component.MZ || member.mayBeUpsideDown() ? bent(loading, about, -moment) : loading);
    }

    private static Loading bent(Loading loading, Component about, double moment) {
        List<Piece> pieces = loading.diagram().pieces().stream()
                .map(piece -> Piece.of(
                        piece.from(),
                        piece.to(),
                        force -> force == about ? piece.curve(force).plus(Cubic.constant(moment)) : piece.curve(force)))
                .toList();
        return loading.withDiagram(new ForceDiagram(pieces));
    }
}
