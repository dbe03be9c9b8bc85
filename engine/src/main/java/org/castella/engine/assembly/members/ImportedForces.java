package org.castella.engine.assembly.members;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.castella.engine.base.note.Note;
import org.castella.engine.base.note.Spelling;
import org.castella.engine.base.trace.Unit;
import org.castella.engine.model.forces.BarForces;
import org.castella.engine.model.forces.Component;
import org.castella.engine.model.forces.ForceDiagram;
import org.castella.engine.model.forces.InternalForces;
import org.castella.engine.model.forces.LimitState;
import org.castella.engine.model.forces.Loading;
import org.castella.engine.model.input.LoadedMember;
import org.castella.engine.model.member.BarSpan;
import org.castella.engine.model.member.Member;
import org.castella.engine.model.structure.Bar;
import org.castella.engine.model.structure.Connections;
import org.jspecify.annotations.Nullable;

/** Joins the imported forces of a member's bars into the member's. */
public final class ImportedForces {
    /** A step in the moment at a joint of two bars, over the largest moment, beyond which it is no rounding. */
    private static final double LEAST_JUMP = 0.05;

    private static final double LEAST_MOMENT = 1e5;

    /** The order in which the readings of neighbouring bars are paired. */
    public static final Comparator<ForceDiagram> HOGGING_TO_SAGGING = Comparator.comparing(
            diagram -> diagram.at(diagram.length() / 2),
            Comparator.comparingDouble(InternalForces::n)
                    .thenComparingDouble(InternalForces::my)
                    .thenComparingDouble(InternalForces::vz));

    private record Key(String combination, LimitState limitState) {}

    private ImportedForces() {}

    public static LoadedMember load(Member member, Map<String, BarForces> forces, Connections connections) {
        if (member.length() == 0 || member.bars().stream().noneMatch(span -> forces.containsKey(span.bar()))) {
            return LoadedMember.of(member, List.of());
        }
        List<Note> notes = new ArrayList<>();
        List<Map<Key, List<Loading>>> ofBars = member.bars().stream()
                .map(span -> readings(
                        span,
                        forces.get(span.bar()),
                        note -> notes.add(member.bars().size() == 1 ? note : ofBar(span, note))))
                .toList();
        Set<Key> keys = new LinkedHashSet<>();
        ofBars.forEach(bar -> keys.addAll(bar.keySet()));
        for (int i = 0; i < ofBars.size(); i++) {
            Map<Key, List<Loading>> bar = ofBars.get(i);
            List<String> missing = keys.stream()
                    .filter(key -> !bar.containsKey(key))
                    .map(Key::combination)
                    .toList();
            if (!missing.isEmpty()) {
                notes.add(AssemblyNote.COMBINATION_MISSING.note("Bar "
                        + member.bars().get(i).bar() + " has no forces under " + Spelling.listed(missing) + "."));
            }
        }
        List<Loading> loadings = new ArrayList<>();
        List<Loading> concurrent = new ArrayList<>();
        for (Key key : keys) {
            List<Loading> joined = joined(key, member.bars(), ofBars);
            loadings.addAll(joined);
            if (joined.size() == 1 && ofBars.stream().allMatch(bar -> bar.containsKey(key))) {
                concurrent.addAll(joined);
            }
        }
        jump(member, concurrent, connections).ifPresent(notes::add);
        return LoadedMember.of(member.noting(notes), loadings);
    }

    /** The member's loadings alone, from another reading of its bars' forces. */
    public static List<Loading> loadings(Member member, Function<String, BarForces> forces) {
        List<Map<Key, List<Loading>>> ofBars = member.bars().stream()
                .map(span -> readings(span, forces.apply(span.bar()), note -> {}))
                .toList();
        return ofBars.stream()
                .flatMap(bar -> bar.keySet().stream())
                .distinct()
                .flatMap(key -> joined(key, member.bars(), ofBars).stream())
                .toList();
    }

    /** A bar's notes measure from its own start, not from the member's. */
    private static Note ofBar(BarSpan span, Note note) {
        return note.message().contains("x = ")
                ? new Note(
                        note.kind(), "Bar " + span.bar() + " (x from its own start): " + note.message(), note.place())
                : note;
    }

    private static Map<Key, List<Loading>> readings(BarSpan span, @Nullable BarForces forces, Consumer<Note> notes) {
        Map<Key, List<Loading>> readings = new LinkedHashMap<>();
        if (forces != null) {
            BarForces.Diagrams diagrams = forces.along(span.length());
            diagrams.notes().forEach(notes);
            for (Loading loading : diagrams.loadings()) {
                Loading turned = span.reversed() || span.turned()
                        ? loading.withDiagram(span.inMemberAxes(loading.diagram()))
                                .withKnownLoads(null)
                        : loading;
                readings.computeIfAbsent(new Key(loading.combination(), loading.limitState()), key -> new ArrayList<>())
                        .add(turned);
            }
        }
        return readings;
    }

    /**
     * A bar may have several readings under one combination. They are sorted from hogging to sagging and joined in that
     * order, so that none is lost.
     */
    private static List<Loading> joined(Key key, List<BarSpan> spans, List<Map<Key, List<Loading>>> ofBars) {
        if (spans.size() == 1) {
            return ofBars.get(0).getOrDefault(key, List.of());
        }
        List<List<ForceDiagram>> parts = new ArrayList<>();
        for (int i = 0; i < spans.size(); i++) {
            List<Loading> readings = ofBars.get(i).get(key);

            parts.add(
                    readings == null
                            ? List.of(ForceDiagram.none(spans.get(i).length()))
                            : readings.stream()
                                    .map(Loading::diagram)
                                    .sorted(HOGGING_TO_SAGGING)
                                    .toList());
        }
        int count = parts.stream().mapToInt(List::size).max().orElse(0);
        return IntStream.range(0, count)
                .mapToObj(reading -> Loading.imported(
                        key.combination(),
                        key.limitState(),
                        ForceDiagram.joined(parts.stream()
                                .map(part -> part.get(reading * part.size() / count))
                                .toList())))
                .toList();
    }

    /** Where no other bar comes in, a jump in the moment betrays a bar that was taken the wrong way round. */
    private static Optional<Note> jump(Member member, List<Loading> loadings, Connections connections) {
        for (int i = 1; i < member.bars().size(); i++) {
            BarSpan span = member.bars().get(i);
            Bar bar = connections.structure().bar(span.bar());
            if (connections
                            .barsAt((span.reversed() ? bar.end() : bar.start()).node())
                            .size()
                    > 2) {
                continue;
            }
            for (Loading loading : loadings) {
                double before = loading.diagram().before(span.start()).my();
                double after = loading.diagram().after(span.start()).my();
                if (Math.abs(after - before)
                        > Math.max(
                                LEAST_MOMENT,
                                LEAST_JUMP
                                        * Math.abs(loading.diagram()
                                                .peak(Component.MY)
                                                .value()))) {
                    return Optional.of(AssemblyNote.MOMENT_JUMPS.note(
                            "Where bars " + member.bars().get(i - 1).bar() + " and " + span.bar()
                                    + " meet, the moment jumps from " + Unit.KNM.text(before) + " to "
                                    + Unit.KNM.text(after) + " under " + loading.combination() + "."));
                }
            }
        }
        return Optional.empty();
    }
}
