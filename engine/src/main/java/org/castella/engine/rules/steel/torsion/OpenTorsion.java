package org.castella.engine.rules.steel.torsion;

import java.util.List;
import java.util.Optional;
import java.util.TreeSet;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.castella.engine.base.note.Note;
import org.castella.engine.base.trace.Numbers;
import org.castella.engine.base.trace.Unit;
import org.castella.engine.mechanics.buckling.LateralBuckling;
import org.castella.engine.mechanics.buckling.ThinWalledSection;
import org.castella.engine.mechanics.torsion.Shaft;
import org.castella.engine.model.forces.Component;
import org.castella.engine.model.forces.ForceDiagram;
import org.castella.engine.model.forces.Loading;
import org.castella.engine.model.input.LoadedMember;
import org.castella.engine.model.input.Run;
import org.castella.engine.model.member.Member;
import org.castella.engine.model.member.Restraints;
import org.castella.engine.model.section.Angle;
import org.castella.engine.model.section.Channel;
import org.castella.engine.model.section.DoubleAngle;
import org.castella.engine.model.section.ISection;
import org.castella.engine.model.section.SectionProperties;
import org.castella.engine.model.section.TeeSection;
import org.castella.engine.rules.check.Subject;
import org.castella.engine.rules.check.WholeRun;
import org.jspecify.annotations.Nullable;

/** How an open section carries torque between the points that hold it against twist. */
public final class OpenTorsion {
    /** A stress from torsion below this, in MPa, is rounding. */
    private static final double LEAST_STRESS = 0.2;

    /** A greater share of the torsional resistance bends the web posts in a way that no rule covers. */
    private static final double MOST_WITH_OPENINGS = 0.1;

    /** In depths of the section. Restraints this close, as a stair's treads are, keep a channel's loads from twisting it. */
    private static final double CLOSE = 3;

    private static final int FEWEST_BAYS = 4;

    private final Member member;
    private final SectionProperties gross;

    /** Null for a member that is checked by itself. */
    private final @Nullable WholeRun run;

    private final boolean twists;
    private @Nullable Shaft shaft;
    private final boolean heldAllAlong;

    /** From a channel's shear centre to its loads; zero where that is left out. */
    private final double eccentricity;

    /** Null for a tee or an angle, which does not warp. */
    private final @Nullable WarpingFlanges flanges;

    private OpenTorsion(Member member, @Nullable WholeRun run, boolean loadsOnWeb) {
        this.run = run;
        this.member = member;
        gross = member.section().properties();
        Restraints restraints = member.restraints();
        flanges = member.section() instanceof ISection shape
                ? WarpingFlanges.of(shape)
                : member.section() instanceof Channel channel ? WarpingFlanges.of(channel) : null;
        heldAllAlong = flanges != null
                && (restraints.top().continuous() || restraints.bottom().continuous());
        eccentricity = loadsOnWeb
                        && !heldAllAlong
                        && member.section() instanceof Channel channel
                        && !isCloselyHeld(run == null ? member : run.member())
                ? channel.shearCentre()
                : 0;
        boolean open = flanges != null
                || member.section() instanceof TeeSection
                || member.section() instanceof Angle
                || member.section() instanceof DoubleAngle;
        twists = open && !(restraints.top().continuous() && restraints.bottom().continuous());
    }

    private static boolean isCloselyHeld(Member member) {
        double widest = Math.min(CLOSE * member.section().depth(), member.length() / FEWEST_BAYS);
        return Stream.of(member.restraints().top(), member.restraints().bottom())
                .map(flange -> Stream.concat(Stream.of(0.0, member.length()), flange.at().stream())
                        .sorted()
                        .toList())
                .anyMatch(points -> IntStream.range(1, points.size())
                        .allMatch(i -> points.get(i) - points.get(i - 1) < widest + Restraints.SAME_PLACE));
    }

    /** A part of a run twists with the whole of it. */
    public static OpenTorsion of(Subject subject) {
        return new OpenTorsion(subject.member(), WholeRun.of(subject).orElse(null), false);
    }

    /** The same, but a channel is also twisted by its loads, unless a flange is held all along or at close points. */
    public static OpenTorsion withLoadsOnWeb(Subject subject) {
        return new OpenTorsion(subject.member(), WholeRun.of(subject).orElse(null), true);
    }

    /** Says where a channel's loads are taken to act, if it has any. */
    public Optional<Note> loadsOnWeb(List<Loading> loadings) {
        if (!(member.section() instanceof Channel)
                || loadings.stream().allMatch(loading -> loading.loads().isEmpty())) {
            return Optional.empty();
        }
        return Optional.of(TorsionNote.CHANNEL_LOADS.note(
                eccentricity == 0
                        ? "What holds the channel's flange along its length is taken to keep its loads from twisting it."
                        : "The channel's loads are taken to act in its web, " + Unit.MM.text(eccentricity)
                                + " from the shear centre, and so to twist it."));
    }

    /** Null where the torque, if there is any, is St Venant torsion and does nothing else. */
    public @Nullable TwistedMember under(Loading loading) {
        if (!twists) {
            return null;
        }
        ForceDiagram whole = run == null ? loading.diagram() : run.under(loading);
        if (eccentricity > 0) {
            whole = WebEccentricity.added(whole, eccentricity, shaft().forks());
        }
        if (!(Math.abs(whole.peak(Component.MX).value()) > 1)) {
            return null;
        }
        Run.Part part = run == null ? new Run.Part(LoadedMember.of(member, List.of()), 0, false, false, 0) : run.part();
        double netShare =
                ThinWalledSection.of(member).torsion() / member.material().shearModulus() / gross.it();
        TwistedMember twisted =
                new TwistedMember(shaft().under(whole), part, loading.diagram(), flanges, heldAllAlong, netShare);
        return twisted.mostSidewaysMoment() < LEAST_STRESS * gross.welZ() ? null : twisted;
    }

    /** For the checks at openings: the same forces, with an M_z that also holds what torsion does to the flanges. */
    public Loading onFlanges(Loading loading) {
        TwistedMember twisted = under(loading);
        return twisted == null ? loading : loading.withDiagram(twisted.onFlanges(member.openings()));
    }

    /**
     * Says when a perforated member's torsion is more than its checks can answer for.
     *
     * @param resistance T_Rd of the solid section in St Venant torsion
     */
    public Optional<Note> beyondScope(List<Loading> loadings, double resistance) {
        double torque = loadings.stream()
                .mapToDouble(
                        loading -> Math.abs(loading.diagram().peak(Component.MX).value()))
                .max()
                .orElse(0);
        return member.isPerforated() && torque > MOST_WITH_OPENINGS * resistance
                ? Optional.of(TorsionNote.WARPING_TORSION.note("A torque of " + Unit.KNM.text(torque) + " is "
                        + Numbers.fixed(100 * torque / resistance, 1) + " % of the St Venant resistance. Above "
                        + Numbers.text(100 * MOST_WITH_OPENINGS)
                        + " %, the bending of the web posts out of their plane matters, and it is not checked."))
                : Optional.empty();
    }

    private Shaft shaft() {
        if (shaft == null) {
            shaft = shaft(run == null ? member : run.member());
        }
        return shaft;
    }

    private Shaft shaft(Member member) {
        Restraints restraints = member.restraints();
        ThinWalledSection section = ThinWalledSection.of(member);
        TreeSet<Double> forks = new TreeSet<>(LateralBuckling.forks(member.length(), restraints));
        if (restraints.start() != Restraints.End.FREE) {
            forks.add(0.0);
        }
        if (restraints.end() != Restraints.End.FREE) {
            forks.add(member.length());
        }
        // A flange that is held all along becomes the axis of twist.
        double axis = heldAllAlong
                        && (restraints.top().continuous() || restraints.bottom().continuous())
                ? (restraints.top().continuous() ? section.top() : section.bottom()).flange()
                : 0;
        return new Shaft(
                section.torsion(),
                section.warping() + section.bending() * axis * axis,
                List.copyOf(forks),
                restraints.start() == Restraints.End.FIXED,
                restraints.end() == Restraints.End.FIXED);
    }
}
