package org.castella.engine.tasks.size;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.castella.engine.base.note.NoteKind;
import org.castella.engine.model.forces.Component;
import org.castella.engine.model.forces.Loading;
import org.castella.engine.model.input.LoadedMember;
import org.castella.engine.model.input.LoadedModel;
import org.castella.engine.model.member.Member;
import org.castella.engine.model.member.Opening;
import org.castella.engine.model.member.OpeningShape;
import org.castella.engine.model.member.Web;
import org.castella.engine.model.section.OtherSection;
import org.castella.engine.rules.check.Subject;
import org.castella.engine.rules.opening.common.OpeningNote;
import org.castella.engine.tasks.check.Checker;
import org.castella.engine.tasks.check.Pipeline;
import org.jspecify.annotations.Nullable;

/** Finds the lightest candidates that pass. It drops only what is provably too weak or too heavy. */
public final class Search {
    /** Blanks tried side by side. It is fixed, so that the outcome does not depend on the number of cores. */
    private static final int BATCH = 4;

    private static final int FEW_COMBINATIONS = 4;

    /** A rafter's thrust comes with its frame: only steel that nothing else needs would silence this warning. */
    static final Set<NoteKind> OF_THE_FRAME = Set.of(OpeningNote.AXIAL_FORCE_AT_OPENINGS);
    /** That warning is accepted where a beam without it would be heavier than this many times the lightest with it. */
    static final double PRICE_OF_NO_WARNING = 1.25;

    /** A candidate and its mass in kg. */
    public record Weighed(Candidate candidate, double mass) {
        static Weighed of(Candidate candidate) {
            return new Weighed(candidate, candidate.mass());
        }
    }

    /**
     * What a search found.
     *
     * @param best lightest first, one for each blank
     * @param objection what stopped the strongest candidate that was tried, by check id or note code; may be empty
     * @param nextLighter the heaviest blank below the best one's that was refused; null if there is none
     */
    public record Outcome(
            List<Weighed> best, String objection, @Nullable Refusal nextLighter) {}

    /** A blank's section by name, and the check id or note code that stopped most of its candidates. */
    public record Refusal(String section, String objection) {}

    private record Trial(Blank blank, @Nullable Weighed passed, String objection) {}

    /** Of equal masses, the shallower. */
    private static final Comparator<Weighed> LIGHTEST = Comparator.comparingDouble(Weighed::mass)
            .thenComparingDouble(weighed -> weighed.candidate().section().depth());

    private final Checker checker;
    private final LoadedModel model;
    private final SameSectionParts like;
    private final Function<Member, LoadedMember> reloading;
    /** The run's other parts that pass now: they deflect and buckle with the candidate, and must still pass. */
    private final List<LoadedMember> neighbours;

    /** The parts must be of steel. */
    public Search(Checker checker, LoadedModel model, SameSectionParts like) {
        this.checker = checker;
        this.model = model;
        this.like = like;
        this.reloading = Pipeline.reloading(model, like.parts().get(0));
        this.neighbours = like.neighbours(model).stream()
                .filter(other -> checker.objection(subject(other), OF_THE_FRAME).isEmpty())
                .toList();
    }

    /** Its parts, each in the run as that is with the candidate in it. */
    public List<Subject> subjects(Candidate candidate) {
        return withNeighbours(candidate).subList(0, like.parts().size());
    }

    private List<Subject> withNeighbours(Candidate candidate) {
        List<LoadedMember> members = like.parts().get(0).run() == null
                ? List.of(reloading.apply(candidate.parts().get(0)))
                : SameSectionParts.madeAs(
                        candidate,
                        Stream.concat(like.parts().stream(), neighbours.stream())
                                .toList());
        return members.stream().map(this::subject).toList();
    }

    private Subject subject(LoadedMember loaded) {
        return new Subject(loaded, model.model().settings(), model);
    }

    /** So many of the lightest, of those that the filter admits. */
    public Outcome lightest(List<Blank> blanks, Predicate<Candidate> admitted, int count) {
        Outcome lenient = lightest(blanks, admitted, count, OF_THE_FRAME, Double.POSITIVE_INFINITY);
        if (lenient.best().stream().allMatch(this::isClean)) {
            return lenient;
        }
        Outcome clean = lightest(
                blanks,
                admitted,
                count,
                Set.of(),
                PRICE_OF_NO_WARNING * lenient.best().get(0).mass());
        return clean.best().isEmpty() ? lenient : clean;
    }

    /** Whether it draws no warning at all. */
    boolean isClean(Weighed weighed) {
        return subjects(weighed.candidate()).stream()
                .allMatch(part -> checker.objection(part).isEmpty());
    }

    private Outcome lightest(
            List<Blank> blanks, Predicate<Candidate> admitted, int count, Set<NoteKind> tolerated, double mostMass) {
        List<Blank> queue = blanks.stream()
                .sorted(Comparator.comparingDouble(Blank::leastMass))
                .toList();
        List<Weighed> best = new ArrayList<>();
        List<Trial> refused = new ArrayList<>();
        IdentityHashMap<Weighed, Blank> blankOf = new IdentityHashMap<>();
        for (int from = 0; from < queue.size(); from += BATCH) {
            double heaviest =
                    best.size() < count ? mostMass : best.get(count - 1).mass();
            if (queue.get(from).leastMass() > heaviest) {
                break;
            }
            for (Trial trial : queue.subList(from, Math.min(queue.size(), from + BATCH)).parallelStream()
                    .map(blank -> trial(blank, admitted, heaviest, tolerated))
                    .toList()) {
                if (trial.passed() != null) {
                    best.add(trial.passed());
                    blankOf.put(trial.passed(), trial.blank());
                } else if (!trial.objection().isEmpty()) {
                    refused.add(trial);
                }
            }
            best.sort(LIGHTEST);
        }
        String objection = refused.stream()
                .max(Comparator.comparingDouble(
                        trial -> trial.blank().strongest().properties().wplY()))
                .map(Trial::objection)
                .orElse("");
        return new Outcome(
                best.stream().limit(count).toList(),
                objection,
                best.isEmpty() ? null : nextLighter(Objects.requireNonNull(blankOf.get(best.get(0))), refused));
    }

    /** Of the chosen one's family, if that has a lighter section. */
    private static @Nullable Refusal nextLighter(Blank chosen, List<Trial> refused) {
        return refused.stream()
                .filter(trial -> trial.blank().leastMass() < chosen.leastMass())
                .max(Comparator.<Trial, Boolean>comparing(
                                trial -> trial.blank().family().equals(chosen.family()))
                        .thenComparingDouble(trial -> trial.blank().leastMass()))
                .map(trial -> new Refusal(trial.blank().name(), trial.objection()))
                .orElse(null);
    }

    private Trial trial(Blank blank, Predicate<Candidate> admitted, double heaviest, Set<NoteKind> tolerated) {
        boolean mayBeStiffened = Stream.concat(
                        like.members().stream()
                                .flatMap(part -> part.web().cells().stream())
                                .map(Opening::shape),
                        like.limits().shapes().stream())
                .anyMatch(shape -> shape == OpeningShape.RECTANGULAR || shape == OpeningShape.ELONGATED);
        LeastRequirements bounds = bounds(blank);
        Optional<String> hopeless = bounds.objection(blank.strongest(), mayBeStiffened);
        if (hopeless.isPresent()) {
            return new Trial(blank, null, hopeless.get());
        }
        Map<String, Integer> objections = new TreeMap<>();
        for (Weighed candidate : blank.candidates().get().stream()
                .filter(admitted)
                .map(Weighed::of)
                .filter(weighed -> weighed.mass() <= heaviest)
                .sorted(LIGHTEST)
                .toList()) {
            Candidate tried = candidate.candidate();
            Optional<String> objection =
                    bounds.objection(tried.section(), tried.hasFlats()).or(() -> objection(tried, tolerated));
            if (objection.isEmpty()) {
                return new Trial(blank, candidate, "");
            }
            objections.merge(objection.get(), 1, Integer::sum);
        }
        return new Trial(
                blank,
                null,
                objections.entrySet().stream()
                        .max(Map.Entry.comparingByValue())
                        .map(Map.Entry::getKey)
                        .orElse(""));
    }

    private Optional<String> objection(Candidate candidate, Set<NoteKind> tolerated) {
        List<Subject> all = withNeighbours(candidate);
        return IntStream.range(0, all.size())
                .mapToObj(i -> objection(all.get(i), i < like.parts().size() ? tolerated : OF_THE_FRAME))
                .flatMap(Optional::stream)
                .findFirst();
    }

    /** Most candidates already fail under the largest sagging or hogging moment, which is quicker to try than every combination. */
    private Optional<String> objection(Subject subject, Set<NoteKind> tolerated) {
        List<Loading> uls = subject.uls();
        if (uls.size() <= FEW_COMBINATIONS) {
            return checker.objection(subject, tolerated);
        }
        // Every reading of those combinations is kept, since the parts of a run pair their readings by order.
        List<String> hardest = Stream.of(
                        Collections.max(
                                uls,
                                Comparator.comparingDouble(loading ->
                                        loading.diagram().highest(Component.MY).value())),
                        Collections.min(
                                uls,
                                Comparator.comparingDouble(loading ->
                                        loading.diagram().lowest(Component.MY).value())))
                .map(Loading::combination)
                .toList();
        LoadedMember few = subject.loaded()
                .withLoadings(Stream.concat(
                                uls.stream().filter(loading -> hardest.contains(loading.combination())),
                                subject.sls().stream())
                        .toList());
        return checker.objection(new Subject(few, subject.settings(), model), tolerated)
                .or(() -> checker.objection(subject, tolerated));
    }

    /** Own weight may load a beam or relieve it, so of no weight and of the most, the milder forces are taken. */
    private LeastRequirements bounds(Blank blank) {
        LoadedMember first = like.parts().get(0);
        if (first.run() != null) {
            return new LeastRequirements(like);
        }
        Member member = first.member();
        List<Loading> weightless = reloading
                .apply(member.withSection(OtherSection.named("")).withWeb(Web.SOLID))
                .loadings();
        List<Loading> heavy = reloading
                .apply(member.withSection(blank.strongest()).withWeb(Web.SOLID))
                .loadings();
        return new LeastRequirements(new SameSectionParts(List.of(first.withLoadings(IntStream.range(0, heavy.size())
                .mapToObj(i -> peak(weightless.get(i)) <= peak(heavy.get(i)) ? weightless.get(i) : heavy.get(i))
                .toList()))));
    }

    private static double peak(Loading loading) {
        return Math.abs(loading.diagram().peak(Component.MY).value());
    }
}
