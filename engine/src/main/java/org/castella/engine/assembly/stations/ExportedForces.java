package org.castella.engine.assembly.stations;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.castella.engine.base.note.Note;
import org.castella.engine.base.note.Spelling;
import org.castella.engine.base.trace.Numbers;
import org.castella.engine.base.trace.Unit;
import org.castella.engine.mechanics.analysis.Diagrams;
import org.castella.engine.model.forces.BarForces;
import org.castella.engine.model.forces.ForceDiagram;
import org.castella.engine.model.forces.InternalForces;
import org.castella.engine.model.forces.LimitState;
import org.castella.engine.model.forces.Loading;
import org.castella.engine.model.structure.Combination;

/**
 * One bar's forces as an analysis program printed them, at a few points. Between the points, shear and moment follow
 * from equilibrium; the axial force and the torque are straight.
 *
 * @param combinations those of the model; one that was not exported is made from its cases, if they were
 * @param notes what the importer assumed
 * @param loads those that the export lists on the bar
 * @param foreign the combinations of the export's other models, under which the bar is not expected to have forces
 */
public record ExportedForces(
        List<ExportedCase> cases,
        List<Combination> combinations,
        Rounding rounding,
        List<Note> notes,
        StatedLoads loads,
        Set<String> foreign)
        implements BarForces {
    public ExportedForces(
            List<ExportedCase> cases, List<Combination> combinations, Rounding rounding, List<Note> notes) {
        this(cases, combinations, rounding, notes, StatedLoads.NONE, Set.of());
    }

    public ExportedForces {
        cases = List.copyOf(cases);
        combinations = List.copyOf(combinations);
        notes = List.copyOf(notes);
        foreign = Set.copyOf(foreign);
    }

    public static ExportedForces of(List<ExportedCase> cases, Rounding rounding, List<Note> notes) {
        return new ExportedForces(cases, List.of(), rounding, notes);
    }

    /** With the combinations that all the inputs together define. */
    public ExportedForces combinedBy(List<Combination> all) {
        return new ExportedForces(cases, all, rounding, notes, loads, foreign);
    }

    public ExportedForces withLoads(StatedLoads stated) {
        return new ExportedForces(cases, combinations, rounding, notes, stated, foreign);
    }

    /** As those of one of several models. The combinations that it does not have by now are the others'. */
    public ExportedForces among(List<Combination> all) {
        Set<String> others = new HashSet<>();
        all.forEach(combination -> others.add(combination.name()));
        combinations.forEach(combination -> others.remove(combination.name()));
        return new ExportedForces(cases, combinations, rounding, notes, loads, others);
    }

    /** Whether every case has a station at this point of a bar of that length. */
    public boolean canBeCutAt(double x, double length) {
        return cases.stream()
                .allMatch(exported -> !ForcesOfPart.rowsAt(exported.stations().along(length), x)
                        .isEmpty());
    }

    /** Those of a part of a bar of that length, whose ends are the bar's or points at which it can be cut. */
    public ExportedForces between(double from, double to, double length) {
        return new ExportedForces(
                cases.stream()
                        .map(exported -> ForcesOfPart.between(exported, from, to, length))
                        .toList(),
                combinations,
                rounding,
                notes,
                ForcesOfPart.between(loads, from, to),
                foreign);
    }

    /** Joins the stations of forces that act together. */
    private interface Filling {
        List<ForceDiagram> diagrams(
                List<Station> stations, double length, Rounding rounding, String name, GravestNotes remarks);
    }

    @Override
    public Diagrams along(double length) {
        return along(length, ConcurrentDiagrams::diagrams);
    }

    /** With point loads wherever the stations are too few to rule them out. A load up to this intensity, in N/mm, stays spread. */
    public BarForces withPointLoads(double leastIntensity) {
        return length -> along(
                length,
                (stations, whole, digits, name, remarks) ->
                        List.of(ConcurrentDiagrams.lumped(stations, whole, digits, leastIntensity)));
    }

    /** How far from its start the bar's first station lies. */
    public double firstStation(double length) {
        return cases.stream()
                .mapToDouble(
                        exported -> exported.stations().along(length).get(0).x())
                .min()
                .orElse(0);
    }

    /**
     * The longest that a bar may be whose stations are shares of its length, and whose steel has this length. Its ends may lie
     * inside what it meets, unless the slope of its moments shows that they do not.
     */
    public double longestLength(double steel) {
        double rise = 0;
        double shear = 0;
        double doubt = 0;
        for (ExportedCase exported : cases) {
            if (exported.form() == ExportedCase.Form.CONCURRENT
                    && exported.stations().reach() == 0) {
                List<Station> stations = exported.stations().along(1);
                for (int i = 1; i < stations.size(); i++) {
                    InternalForces a = stations.get(i - 1).forces();
                    InternalForces b = stations.get(i).forces();
                    double share = stations.get(i).x() - stations.get(i - 1).x();
                    rise += Math.abs(b.my() - a.my());
                    shear += Math.abs(a.vz() + b.vz()) / 2 * share;
                    doubt += (Math.abs(a.vz() - b.vz()) / 2 + rounding.force()) * share;
                }
            }
        }
        double longest = steel + EndStations.endZone(steel);
        return shear > doubt ? Math.max(steel, Math.min(longest, rise / shear)) : longest;
    }

    private Diagrams along(double length, Filling filling) {
        if (!(length > 4 * Interval.ONE_POINT)) {
            return new Diagrams(
                    List.of(),
                    List.of(StationNote.FORCES_INCOMPLETE.note("The bar is only " + Unit.MM.text(length) + " long.")));
        }
        GravestNotes remarks = new GravestNotes();
        List<Loading> loadings = new ArrayList<>();
        for (ExportedCase exported : cases) {
            if (exported.limitState() != null) {
                loadings.addAll(rebuilt(exported, exported.limitState(), length, filling, remarks));
            }
        }
        loadings.addAll(superposed(length, filling, remarks));
        List<ExportedCase> simple =
                cases.stream().filter(exported -> exported.limitState() == null).toList();
        if (!simple.isEmpty() && loadings.stream().noneMatch(loading -> loading.limitState() == LimitState.ULS)) {
            simple.forEach(exported -> loadings.addAll(rebuilt(exported, LimitState.ULS, length, filling, remarks)));
            remarks.add(
                    StationNote.SIMPLE_CASES_ONLY,
                    0,
                    () -> "The export has no ULS combination. Its simple load cases ("
                            + Spelling.listed(
                                    simple.stream().map(ExportedCase::name).toList())
                            + ") were checked one by one without factors, which cannot show that the member is safe.");
        }
        return new Diagrams(
                loadings,
                Stream.concat(notes.stream().filter(this::stillHolds), remarks.notes().stream())
                        .toList());
    }

    /** The project file, or EN 1990, may give the persistent combinations that the export lacks. */
    private boolean stillHolds(Note note) {
        return note.kind() != StationNote.ONLY_ACCIDENTAL
                || combinations.stream()
                        .noneMatch(one -> one.limitState() == LimitState.ULS
                                && one.isFactored()
                                && cases.stream()
                                        .map(ExportedCase::name)
                                        .toList()
                                        .containsAll(one.factors().keySet()));
    }

    private List<Loading> rebuilt(
            ExportedCase exported, LimitState limitState, double length, Filling filling, GravestNotes remarks) {
        String name = exported.name();
        List<Station> stations = EndStations.of(exported.stations().along(length), length, name, remarks);
        if (exported.form() == ExportedCase.Form.CONCURRENT) {
            return loadings(
                    name,
                    limitState,
                    byLoads(loads.of(name), filling).diagrams(stations, length, rounding, name, remarks));
        }
        remarks.add(
                StationNote.ENVELOPE_FORCES,
                limitState == LimitState.ULS ? 1 : 0,
                () -> "The forces under " + name
                        + " are an envelope and do not act together. Each extreme was combined with the extremes of the others, and loads between the points were taken as spread.");
        return loadings(name, limitState, EnvelopeDiagrams.diagrams(stations, length));
    }

    private List<Loading> superposed(double length, Filling filling, GravestNotes remarks) {
        Map<String, ExportedCase> byName = new HashMap<>();
        Set<String> exportedCombinations = new HashSet<>();
        for (ExportedCase exported : cases) {
            if (exported.limitState() != null) {
                exportedCombinations.add(exported.name());
            }
            if (exported.form() == ExportedCase.Form.CONCURRENT
                    && (exported.limitState() == null || !byName.containsKey(exported.name()))) {
                byName.put(exported.name(), exported);
            }
        }
        List<Loading> loadings = new ArrayList<>();
        List<String> made = new ArrayList<>();
        List<String> missing = new ArrayList<>();
        for (Combination combination : combinations) {
            String name = combination.name();
            if (exportedCombinations.contains(name) || combination.factors().isEmpty()) {
                continue;
            }
            if (!byName.keySet().containsAll(combination.factors().keySet())) {
                if (combination.source() == Combination.Source.GENERATED) {
                    // Castella's own choice of combinations is no safer than its worst, so none may be missing.
                    remarks.add(
                            StationNote.CASE_NOT_SUMMABLE,
                            0,
                            () -> "The export has no forces that act together for this bar under the case "
                                    + Spelling.listed(combination.factors().keySet().stream()
                                            .filter(loadCase -> !byName.containsKey(loadCase))
                                            .toList())
                                    + ", so " + name + " cannot be added up.");
                } else if (combination.limitState() == LimitState.ULS && !foreign.contains(name)) {
                    missing.add(name);
                }
                continue;
            }
            List<Superposition.Share> shares = combination.factors().entrySet().stream()
                    .map(factor -> new Superposition.Share(
                            EndStations.of(
                                    Objects.requireNonNull(byName.get(factor.getKey()))
                                            .stations()
                                            .along(length),
                                    length,
                                    factor.getKey(),
                                    remarks),
                            factor.getValue()))
                    .toList();
            Rounding summed = rounding.times(shares.stream()
                    .mapToDouble(share -> Math.abs(share.factor()))
                    .sum());
            loadings.addAll(loadings(
                    name,
                    combination.limitState(),
                    byLoads(loads.sum(combination.factors()), filling)
                            .diagrams(Superposition.of(shares, length, rounding), length, summed, name, remarks)));
            made.add(name);
        }
        if (!made.isEmpty()) {
            remarks.add(
                    StationNote.CASES_SUPERPOSED,
                    0,
                    () -> "The forces under " + Spelling.listed(made) + " were added up from the exported load cases.");
        }
        if (!missing.isEmpty()) {
            remarks.add(
                    StationNote.COMBINATION_NOT_EXPORTED,
                    0,
                    () -> "The export has no forces for this bar under the ULS combination " + Spelling.listed(missing)
                            + ".");
        }
        return loadings;
    }

    /** From the stated loads where they explain the stations, and else in the given way. */
    private static Filling byLoads(Optional<List<StatedLoads.BarLoad>> stated, Filling otherwise) {
        if (stated.isEmpty()) {
            return otherwise;
        }
        return (stations, length, digits, name, remarks) -> {
            Optional<ForceDiagram> fitted = DiagramFromLoads.of(stations, length, digits, stated.get());
            if (fitted.isEmpty()) {
                remarks.add(
                        StationNote.LOADS_DISAGREE,
                        0,
                        () -> "Under " + name + ", the table of loads does not explain the forces, and was not used.");
                return otherwise.diagrams(stations, length, digits, name, remarks);
            }
            if (!stated.get().isEmpty()) {
                remarks.add(
                        StationNote.LOADS_FROM_TABLE,
                        0,
                        () ->
                                "Between the stations, the forces follow from the table of loads where it agrees with them.");
            }
            return List.of(fitted.get());
        };
    }

    private static List<Loading> loadings(String name, LimitState limitState, List<ForceDiagram> diagrams) {
        return diagrams.stream()
                .map(diagram -> Loading.imported(name, limitState, diagram))
                .toList();
    }

    /** For a bar whose length is not known: a note if the moment M_y rises where the shear is negative at both ends, or the reverse. */
    public Optional<Note> disagreementAtAnyLength() {
        for (ExportedCase exported : cases) {
            if (exported.form() == ExportedCase.Form.ENVELOPE
                    || exported.stations().reach() > 0) {
                continue;
            }
            List<Station> stations = exported.stations().along(1);
            for (int i = 1; i < stations.size(); i++) {
                InternalForces a = stations.get(i - 1).forces();
                InternalForces b = stations.get(i).forces();
                double rise = b.my() - a.my();
                if (Math.abs(rise) > 2 * rounding.moment()
                        && Math.max(Math.signum(rise) * a.vz(), Math.signum(rise) * b.vz()) < -rounding.force()) {
                    return Optional.of(StationNote.SHEAR_MOMENT_DISAGREE.note("Under " + exported.name() + ", between "
                            + Numbers.text(stations.get(i - 1).x()) + " and "
                            + Numbers.text(stations.get(i).x()) + " of the length, the shear goes from "
                            + Unit.KN.text(a.vz()) + " to " + Unit.KN.text(b.vz())
                            + ", but M_y changes the other way, by " + Unit.KNM.text(rise)
                            + ". No length of bar can reconcile them."));
                }
            }
        }
        return Optional.empty();
    }
}
