package org.castella.engine.rules.opening;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import org.castella.engine.base.settings.Setting;
import org.castella.engine.model.forces.LoadState;
import org.castella.engine.model.member.Member;
import org.castella.engine.result.Check;
import org.castella.engine.result.CheckId;
import org.castella.engine.result.Place;
import org.castella.engine.rules.check.Comparison;
import org.castella.engine.rules.check.Findings;
import org.castella.engine.rules.check.Rule;
import org.castella.engine.rules.check.Subject;
import org.castella.engine.rules.opening.beam.LoadedOpenings;
import org.castella.engine.rules.opening.beam.PerforatedBeam;
import org.castella.engine.rules.opening.checks.CheckSink;
import org.castella.engine.rules.opening.checks.OpeningChecks;
import org.castella.engine.rules.opening.common.CircularMethod;
import org.castella.engine.rules.opening.common.OpeningNote;
import org.castella.engine.rules.opening.common.StrutCurve;
import org.castella.engine.rules.opening.limits.ScopeNotes;
import org.castella.engine.rules.opening.remedies.Remedies;
import org.jspecify.annotations.Nullable;

/** The checks at openings and posts, by hand statics. */
public final class OpeningRules implements Rule {
    /**
     * The same checks and notes, with no search for what would mend a failure. Studies of many beams use it for speed.
     */
    public static final OpeningRules WITHOUT_REMEDIES = new OpeningRules(false);

    private static final CheckId[] CHECKS = {
        CheckId.OPENING_SHEAR,
        CheckId.OPENING_BENDING,
        CheckId.OPENING_VIERENDEEL,
        CheckId.OPENING_TEE_BUCKLING,
        CheckId.OPENING_WEB_BUCKLING,
        CheckId.POST_SHEAR,
        CheckId.POST_BENDING,
        CheckId.POST_BUCKLING,
        CheckId.END_POST_SHEAR,
        CheckId.END_POST_BUCKLING
    };

    private final boolean advises;

    public OpeningRules() {
        this(true);
    }

    private OpeningRules(boolean advises) {
        this.advises = advises;
    }

    @Override
    public List<Setting> settings() {
        return List.of(CircularMethod.SETTING, StrutCurve.SETTING);
    }

    @Override
    public void check(Subject subject, Findings findings) {
        Member member = subject.member();
        ScopeNotes.filledCells(member.web()).ifPresent(findings::note);
        if (!member.isPerforated()) {
            return;
        }
        // Every opening and post is visited below, so a check that is missing afterwards does not arise.
        findings.notNeeded(CHECKS);
        Optional<PerforatedBeam> perforated = PerforatedBeam.of(member, subject.settings());
        if (perforated.isEmpty()) {
            findings.note(OpeningNote.OPENINGS_NOT_COVERED.note(
                    "Castella checks web openings in steel I-sections only; this member is "
                            + member.section().name() + " in "
                            + member.material().name() + "."));
            return;
        }
        LoadedOpenings beam = LoadedOpenings.of(perforated.get(), subject);
        ScopeNotes.notes(beam).forEach(findings::note);
        Remedies remedies = new Remedies(beam);
        Recorder recorder = new Recorder(findings);
        int count = beam.openings().size();
        for (int i = 0; i <= count; i++) {
            int index = i;
            OpeningChecks.beforeOpening(beam, index, recorder);
            recorder.advise(() -> remedies.beforeOpening(index));
            if (index < count) {
                OpeningChecks.atOpening(beam, index, recorder);
                recorder.advise(() -> remedies.atOpening(index));
            }
        }
    }

    /** Puts the checks in the findings, and remembers the failed ones until they are given a remedy. */
    private final class Recorder implements CheckSink {
        private final Findings findings;
        private final List<Check> failed = new ArrayList<>();

        Recorder(Findings findings) {
            this.findings = findings;
        }

        @Override
        public <S extends LoadState<S>> void make(
                CheckId id, Place place, List<S> states, Function<S, @Nullable Comparison> compare) {
            findings.sweep(id, place, states, compare).filter(Check::fails).ifPresent(failed::add);
        }

        void advise(Supplier<String> search) {
            if (advises && !findings.isScreening() && !failed.isEmpty()) {
                String remedy = search.get();
                failed.forEach(check -> findings.advise(check, remedy));
            }
            failed.clear();
        }
    }
}
