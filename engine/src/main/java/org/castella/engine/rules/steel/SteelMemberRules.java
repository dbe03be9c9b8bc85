package org.castella.engine.rules.steel;

import java.util.List;
import java.util.Optional;
import org.castella.engine.assembly.members.ChordFixity;
import org.castella.engine.base.settings.Setting;
import org.castella.engine.model.input.LoadedMember;
import org.castella.engine.model.section.DoubleAngle;
import org.castella.engine.rules.check.ChecksOnRun;
import org.castella.engine.rules.check.Findings;
import org.castella.engine.rules.check.PerModel;
import org.castella.engine.rules.check.Rule;
import org.castella.engine.rules.check.Subject;
import org.castella.engine.rules.steel.section.ConnectedEnds;
import org.castella.engine.rules.steel.section.SectionChecks;
import org.castella.engine.rules.steel.section.SectionNote;
import org.castella.engine.rules.steel.section.shape.SteelSection;
import org.castella.engine.rules.steel.stability.StabilityChecks;
import org.castella.engine.rules.steel.stability.StabilitySettings;
import org.castella.engine.rules.steel.web.WebChecks;

/** The checks of steel sections, webs and whole members. */
public final class SteelMemberRules implements Rule {
    private final PerModel<ChordFixity> fixity = new PerModel<>(model -> new ChordFixity(
            model.model().structure(),
            model.members().stream().map(LoadedMember::member).toList()));

    @Override
    public void check(Subject subject, Findings findings) {
        Optional<SteelSection> section = SteelSection.of(subject.member());
        if (section.isEmpty() || subject.uls().isEmpty()) {
            return;
        }
        SectionChecks.check(asBuilt(subject, findings), section.get(), findings);
        if (subject.member().section() instanceof DoubleAngle pair && pair.legsAssumed()) {
            findings.note(
                    SectionNote.PAIRED_LEGS_ASSUMED.note(
                            "Its name does not say which legs are back to back. The short ones are taken, and a member that passes is checked again with the long ones."));
        }
        ConnectedEnds.check(subject, section.get(), findings);
        WebChecks.check(subject, section.get(), findings);
        ChecksOnRun.spans(
                "stability",
                subject,
                findings,
                (span, found) -> StabilityChecks.check(
                        asBuilt(span, found), SteelSection.of(span.member()).orElseThrow(), fixity, found));
    }

    /** With the forces of the real member: a slender tie hangs, and a strut that is fastened by one face is bent. */
    private static Subject asBuilt(Subject subject, Findings findings) {
        return FastenedFace.loaded(HangingTie.straightened(subject, findings), findings);
    }

    @Override
    public List<Setting> settings() {
        return StabilitySettings.ALL;
    }
}
