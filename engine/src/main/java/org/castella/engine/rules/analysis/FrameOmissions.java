package org.castella.engine.rules.analysis;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.castella.engine.assembly.members.AssemblyNote;
import org.castella.engine.base.note.InputException;
import org.castella.engine.base.note.Note;
import org.castella.engine.base.note.Spelling;
import org.castella.engine.mechanics.frame.MechanicsNote;
import org.castella.engine.model.member.Member;
import org.castella.engine.model.section.OtherSection;
import org.castella.engine.model.structure.Combination;
import org.castella.engine.model.structure.Labels;
import org.castella.engine.model.structure.Load;
import org.castella.engine.model.structure.Structure;

/**
 * Finds what a frame lacks of the model that it was read from, such as loads and stiffnesses, and writes the notes on
 * that.
 */
public final class FrameOmissions {
    private FrameOmissions() {}

    /** Whether a part of the structure lacks a load, a link or a stiffness, so that a refusal to analyse it is no surprise. */
    public static boolean any(Structure whole, Structure part) {
        return uncarried(whole, part).findAny().isPresent()
                || part.bars().values().stream()
                        .anyMatch(bar -> !bar.labels().equals(Labels.NONE)
                                && (bar.material().elasticModulus() == 0
                                        || (bar.section() instanceof OtherSection other
                                                && other.properties().area() == 0)));
    }

    /** The note on lost loads that the combinations hold, and that would have reached this part. */
    public static List<Note> notes(Structure whole, Structure part, List<Combination> combinations) {
        List<String> left = uncarried(whole, part)
                .filter(lost ->
                        combinations.stream().anyMatch(c -> c.factors().getOrDefault(lost.loadCase(), 0.0) != 0))
                .map(lost -> lost.description() + " (case " + lost.loadCase() + ")")
                .distinct()
                .toList();
        return left.isEmpty()
                ? List.of()
                : List.of(MechanicsNote.LOAD_NOT_CARRIED.note(
                        "The forces lack loads that the bars cannot take: " + Spelling.listed(left) + "."));
    }

    /** The refusal, as a note on each member. */
    public static Note why(InputException refusal) {
        return AssemblyNote.ANALYSIS_REFUSED.note("The model has no forces, and cannot be analysed. "
                + refusal.problems().get(0).message());
    }

    /** The note for a part that is so near a refused one that it may carry it. */
    static Note loadOf(SeparateFrames.Part refused) {
        return MechanicsNote.LOAD_NOT_CARRIED.note("The forces lack whatever comes from "
                + Spelling.listed(refused.members().stream().map(Member::name).toList())
                + ", which cannot be analysed and is near enough to bear on it.");
    }

    /** A member of unknown density is incomplete itself; those that carry it are warned. */
    static Optional<Note> weights(SeparateFrames.Part part) {
        Set<String> weighed = part.structure().loads().stream()
                .filter(Load.SelfWeight.class::isInstance)
                .map(Load::bar)
                .collect(Collectors.toSet());
        List<String> materials = part.members().stream()
                .filter(member -> member.material().density() == 0)
                .filter(member ->
                        weighed.contains("") || member.bars().stream().anyMatch(span -> weighed.contains(span.bar())))
                .map(member -> member.material().name())
                .distinct()
                .toList();
        return materials.isEmpty()
                ? Optional.empty()
                : Optional.of(AnalysisNote.WEIGHT_LACKING.note("The forces lack the weight of the members of "
                        + Spelling.listed(materials) + ", whose density is not given."));
    }

    /** A load of which nothing says where it would have gone concerns every part. */
    private static Stream<Load.Uncarried> uncarried(Structure whole, Structure part) {
        return whole.loads().stream()
                .filter(Load.Uncarried.class::isInstance)
                .map(Load.Uncarried.class::cast)
                .filter(lost ->
                        part.bars().containsKey(lost.near()) || !whole.bars().containsKey(lost.near()));
    }
}
