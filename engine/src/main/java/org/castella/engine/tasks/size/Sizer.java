package org.castella.engine.tasks.size;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.castella.engine.base.note.Note;
import org.castella.engine.base.note.Problems;
import org.castella.engine.model.forces.LimitState;
import org.castella.engine.model.input.LoadedMember;
import org.castella.engine.model.input.LoadedModel;
import org.castella.engine.model.input.MemberDescription;
import org.castella.engine.model.input.OpeningRow;
import org.castella.engine.model.material.Steel;
import org.castella.engine.model.member.BarSpan;
import org.castella.engine.model.member.Member;
import org.castella.engine.model.section.ISection;
import org.castella.engine.model.section.OtherSection;
import org.castella.engine.model.section.Sections;
import org.castella.engine.result.Mass;
import org.castella.engine.result.MemberResult;
import org.castella.engine.result.Results;
import org.castella.engine.rules.check.Subject;
import org.castella.engine.tasks.check.Checker;
import org.castella.engine.tasks.check.Pipeline;

/** Sizes members of a model, analysing our own frames again until the sizes settle. */
public final class Sizer {
    /** Starts the title of each member's list of the best few. */
    public static final String LISTING = "Lightest sizes of ";

    private static final int MOST_ROUNDS = 10;
    /** From this round on a size that passes is kept, which stops two members from trading moment for ever. */
    private static final int ROUNDS_OF_CHOICE = 4;
    /** What a frame's member with no section is first analysed as. */
    private static final String FIRST_GUESS = "IPE 400";

    /**
     * The outcome.
     *
     * @param results of the members that were to be sized; in a frame of our own, of its other members too
     * @param sized those for which a size was found
     */
    public record Sized(Results results, List<Member> sized) {}

    private record Choice(MemberSizer sizer, Search.Outcome outcome) {}

    private Sizer() {}

    /** Those with a sizing key; else those with openings; else every steel I-section. */
    public static List<String> usualChoice(List<LoadedMember> members) {
        return Stream.<Predicate<Member>>of(
                        member -> member.design().sizing() != null,
                        Member::isPerforated,
                        member -> member.section() instanceof ISection && member.material() instanceof Steel)
                .map(wanted -> members.stream()
                        .map(LoadedMember::member)
                        .filter(wanted)
                        .map(Member::name)
                        .toList())
                .filter(names -> !names.isEmpty())
                .findFirst()
                .orElse(List.of());
    }

    /** Sizes the named members. The model need not be analysed yet. */
    public static Sized size(Checker checker, LoadedModel given, List<String> names, Runnable onMemberDone) {
        List<Member> unknown = named(given, names).stream()
                .map(LoadedMember::member)
                .filter(member -> member.section() instanceof OtherSection)
                .map(member -> member.withSection(Sections.findOrOther(FIRST_GUESS)))
                .toList();
        LoadedModel model = reloaded(given, unknown);
        requireSizable(named(model, names));
        // What is tried follows from the member as the user gave it, not from an earlier round's choice.
        Map<String, Member> originals = named(model, names).stream()
                .map(LoadedMember::member)
                .collect(Collectors.toMap(Member::name, member -> member));
        Map<String, Choice> choices = new LinkedHashMap<>();
        boolean settled = false;
        for (int round = 0; round < MOST_ROUNDS && !settled; round++) {
            List<Member> changed = new ArrayList<>();
            for (LoadedMember loaded : named(model, names)) {
                Member present = loaded.member();
                if (round < ROUNDS_OF_CHOICE
                        || checker.objection(new Subject(loaded, model.model().settings(), model), Search.OF_THE_FRAME)
                                .isPresent()) {
                    MemberSizer sizer = new MemberSizer(
                            checker, model, loaded.withMember(originals.getOrDefault(present.name(), present)));
                    Search.Outcome outcome = sizer.best();
                    choices.put(present.name(), new Choice(sizer, outcome));
                    outcome.best().stream()
                            .limit(1)
                            .map(Search.Weighed::member)
                            .filter(best -> !best.section().equals(present.section())
                                    || !best.web().equals(present.web()))
                            .forEach(changed::add);
                }
                onMemberDone.run();
            }
            settled = changed.isEmpty() || model.analysis().isEmpty();
            model = changed.isEmpty() ? model : reloaded(model, changed);
        }
        return outcome(checker, model, choices, settled);
    }

    private static Sized outcome(Checker checker, LoadedModel model, Map<String, Choice> choices, boolean settled) {
        Results checked = checker.check(
                model, model.analysis().isEmpty() ? named(model, choices.keySet()) : model.members(), () -> {});
        List<Member> sized = new ArrayList<>();
        List<MemberResult> members = new ArrayList<>();
        for (MemberResult result : checked.members()) {
            Choice choice = choices.get(result.name());
            Mass mass = new Mass(result.member().mass());
            if (choice == null) {
                members.add(result.adding(List.of(), List.of(mass)));
            } else if (choice.outcome().best().isEmpty()) {
                members.add(result.adding(List.of(choice.sizer().whyNothingPasses(choice.outcome())), List.of()));
            } else {
                List<Note> notes = new ArrayList<>(choice.sizer().notes(result.member(), choice.outcome()));
                if (!settled) {
                    notes.add(SizingNote.SIZES_UNSETTLED.note(
                            "The sizes were still changing after " + MOST_ROUNDS + " analyses of the frame."));
                }
                sized.add(result.member());
                members.add(result.adding(
                        notes,
                        List.of(
                                mass,
                                choice.sizer().listing(checker, choice.outcome().best()))));
            }
        }
        return new Sized(checked.withMembers(members), sized);
    }

    private static void requireSizable(List<LoadedMember> members) {
        Problems problems = new Problems();
        for (LoadedMember loaded : members) {
            Member member = loaded.member();
            String lacks = !(member.material() instanceof Steel)
                    ? "is not of a known steel"
                    : !(member.section() instanceof ISection)
                            ? "is not an I-section"
                            : loaded.loadings().stream().noneMatch(loading -> loading.limitState() == LimitState.ULS)
                                    ? "has no ULS forces"
                                    : "";
            if (!lacks.isEmpty()) {
                problems.add(SizingNote.NOTHING_TO_SIZE.note("Member " + member.name() + " " + lacks + "."));
            }
        }
        if (members.isEmpty()) {
            problems.add(SizingNote.NOTHING_TO_SIZE.note("The model has no steel I-section."));
        }
        problems.stopOnErrors();
    }

    private static List<LoadedMember> named(LoadedModel model, Collection<String> names) {
        return model.members().stream()
                .filter(loaded -> names.contains(loaded.member().name()))
                .toList();
    }

    /** The model loaded anew with these members' sections and webs. */
    private static LoadedModel reloaded(LoadedModel loaded, List<Member> members) {
        Map<String, MemberDescription> descriptions = new LinkedHashMap<>();
        loaded.model().descriptions().forEach(description -> descriptions.put(description.name(), description));
        for (Member member : members) {
            MemberDescription old = descriptions.getOrDefault(
                    member.name(),
                    MemberDescription.ofBars(
                            member.name(),
                            member.bars().stream().map(BarSpan::bar).toList()));
            descriptions.put(
                    member.name(),
                    new MemberDescription(
                            old.name(),
                            old.place(),
                            old.bars(),
                            old.span(),
                            member.section(),
                            old.material(),
                            old.bottomMaterial(),
                            member.web().cells().stream()
                                    .map(OpeningRow::single)
                                    .toList(),
                            member.web().stiffeners(),
                            old.restraints(),
                            old.loads(),
                            old.design(),
                            old.ids(),
                            old.notes(),
                            old.setbacks()));
        }
        Problems problems = new Problems();
        problems.addAll(loaded.notes().stream()
                .filter(note -> loaded.analysis().isEmpty() || !note.place().isEmpty())
                .toList());
        return Pipeline.load(
                loaded.model().withPhysicalMembers(List.of()).withDescriptions(List.copyOf(descriptions.values())),
                Pipeline.Analysis.IF_NEEDED,
                problems);
    }
}
