package org.castella.engine.design;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import org.castella.engine.assembly.AssemblyNote;
import org.castella.engine.assembly.SplitBeams;
import org.castella.engine.check.Findings;
import org.castella.engine.check.Subject;
import org.castella.engine.model.LoadedMember;
import org.castella.engine.model.LoadedModel;
import org.castella.engine.note.Note;
import org.castella.engine.note.Spelling;
import org.castella.engine.result.Check;
import org.castella.engine.rules.steel.section.SteelSection;
import org.castella.engine.rules.steel.stability.StabilityChecks;
import org.castella.engine.trace.Numbers;
import org.castella.engine.trace.Unit;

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
