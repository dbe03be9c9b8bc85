package org.castella.engine.tasks.check;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import org.castella.engine.assembly.members.AssemblyNote;
import org.castella.engine.assembly.members.SplitBeams;
import org.castella.engine.base.note.Note;
import org.castella.engine.base.note.Spelling;
import org.castella.engine.base.trace.Numbers;
import org.castella.engine.base.trace.Unit;
import org.castella.engine.model.input.LoadedMember;
import org.castella.engine.model.input.LoadedModel;
import org.castella.engine.result.Check;
import org.castella.engine.rules.check.Findings;
import org.castella.engine.rules.check.Subject;
import org.castella.engine.rules.steel.section.SteelSection;
import org.castella.engine.rules.steel.stability.StabilityChecks;

/** Keeps the parts of a split beam from passing only because each is taken as held at both its ends. */
final class SplitBuckling {
    private SplitBuckling() {}

    /** By member, for the parts of each beam that would buckle as a whole. */
    static Map<String, Note> doubts(LoadedModel model, List<LoadedMember> chosen) {
        Set<String> names =
                chosen.stream().map(loaded -> loaded.member().name()).collect(Collectors.toSet());
        Map<String, Note> doubts = new ConcurrentHashMap<>();
        SplitBeams.in(model).parallelStream()
                .filter(split -> !Collections.disjoint(split.parts(), names))
                .forEach(split -> worst(new Subject(split.whole(), model.model().settings(), model))
                        .map(check ->
                                AssemblyNote.SPLIT_MEMBER_BUCKLES.note("Nothing in the inputs holds the nodes between "
                                        + Spelling.listed(split.parts()) + ". As one member of "
                                        + Unit.MM.text(split.whole().member().length())
                                        + " they fail " + check.id().id() + " at "
                                        + Numbers.utilisation(check.utilisation()) + " under " + check.combination()
                                        + "."))
                        .ifPresent(note -> split.parts().forEach(part -> doubts.put(part, note))));
        return doubts;
    }

    private static Optional<Check> worst(Subject whole) {
        Findings findings = new Findings();
        SteelSection.of(whole.member()).ifPresent(section -> StabilityChecks.check(whole, section, findings));
        return findings.checks().stream()
                .filter(check -> check.decides() && check.fails())
                .max(Comparator.comparingDouble(Check::utilisation));
    }
}
