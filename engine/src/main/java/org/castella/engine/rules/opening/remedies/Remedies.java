package org.castella.engine.rules.opening.remedies;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import org.castella.engine.base.trace.Numbers;
import org.castella.engine.base.trace.Unit;
import org.castella.engine.model.forces.LoadState;
import org.castella.engine.model.member.Opening;
import org.castella.engine.model.member.Stiffener;
import org.castella.engine.result.CheckId;
import org.castella.engine.result.Place;
import org.castella.engine.rules.check.Comparison;
import org.castella.engine.rules.opening.beam.LoadedOpenings;
import org.castella.engine.rules.opening.beam.OpeningResistances;
import org.castella.engine.rules.opening.checks.CheckSink;
import org.castella.engine.rules.opening.checks.OpeningChecks;
import org.castella.engine.rules.opening.common.OpeningForces;
import org.castella.engine.rules.opening.common.OpeningWords;
import org.castella.engine.rules.opening.common.Side;
import org.castella.engine.rules.opening.tees.StiffenerAnchorage;
import org.jspecify.annotations.Nullable;

/** Finds a stiffener or a filled cell that would mend a failed check, and proves it by making the checks again. */
public final class Remedies {
    /** Flats by rising area: width and thickness. */
    private static final List<Stiffener> FLATS = List.of(
            flat(40, 6),
            flat(50, 8),
            flat(60, 10),
            flat(70, 12),
            flat(80, 12),
            flat(90, 15),
            flat(100, 15),
            flat(120, 20),
            flat(150, 25));

    /** An opening of this size, in mm, stands for the solid web when a filled cell is tried. */
    private static final double PINHOLE = 1e-3;

    private static final String NONE = "No stiffener or filled cell mends this: use a deeper or heavier section.";

    private final LoadedOpenings beam;

    public Remedies(LoadedOpenings beam) {
        this.beam = beam;
    }

    /** For every failed check at this opening. */
    public String atOpening(int index) {
        return stiffening(index)
                .or(() -> filling(index, index))
                .or(() -> filling(index - 1, index))
                .or(() -> filling(index, index + 1))
                .orElse(NONE);
    }

    /** For the post or end post before this opening. The cell under the higher shear is tried first. */
    public String beforeOpening(int index) {
        boolean nextFirst = index == 0 || (index < beam.openings().size() && shear(index) > shear(index - 1));
        int first = nextFirst ? index : index - 1;
        int second = nextFirst ? index - 1 : index;
        int further = nextFirst ? index + 1 : index - 2;
        return filling(first, first)
                .or(() -> filling(second, second))
                .or(() -> filling(index - 1, index))
                .or(() -> filling(Math.min(first, further), Math.max(first, further)))
                .orElse(NONE);
    }

    private double shear(int index) {
        return beam.placed(index).governing().stream()
                .mapToDouble(OpeningForces::shear)
                .max()
                .orElse(0);
    }

    private Optional<String> stiffening(int index) {
        Opening opening = beam.openings().get(index);
        Set<CheckId> failed = failures(sink -> OpeningChecks.atOpening(beam, index, sink));
        if (failed.contains(CheckId.OPENING_SHEAR)) {
            return Optional.empty();
        }
        Set<CheckId> failedBefore = failures(sink -> OpeningChecks.beforeOpening(beam, index, sink));
        Set<CheckId> failedAfter = failures(sink -> OpeningChecks.beforeOpening(beam, index + 1, sink));
        Stiffener present = opening.stiffener();
        Stream<Stiffener> kept = Stream.ofNullable(present)
                .map(flats -> new Stiffener(flats.width(), flats.thickness(), flats.sides(), flats.gap(), 0, 0));
        for (Stiffener size : Stream.concat(kept, FLATS.stream().filter(flats -> fits(flats, index)))
                .toList()) {
            StiffenerAnchorage anchorage = with(opening, size).anchorage(index).orElseThrow();
            Stiffener flats = anchorage.detailed();
            LoadedOpenings trial = with(opening, flats);
            if (anchorage.length() >= anchorage.leastLength()
                    && failures(sink -> OpeningChecks.atOpening(trial, index, sink))
                            .isEmpty()
                    && failedBefore.containsAll(failures(sink -> OpeningChecks.beforeOpening(trial, index, sink)))
                    && failedAfter.containsAll(failures(sink -> OpeningChecks.beforeOpening(trial, index + 1, sink)))) {
                return Optional.of("Stiffen " + beam.placed(index).place().label() + " with flats "
                        + Numbers.text(flats.width()) + " × " + Unit.MM.text(flats.thickness())
                        + (flats.sides() == 1 ? " on one side" : " on both sides") + " of the web, above and below it, "
                        + OpeningWords.details(flats) + ".");
            }
        }
        return Optional.empty();
    }

    /** On the stem clear of the fillets, and within the flanges' width. */
    private boolean fits(Stiffener flats, int index) {
        return Stream.of(Side.values())
                .map(side -> beam.placed(index)
                        .resistances()
                        .tees()
                        .tee(side)
                        .plates()
                        .shape())
                .allMatch(tee -> flats.gap() + flats.thickness() <= tee.depth() - tee.tf() - tee.r()
                        && 2 * flats.width() + tee.tw() <= tee.b());
    }

    private LoadedOpenings with(Opening opening, Stiffener flats) {
        return beam.changing(cell -> cell.x() == opening.x() ? cell.withStiffener(flats) : cell);
    }

    /** The wider post must pass, the solid section too, and the neighbours must fail in no new way. */
    private Optional<String> filling(int first, int last) {
        int count = beam.openings().size();
        if (first < 0 || last >= count) {
            return Optional.empty();
        }
        List<Opening> cells = beam.openings().subList(first, last + 1);
        LoadedOpenings trial = beam.changing(cell -> cells.contains(cell) ? cell.withFilled(true) : cell);
        boolean mended = failures(sink -> OpeningChecks.beforeOpening(trial, first, sink))
                        .isEmpty()
                && cells.stream().allMatch(this::passesWhenSolid)
                && (first == 0 || failsNoMore(first - 1, trial, first - 1))
                && (last == count - 1 || failsNoMore(last + 1, trial, first));
        return mended
                ? Optional.of("Fill "
                        + OpeningWords.named(
                                cells.stream().map(beam.web()::numberOf).toList()) + ".")
                : Optional.empty();
    }

    private boolean failsNoMore(int index, LoadedOpenings trial, int indexInTrial) {
        Set<CheckId> after = failures(sink -> OpeningChecks.atOpening(trial, indexInTrial, sink));
        return after.isEmpty()
                || failures(sink -> OpeningChecks.atOpening(beam, index, sink)).containsAll(after);
    }

    private boolean passesWhenSolid(Opening filled) {
        Opening pinhole = Opening.circular(filled.x(), PINHOLE);
        OpeningResistances solid = beam.perforated().resistances(pinhole, true);
        return beam.uls().stream()
                .map(span -> span.at(pinhole, 0))
                .allMatch(forces -> solid.bending().check(forces.centre()).utilisation() <= 1
                        && forces.shear() <= solid.shear().resistance().value());
    }

    private static Set<CheckId> failures(Consumer<CheckSink> checks) {
        Set<CheckId> failed = new HashSet<>();
        checks.accept(new CheckSink() {
            @Override
            public <S extends LoadState<S>> void make(
                    CheckId id, Place place, List<S> states, Function<S, @Nullable Comparison> compare) {
                for (S state : states) {
                    Comparison comparison = compare.apply(state);
                    if (comparison != null && !(comparison.utilisation() <= 1)) {
                        failed.add(id);
                        return;
                    }
                }
            }
        });
        return failed;
    }

    private static Stiffener flat(double width, double thickness) {
        return Stiffener.of(width, thickness, 2);
    }
}
