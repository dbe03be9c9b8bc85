package org.castella.engine.tasks.size;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.castella.engine.base.note.Note;
import org.castella.engine.base.trace.Numbers;
import org.castella.engine.model.forces.Component;
import org.castella.engine.model.forces.Loading;
import org.castella.engine.model.input.LoadedModel;
import org.castella.engine.model.member.NetSection;
import org.castella.engine.model.member.Opening;
import org.castella.engine.model.member.Sizing;
import org.castella.engine.result.Check;
import org.castella.engine.result.Listing;
import org.castella.engine.tasks.check.Checker;

/** Sizes the parts that share a section under their present forces, and says what follows from that. */
final class MemberSizer {
    private static final int BEST_FEW = 5;
    /** Imported forces in a continuous member are kept while its stiffness changes by no more than this share. */
    private static final double STIFFNESS_BAND = 0.15;
    /** An end moment below this share of the largest moment is a hinge's. */
    private static final double HINGE = 0.02;

    private final Search search;
    private final SameSectionParts like;
    private final Sizing limits;
    private final SearchSpace space;
    /** The second moment of area that imported forces were found with; zero when not known. */
    private final double analysedInertia;

    MemberSizer(Checker checker, LoadedModel model, SameSectionParts like) {
        this.search = new Search(checker, model, like);
        this.like = like;
        this.limits = like.limits();
        this.space = new SearchSpace(like, limits);
        this.analysedInertia = like.members().stream()
                .flatMap(member -> member.bars().stream())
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
                    Optional<Check> governing = search.subjects(option.candidate()).stream()
                            .flatMap(part -> checker.check(part).governing().stream())
                            .max(Comparator.comparingDouble(Check::utilisation));
                    return List.of(
                            option.candidate().section().name(),
                            web(option.candidate()),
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
                Sizer.LISTING + like.name(),
                List.of("Section", "Web", "Mass (kg)", "Utilisation", "Governing check", "Saving over solid (%)"),
                rows);
    }

    List<Note> notes(Search.Outcome outcome) {
        Candidate sized = outcome.best().get(0).candidate();
        List<Note> notes = new ArrayList<>();
        if (sized.parts().size() > 1) {
            notes.add(SizingNote.SIZED_AS_RUN.note(
                    "The parts " + like.name() + " of one run had one section, and were given one."));
        }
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
        if (sized.parts().stream().allMatch(part -> part.design().deflectionLimit() == 0)
                && like.runLoadings().stream()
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
                                        .lightest(blanks(new SearchSpace(like, other.getValue())), any -> true, 1)
                                        .best()
                                        .stream()
                                        .map(found -> " The limit that binds is " + other.getKey() + ": without it "
                                                + found.candidate().section().name() + " passes ("
                                                + web(found.candidate())
                                                + ")."))
                        .findFirst()
                        .orElse(""));
    }

    private static List<Blank> blanks(SearchSpace space) {
        return space.admitsSolid()
                ? Stream.concat(space.solid().stream(), space.perforated().stream())
                        .toList()
                : space.perforated();
    }

    private boolean isImported() {
        return like.runLoadings().stream().anyMatch(loading -> loading.origin() == Loading.Origin.IMPORTED);
    }

    /** Inner supports share out the moment as before only if the whole run changes alike. */
    private boolean isContinuous() {
        List<Double> supports = like.supports();
        List<Double> points = like.isWholeRun() ? List.of(0.0, supports.get(supports.size() - 1)) : supports;
        return like.runLoadings().stream()
                .map(Loading::diagram)
                .anyMatch(diagram -> points.stream()
                        .anyMatch(x -> Math.abs((x == 0 ? diagram.after(x) : diagram.before(x)).my())
                                > HINGE * Math.abs(diagram.peak(Component.MY).value())));
    }

    private boolean keepsStiffness(Candidate candidate) {
        return Math.abs(inertia(candidate) / analysedInertia - 1) <= STIFFNESS_BAND;
    }

    private static double inertia(Candidate candidate) {
        return candidate.parts().stream()
                .flatMap(part -> part.openings().stream())
                .findFirst()
                .map(opening ->
                        NetSection.at(candidate.section(), opening).profile().iy())
                .orElse(candidate.section().properties().iy());
    }

    /** The parts' cells are alike, and are counted together. */
    private static String web(Candidate candidate) {
        List<Opening> cells = candidate.parts().stream()
                .flatMap(part -> part.web().cells().stream())
                .toList();
        long filled = cells.stream().filter(Opening::filled).count();
        String pitch = candidate.parts().stream()
                .map(part -> part.web().cells())
                .filter(row -> row.size() > 1)
                .findFirst()
                .map(row -> " at " + Numbers.text(row.get(1).x() - row.get(0).x()))
                .orElse("");
        int stiffeners = candidate.parts().stream()
                .mapToInt(part -> part.web().stiffeners().size())
                .sum();
        return Stream.of(
                        cells.isEmpty()
                                ? "solid"
                                : cells.size() + " " + cells.get(0).shape().label() + " "
                                        + Numbers.text(cells.get(0).height())
                                        + pitch,
                        filled > 0 ? filled + " filled" : "",
                        cells.stream().anyMatch(cell -> cell.stiffener() != null) ? "stiffened" : "",
                        stiffeners == 0 ? "" : stiffeners + " transverse stiffeners")
                .filter(part -> !part.isEmpty())
                .collect(Collectors.joining(", "));
    }
}
