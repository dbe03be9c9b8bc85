package org.castella.engine.tasks.size;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.castella.engine.assembly.names.NameNote;
import org.castella.engine.base.note.InputException;
import org.castella.engine.base.note.Note;
import org.castella.engine.base.note.Problems;
import org.castella.engine.base.note.Spelling;
import org.castella.engine.base.trace.Numbers;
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
import org.castella.engine.result.Check;
import org.castella.engine.result.CheckId;
import org.castella.engine.result.Listing;
import org.castella.engine.result.Mass;
import org.castella.engine.result.MemberResult;
import org.castella.engine.result.Results;
import org.castella.engine.result.Status;
import org.castella.engine.rules.check.Subject;
import org.castella.engine.tasks.check.Checker;
import org.castella.engine.tasks.check.Pipeline;
import org.jspecify.annotations.Nullable;

/** Sizes members of a model, loading the model again until the sizes settle. */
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
     * @param results of the members that were to be sized; in a frame of our own, of its other members too; else of those that the new sizes make fail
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

    /** Sizes the named members, and the parts of their runs that have the same section. The model need not be analysed yet. */
    public static Sized size(Checker checker, LoadedModel given, List<String> names, Runnable onMemberDone) {
        requireIncluded(given, names);
        List<String> chosen = SameSectionParts.around(given, names).stream()
                .flatMap(List::stream)
                .toList();
        LoadedModel first = reloaded(
                given,
                named(given, chosen).stream()
                        .map(LoadedMember::member)
                        .filter(member -> member.section() instanceof OtherSection)
                        .map(member -> member.withSection(Sections.findOrOther(FIRST_GUESS)))
                        .toList());
        // The runs of a frame of our own are known only once it is analysed.
        List<List<String>> sets = SameSectionParts.around(first, chosen);
        requireSizable(named(first, sets.stream().flatMap(List::stream).toList()));
        LoadedModel model = first;
        Map<List<String>, Choice> choices = new LinkedHashMap<>();
        boolean settled = false;
        for (int round = 0; round < MOST_ROUNDS && !settled; round++) {
            // Imported forces stay, but what holds a member and what it deflects with follow the new sections.
            boolean choosing = round < (model.analysis().isEmpty() ? 1 : ROUNDS_OF_CHOICE);
            List<Member> changed = new ArrayList<>();
            for (List<String> set : sets) {
                List<LoadedMember> present = inOrder(model, set);
                // What is tried follows from the members as the user gave them, not from an earlier round's choice.
                Candidate original = new Candidate(
                        inOrder(first, set).stream().map(LoadedMember::member).toList());
                if (choosing || !stands(checker, model, present, choices.get(set))) {
                    MemberSizer sizer = new MemberSizer(
                            checker, model, new SameSectionParts(SameSectionParts.madeAs(original, present)));
                    Search.Outcome outcome = sizer.best();
                    choices.put(set, new Choice(sizer, outcome));
                    changed.addAll(differing(
                            outcome.best().isEmpty()
                                    ? original
                                    : outcome.best().get(0).candidate(),
                            present));
                }
                onMemberDone.run();
            }
            settled = changed.isEmpty();
            model = settled ? model : reloaded(model, changed);
        }
        return outcome(checker, first, model, choices, settled);
    }

    /** Whether an earlier round's choice still passes. Where nothing passed, only a change in its run can help. */
    private static boolean stands(
            Checker checker, LoadedModel model, List<LoadedMember> present, @Nullable Choice choice) {
        if (choice != null && choice.outcome().best().isEmpty()) {
            return model.analysis().isEmpty() && new SameSectionParts(present).isWholeRun();
        }
        return present.stream()
                .allMatch(loaded -> checker.objection(subject(loaded, model), Search.OF_THE_FRAME)
                        .isEmpty());
    }

    private static List<Member> differing(Candidate chosen, List<LoadedMember> present) {
        return IntStream.range(0, present.size())
                .filter(i -> !chosen.parts()
                                .get(i)
                                .section()
                                .equals(present.get(i).member().section())
                        || !chosen.parts()
                                .get(i)
                                .web()
                                .equals(present.get(i).member().web()))
                .mapToObj(chosen.parts()::get)
                .toList();
    }

    private static Sized outcome(
            Checker checker, LoadedModel first, LoadedModel model, Map<List<String>, Choice> choices, boolean settled) {
        Map<String, List<String>> setOf = new HashMap<>();
        choices.keySet().forEach(set -> set.forEach(name -> setOf.put(name, set)));
        Results checked = checker.check(
                model,
                model.members().parallelStream()
                        .filter(loaded -> !model.analysis().isEmpty()
                                || setOf.containsKey(loaded.member().name())
                                || isMadeToFail(checker, first, model, loaded))
                        .toList(),
                () -> {});
        Map<List<String>, List<Note>> remarks = new HashMap<>();
        Map<List<String>, Listing> listings = new HashMap<>();
        // Only sizes that did not settle can fail; such a size is not offered.
        Set<List<String>> failing = checked.members().stream()
                .filter(result -> result.checks().stream()
                        .anyMatch(check ->
                                check.decides() && check.fails() && !check.id().equals(CheckId.MEMBER_SWAY)))
                .map(result -> setOf.getOrDefault(result.name(), List.of()))
                .collect(Collectors.toSet());
        List<Member> sized = new ArrayList<>();
        List<MemberResult> members = new ArrayList<>();
        for (MemberResult result : checked.members()) {
            List<String> set = setOf.getOrDefault(result.name(), List.of());
            Choice choice = choices.get(set);
            Mass mass = new Mass(result.member().mass());
            if (choice == null) {
                members.add(result.adding(List.of(), List.of(mass)));
            } else if (choice.outcome().best().isEmpty()) {
                members.add(result.adding(
                        remarks.computeIfAbsent(
                                set, same -> List.of(choice.sizer().whyNothingPasses(choice.outcome()))),
                        List.of()));
            } else if (failing.contains(set)) {
                members.add(result.adding(
                        List.of(SizingNote.NO_SIZE_PASSES.note("After " + MOST_ROUNDS
                                + " analyses of the frame, the last size that was chosen fails under its own forces.")),
                        List.of()));
            } else {
                List<Note> notes = new ArrayList<>(
                        remarks.computeIfAbsent(set, same -> choice.sizer().notes(choice.outcome())));
                if (!settled) {
                    notes.add(SizingNote.SIZES_UNSETTLED.note(
                            "The sizes were still changing after " + MOST_ROUNDS + " analyses of the frame."));
                }
                result.worst(CheckId.MEMBER_SWAY)
                        .filter(Check::fails)
                        .ifPresent(sway -> notes.add(SizingNote.NOT_SIZED_FOR.note(
                                "Members are not sized for the sway of the frame: with these sizes it fails "
                                        + sway.id().id() + " at " + Numbers.utilisation(sway.utilisation()) + ".")));
                sized.add(result.member());
                members.add(result.adding(
                        notes,
                        List.of(
                                mass,
                                listings.computeIfAbsent(
                                        set,
                                        same -> choice.sizer()
                                                .listing(
                                                        checker,
                                                        choice.outcome().best())))));
            }
        }
        return new Sized(checked.withMembers(members), sized);
    }

    /** A lighter beam holds and carries its neighbours less, though imported forces stay as they were. */
    private static boolean isMadeToFail(Checker checker, LoadedModel first, LoadedModel model, LoadedMember loaded) {
        return loaded.run() != null
                && !model.excludes(loaded)
                && checker.objection(subject(loaded, model)).isPresent()
                && checker.check(subject(loaded, model)).status() == Status.FAIL
                && named(first, List.of(loaded.member().name())).stream()
                        .allMatch(
                                before -> checker.check(subject(before, first)).status() != Status.FAIL);
    }

    private static Subject subject(LoadedMember loaded, LoadedModel model) {
        return new Subject(loaded, model.model().settings(), model);
    }

    private static List<LoadedMember> inOrder(LoadedModel model, List<String> names) {
        return named(model, names).stream()
                .sorted(Comparator.comparingInt(
                        loaded -> names.indexOf(loaded.member().name())))
                .toList();
    }

    private static void requireIncluded(LoadedModel model, List<String> names) {
        if (!names.isEmpty() && names.stream().allMatch(model.model().exclusions()::has)) {
            throw new InputException(
                    SizingNote.NOTHING_TO_SIZE.note("The project file excludes " + Spelling.listed(names) + "."));
        }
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
                    old.withSection(member.section())
                            .withOpenings(member.web().cells().stream()
                                    .map(OpeningRow::single)
                                    .toList())
                            .withStiffeners(member.web().stiffeners())
                            .withNotes(old.notes().stream()
                                    .filter(note -> !NameNote.isOverruled(note, true, false, false))
                                    .toList()));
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
