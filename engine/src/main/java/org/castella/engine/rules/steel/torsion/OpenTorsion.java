package org.castella.engine.rules.steel.torsion;

import java.util.List;
import java.util.Optional;
import java.util.TreeSet;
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
import org.castella.engine.model.section.ISection;
import org.castella.engine.model.section.SectionProperties;
import org.castella.engine.model.section.TeeSection;
import org.castella.engine.rules.check.Subject;
import org.castella.engine.rules.check.WholeRun;
import org.jspecify.annotations.Nullable;

/** How an I-section or a tee carries torque between the points that hold it against twist. */
public final class OpenTorsion {
    /** A stress from torsion below this, in MPa, is rounding. */
    private static final double LEAST_STRESS = 0.2;

    /** A greater share of the shear strength calls on the web posts in a way that no rule covers. */
    private static final double MOST_WITH_OPENINGS = 0.1;

    private final Member member;
    private final SectionProperties gross;

    /** Null for a member that is checked by itself. */
    private final @Nullable WholeRun run;

    private final boolean twists;
    private @Nullable Shaft shaft;
    private final boolean heldAllAlong;

    /** Null for a tee, which does not warp. */
    private final @Nullable Flanges flanges;

    private OpenTorsion(Member member, @Nullable WholeRun run) {
        this.run = run;
        this.member = member;
        gross = member.section().properties();
        Restraints restraints = member.restraints();
        flanges = member.section() instanceof ISection shape ? Flanges.of(shape) : null;
        heldAllAlong = flanges != null
                && (restraints.top().continuous() || restraints.bottom().continuous());
        boolean open = flanges != null || member.section() instanceof TeeSection;
        twists = open && !(restraints.top().continuous() && restraints.bottom().continuous());
    }

    /** A part of a run twists with the whole of it. */
    public static OpenTorsion of(Subject subject) {
        return new OpenTorsion(subject.member(), WholeRun.of(subject).orElse(null));
    }

    /** Null where the torque, if there is any, is St Venant torsion and does nothing else. */
    public @Nullable Twisted under(Loading loading) {
        if (!twists) {
            return null;
        }
        ForceDiagram whole = run == null ? loading.diagram() : run.under(loading);
        if (!(Math.abs(whole.peak(Component.MX).value()) > 1)) {
            return null;
        }
        if (shaft == null) {
            shaft = shaft(run == null ? member : run.member());
        }
        Run.Part part = run == null ? new Run.Part(LoadedMember.of(member, List.of()), 0, false, false, 0) : run.part();
        double netShare =
                ThinWalledSection.of(member).torsion() / member.material().shearModulus() / gross.it();
        Twisted twisted = new Twisted(shaft.under(whole), part, loading.diagram(), flanges, heldAllAlong, netShare);
        return twisted.mostSidewaysMoment() < LEAST_STRESS * gross.welZ() ? null : twisted;
    }

    /** For the checks at openings: the same forces, with an M_z that also holds what torsion does to the flanges. */
    public Loading onFlanges(Loading loading) {
        Twisted twisted = under(loading);
        return twisted == null
                ? loading
                : new Loading(
                        loading.combination(),
                        loading.limitState(),
                        twisted.onFlanges(member.openings()),
                        loading.origin(),
                        loading.knownLoads());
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
