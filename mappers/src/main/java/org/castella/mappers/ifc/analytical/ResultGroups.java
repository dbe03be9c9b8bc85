package org.castella.mappers.ifc.analytical;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.castella.engine.forces.BarForces;
import org.castella.engine.forces.InternalForces;
import org.castella.engine.forces.LimitState;
import org.castella.engine.note.Note;
import org.castella.engine.note.Problems;
import org.castella.engine.stations.ExportedCase;
import org.castella.engine.stations.ExportedForces;
import org.castella.engine.stations.Rounding;
import org.castella.engine.structure.Fixity;
import org.castella.engine.structure.Load;
import org.castella.engine.structure.Vector3;
import org.castella.engine.trace.Unit;
import org.castella.exchange.ifc.Relation;
import org.castella.exchange.step.Entity;
import org.castella.exchange.step.StepException;
import org.castella.mappers.ifc.geometry.Frame;
import org.castella.mappers.ifc.source.IfcNote;
import org.castella.mappers.ifc.source.Source;

/** Reads the curve reactions of every result group into each bar's forces. */
final class ResultGroups {
    /** Shares of the largest moment that the loads may leave unexplained: as rounding, and with a warning. */
    private static final double ROUNDING = 0.02;

    private static final double MOST_DOUBT = 0.1;

    /** In Nmm: a doubt below this matters to no member. */
    private static final double LEAST_DOUBT = 1e5;

    /** About so many reactions are enough to find the file's convention. */
    private static final int SAMPLE = 2000;

    private final Source source;
    private final Frame world;
    private final Map<Entity, CurveMember> members;
    private final LoadGroups groups;
    private final Map<List<String>, List<Load>> loads = new HashMap<>();
    private final Map<String, List<ExportedCase>> cases = new LinkedHashMap<>();

    /** By bar, the first note of each kind. */
    private final Map<String, Map<IfcNote, Note>> notes = new HashMap<>();

    ResultGroups(Source source, Frame world, Map<Entity, CurveMember> members, LoadGroups groups) {
        this.source = source;
        this.world = world;
        this.members = members;
        this.groups = groups;
        for (Load load : groups.loads) {
            String bar = load instanceof Load.Point point
                    ? point.bar()
                    : load instanceof Load.Spread spread
                            ? spread.bar()
                            : load instanceof Load.SelfWeight weight ? weight.bar() : "";
            loads.computeIfAbsent(
                            List.of(load.loadCase(), load instanceof Load.Nodal ? "nodes" : "bars", bar),
                            key -> new ArrayList<>())
                    .add(load);
        }
    }

    Map<String, BarForces> read(Map<String, Fixity> supports, Problems problems) {
        Map<Entity, String> results = Names.of(source.file().all("IFCSTRUCTURALRESULTGROUP"));
        Map<Boolean, ConventionSearch> found = conventions(results.keySet(), supports);
        found.values().stream()
                .distinct()
                .forEach(search -> problems.add(IfcNote.IFC_SIGNS_FOUND
                        .note("The results are read as " + search.convention().description()
                                + (search.signKnown() ? ": no other reading balances the members' loads better." : "."))
                        .at(source.name())));
        boolean combined =
                results.keySet().stream().anyMatch(group -> limitState(group).isPresent());
        results.forEach((group, ownName) -> {
            String name = group.optionalRef(6).flatMap(groups::nameOf).orElse(ownName);
            for (Reaction reaction : reactions(group)) {
                add(reaction, group, name, Objects.requireNonNull(found.get(reaction.isAtEndsOnly())));
                if (!combined && group.symbol(7).equals("F")) {
                    note(
                            reaction.member(),
                            IfcNote.IFC_RESULTS_MISSING.note("The results of " + name
                                    + " are not linear, so they cannot be added to those of other cases."));
                }
            }
        });
        Map<String, BarForces> forces = new LinkedHashMap<>();
        for (CurveMember member : members.values()) {
            String bar = member.bar().name();
            if (cases.containsKey(bar) || notes.containsKey(bar)) {
                forces.put(
                        bar,
                        new ExportedForces(
                                cases.getOrDefault(bar, List.of()),
                                groups.combinations,
                                Rounding.NONE,
                                List.copyOf(notes.getOrDefault(bar, Map.of()).values())));
            }
        }
        return forces;
    }

    /** One for the reactions that are at the ends only, and one for the others: a program may write both. */
    private Map<Boolean, ConventionSearch> conventions(Set<Entity> results, Map<String, Fixity> supports) {
        Map<Boolean, List<ConventionSearch.Sample>> samples = new TreeMap<>();
        for (Entity group : results) {
            reactions(group).stream()
                    .collect(Collectors.groupingBy(Reaction::isAtEndsOnly))
                    .forEach((atEnds, some) -> {
                        List<ConventionSearch.Sample> taken = samples.computeIfAbsent(atEnds, key -> new ArrayList<>());
                        if (taken.size() < 3 || taken.size() * some.size() < SAMPLE) {
                            taken.add(sample(group, some));
                        }
                    });
        }
        Map<Boolean, ConventionSearch> found = new TreeMap<>();
        samples.forEach((atEnds, taken) -> found.put(atEnds, ConventionSearch.of(taken, supports)));
        return found;
    }

    private ConventionSearch.Sample sample(Entity group, List<Reaction> reactions) {
        Map<String, Vector3> nodal = new HashMap<>();
        factors(group)
                .forEach((name, factor) -> loads.getOrDefault(List.of(name, "nodes", ""), List.of()).stream()
                        .map(Load.Nodal.class::cast)
                        .forEach(load -> nodal.merge(load.node(), load.force().times(factor), Vector3::plus)));
        Set<String> whole = reactions.stream()
                .filter(Reaction::spansMember)
                .map(reaction -> reaction.member().bar().name())
                .collect(Collectors.toSet());
        Set<String> complete = new TreeSet<>();
        Set<String> partial = new HashSet<>();
        for (CurveMember member : members.values()) {
            (whole.contains(member.bar().name()) ? complete : partial)
                    .addAll(List.of(
                            member.bar().start().node(), member.bar().end().node()));
            partial.addAll(member.inner());
        }
        complete.removeAll(partial);
        return new ConventionSearch.Sample(reactions, nodal, complete);
    }

    /** Of several on one member, the one with the most places. Displacements and reactions per length are not forces in it. */
    private List<Reaction> reactions(Entity group) {
        Map<String, Reaction> byBar = new LinkedHashMap<>();
        for (Entity activity : source.file().related(group, Relation.GROUPED)) {
            for (Entity target : activity.is("IFCSTRUCTURALCURVEREACTION")
                    ? source.file().related(activity, Relation.ACTS_ON)
                    : List.<Entity>of()) {
                CurveMember member = members.get(target);
                if (member == null || member.line() == null) {
                    continue;
                }
                try {
                    Entity load = activity.ref(7);
                    if ((load.is("IFCSTRUCTURALLOADCONFIGURATION") ? load.refs(1) : List.of(load))
                            .stream().allMatch(Wrench::isSingle)) {
                        byBar.merge(
                                member.bar().name(),
                                Reaction.of(source, activity, member, world, statics(member, group)),
                                (first, second) ->
                                        second.places().size() > first.places().size() ? second : first);
                    }
                } catch (StepException fault) {
                    note(
                            member,
                            source.note(
                                    IfcNote.IFC_RESULTS_MISSING,
                                    "Some of its results cannot be read",
                                    fault,
                                    activity));
                }
            }
        }
        return List.copyOf(byBar.values());
    }

    private SpanStatics statics(CurveMember member, Entity group) {
        SpanStatics statics = new SpanStatics(member);
        factors(group)
                .forEach((name, factor) -> Stream.of("", member.bar().name())
                        .flatMap(bar -> loads.getOrDefault(List.of(name, "bars", bar), List.of()).stream())
                        .filter(load -> !(load instanceof Load.Uncarried || load instanceof Load.Temperature))
                        .forEach(load -> statics.add(load, factor)));
        return statics;
    }

    private void add(Reaction reaction, Entity group, String name, ConventionSearch search) {
        CurveMember member = reaction.member();
        Convention reading = search.convention();
        Rebuilt rebuilt = Rebuilt.of(reaction, reading);
        LimitState limitState = limitState(group).orElse(null);
        List<ExportedCase> own = cases.computeIfAbsent(member.bar().name(), key -> new ArrayList<>());
        own.add(ExportedCase.concurrent(name, limitState, rebuilt.stations()));
        if (!search.signKnown()) {
            note(
                    member,
                    IfcNote.IFC_SIGNS_ASSUMED.note(
                            "Equilibrium does not show which way it bends; its loads are taken to act downwards."));
        }
        if (!search.axialKnown() && Math.abs(reading.read(reaction, 0).n()) > 1) {
            InternalForces signs = reading.signs();
            InternalForces other =
                    new InternalForces(-signs.n(), signs.vy(), signs.vz(), signs.mx(), signs.my(), signs.mz());
            if (limitState != null) {
                own.add(ExportedCase.concurrent(
                        name,
                        limitState,
                        Rebuilt.of(reaction, new Convention(reading.global(), reading.onEnds(), other))
                                .stations()));
            }
            note(
                    member,
                    (limitState == null ? IfcNote.IFC_RESULTS_UNBALANCED : IfcNote.IFC_SIGNS_ASSUMED)
                            .note("Equilibrium does not show whether its axial force is tension or compression"
                                    + (limitState == null ? "." : "; both are checked.")));
        }
        boolean uncarried = factors(group).keySet().stream()
                .anyMatch(loadCase -> loads.getOrDefault(List.of(loadCase, "bars", ""), List.of()).stream()
                        .anyMatch(Load.Uncarried.class::isInstance));
        // With no load known, the stations go on as they are, and are judged like a table's.
        if (rebuilt.doubt() > Math.max(LEAST_DOUBT, ROUNDING * rebuilt.peak())
                && (uncarried || !reaction.statics().isEmpty())) {
            note(
                    member,
                    (rebuilt.doubt() > MOST_DOUBT * rebuilt.peak()
                                    ? IfcNote.IFC_RESULTS_UNBALANCED
                                    : IfcNote.IFC_RESULTS_APPROXIMATE)
                            .note("Under " + name + " its results do not balance its own loads"
                                    + (uncarried ? ", and the case has loads that bars do not carry" : "")
                                    + ": the moment between the given points is in doubt by "
                                    + Unit.KNM.text(rebuilt.doubt()) + ", against " + Unit.KNM.text(rebuilt.peak())
                                    + " at most."));
        }
    }

    private Map<String, Double> factors(Entity group) {
        return group.optionalRef(6).map(groups::factorsOf).orElse(Map.of());
    }

    /** Empty for a simple load case, unless its name says that it holds design loads. */
    private static Optional<LimitState> limitState(Entity group) {
        Entity loadGroup = group.optionalRef(6).orElse(group);
        Optional<LimitState> stated = LoadGroups.statedLimitState(loadGroup);
        return LoadGroups.isCombination(loadGroup)
                ? stated.or(() -> Optional.of(LimitState.ULS))
                : stated.filter(LimitState.ULS::equals);
    }

    private void note(CurveMember member, Note note) {
        notes.computeIfAbsent(member.bar().name(), key -> new EnumMap<>(IfcNote.class))
                .putIfAbsent((IfcNote) note.kind(), note.place().isEmpty() ? note.at(source.name()) : note);
    }
}
