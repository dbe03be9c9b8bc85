package org.castella.engine.tasks.size;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.castella.engine.base.note.Note;
import org.castella.engine.base.trace.Numbers;
import org.castella.engine.model.forces.Component;
import org.castella.engine.model.forces.Loading;
import org.castella.engine.model.input.LoadedMember;
import org.castella.engine.model.input.LoadedModel;
import org.castella.engine.model.member.Member;
import org.castella.engine.model.member.NetSection;
import org.castella.engine.model.member.Opening;
import org.castella.engine.model.member.Sizing;
import org.castella.engine.model.section.ISection;
import org.castella.engine.result.Check;
import org.castella.engine.result.Listing;
import org.castella.engine.tasks.check.Checker;

/** Sizes one member under its present forces, and says what follows from that. */
final class MemberSizer {
    private static final int BEST_FEW = 5;
    /** Imported forces in a continuous member are kept while its stiffness changes by no more than this share. */
    private static final double STIFFNESS_BAND = 0.15;
    /** An end moment below this share of the largest moment is a hinge's. */
    private static final double HINGE = 0.02;

    private final Search search;
    private final LoadedMember loaded;
    private final Sizing limits;
    private final Space space;
    /** The second moment of area that imported forces were found with; zero when not known. */
    private final double analysedInertia;

    MemberSizer(Checker checker, LoadedModel model, LoadedMember loaded) {
        this.search = new Search(checker, model, loaded);
        this.loaded = loaded;
        this.limits = Objects.requireNonNullElse(loaded.member().design().sizing(), Sizing.OPEN);
        this.space = new Space(loaded, limits);
        this.analysedInertia = loaded.member().bars().stream()
                .mapToDouble(span -> model.model()
                        .structure()
                        .bar(span.bar())
                        .section()
                        .properties()
                        .iy())
                .average()
                .orElse(0);
    }

    /** Lightest first; none if nothing passes. */
    Search.Outcome best() {
        if (isImported() && isContinuous() && analysedInertia > 0) {
            Search.Outcome near = search.lightest(blanks(space), this::keepsStiffness, BEST_FEW);
            if (!near.best().isEmpty()) {
                return near;
            }
        }
        return search.lightest(blanks(space), any -> true, BEST_FEW);
    }

    /** The best few beside the lightest solid beam. */
    Listing listing(Checker checker, List<Search.Weighed> best) {
        Optional<Search.Weighed> solid =
                search.lightest(space.solid(), any -> true, 1).best().stream().findFirst();
        List<List<String>> rows = Stream.concat(best.stream(), solid.stream())
                .distinct()
                .map(option -> {
                    Optional<Check> governing =
                            checker.check(search.subject(option.member())).governing();
                    return List.of(
                            option.member().section().name(),
                            web(option.member()),
                            Numbers.fixed(option.mass(), 0),
                            governing
                                    .map(check -> Numbers.utilisation(check.utilisation()))
                                    .orElse("-"),
                            governing.map(check -> check.id().id()).orElse("-"),
                            solid.map(plain -> Numbers.fixed(100 * (1 - option.mass() / plain.mass()), 0))
                                    .orElse("no solid beam passes"));
                })
                .toList();
        return new Listing(
                Sizer.LISTING + loaded.member().name(),
                List.of("Section", "Web", "Mass (kg)", "Utilisation", "Governing check", "Saving over solid (%)"),
                rows);
    }

    List<Note> notes(Member sized, Search.Outcome outcome) {
        List<Note> notes = new ArrayList<>();
        if (!search.isClean(outcome.best().get(0))) {
            notes.add(
                    SizingNote.SIZED_WITH_WARNING.note(
                            "No beam within " + Numbers.text(100 * (Search.PRICE_OF_NO_WARNING - 1))
                                    + " % of this mass avoids the warning axial-force-at-openings, so that warning was accepted."));
        }
        Search.Refusal lighter = outcome.nextLighter();
        if (lighter != null) {
            notes.add(SizingNote.LIGHTER_SIZE_REFUSED.note(
                    "The next lighter section, " + lighter.section() + ", is stopped by " + lighter.objection() + "."));
        }
        if (sized.design().deflectionLimit() == 0
                && loaded.loadings().stream()
                        .anyMatch(loading -> !loading.loads().isEmpty())) {
            notes.add(SizingNote.SIZED_WITHOUT_DEFLECTION.note("It was sized for strength alone."));
        }
        if (isImported()) {
            String change = analysedInertia > 0
                    ? "Its stiffness at an opening is " + Numbers.fixed(inertia(sized) / analysedInertia, 2)
                            + " times that of the bar in the analysis"
                    : "The stiffness of the bar in the analysis is not known";
            notes.add(
                    isContinuous() && !keepsStiffness(sized)
                            ? SizingNote.FORCES_STALE.note(
                                    change + ", and it has end moments: the imported forces no longer hold.")
                            : SizingNote.FORCES_KEPT.note(change + (isContinuous() ? "" : ", but it has no end moments")
                                    + ". The imported forces were kept, with the old section's weight."));
        }
        return notes;
    }

    /** Which limit binds: the first whose removal lets something pass, or else the check that the strongest beam fails. */
    Note whyNothingPasses(Search.Outcome outcome) {
        Map<String, Sizing> relaxed = new LinkedHashMap<>();
        relaxed.put(
                "maxDepth",
                new Sizing(
                        limits.families(),
                        Double.POSITIVE_INFINITY,
                        limits.minOpening(),
                        limits.shapes(),
                        limits.keepSolid()));
        relaxed.put(
                "minOpening", new Sizing(limits.families(), limits.maxDepth(), 0, limits.shapes(), limits.keepSolid()));
        relaxed.put(
                "keepSolid",
                new Sizing(limits.families(), limits.maxDepth(), limits.minOpening(), limits.shapes(), List.of()));
        relaxed.put(
                "families",
                new Sizing(
                        List.of("IPE", "HE"),
                        limits.maxDepth(),
                        limits.minOpening(),
                        limits.shapes(),
                        limits.keepSolid()));
        String stopped = outcome.objection().isEmpty()
                ? "No section and openings fit within its limits."
                : "Nothing within its limits passes: the strongest section is stopped by " + outcome.objection() + ".";
        return SizingNote.NO_SIZE_PASSES.note(stopped
                + relaxed.entrySet().stream()
                        .filter(other -> !other.getValue().equals(limits))
                        .flatMap(other ->
                                search
                                        .lightest(blanks(new Space(loaded, other.getValue())), any -> true, 1)
                                        .best()
                                        .stream()
                                        .map(found -> " The limit that binds is " + other.getKey() + ": without it "
                                                + found.member().section().name() + " passes (" + web(found.member())
                                                + ")."))
                        .findFirst()
                        .orElse(""));
    }

    private static List<Blank> blanks(Space space) {
        return space.admitsSolid()
                ? Stream.concat(space.solid().stream(), space.perforated().stream())
                        .toList()
                : space.perforated();
    }

    private boolean isImported() {
        return loaded.loadings().stream().anyMatch(loading -> loading.origin() == Loading.Origin.IMPORTED);
    }

    private boolean isContinuous() {
        return loaded.loadings().stream()
                .map(Loading::diagram)
                .anyMatch(diagram -> Math.max(
                                Math.abs(diagram.after(0).my()),
                                Math.abs(diagram.before(diagram.length()).my()))
                        > HINGE * Math.abs(diagram.peak(Component.MY).value()));
    }

    private boolean keepsStiffness(Member candidate) {
        return Math.abs(inertia(candidate) / analysedInertia - 1) <= STIFFNESS_BAND;
    }

    private static double inertia(Member member) {
        return member.isPerforated()
                ? NetSection.at((ISection) member.section(), member.openings().get(0))
                        .profile()
                        .iy()
                : member.section().properties().iy();
    }

    private static String web(Member member) {
        List<Opening> cells = member.web().cells();
        int filled = cells.size() - member.openings().size();
        return Stream.of(
                        cells.isEmpty()
                                ? "solid"
                                : cells.size() + " " + cells.get(0).shape().label() + " "
                                        + Numbers.text(cells.get(0).height())
                                        + (cells.size() > 1
                                                ? " at "
                                                        + Numbers.text(cells.get(1)
                                                                        .x()
                                                                - cells.get(0).x())
                                                : ""),
                        filled > 0 ? filled + " filled" : "",
                        cells.stream().anyMatch(cell -> cell.stiffener() != null) ? "stiffened" : "",
                        member.web().stiffeners().isEmpty()
                                ? ""
                                : member.web().stiffeners().size() + " transverse stiffeners")
                .filter(part -> !part.isEmpty())
                .collect(Collectors.joining(", "));
    }
}
