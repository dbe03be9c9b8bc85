package org.castella.engine.assembly.members;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.castella.engine.base.note.Problems;
import org.castella.engine.base.note.Spelling;
import org.castella.engine.base.trace.Unit;
import org.castella.engine.model.input.MemberDescription;
import org.castella.engine.model.input.Model;
import org.castella.engine.model.input.Title;
import org.castella.engine.model.input.Voids;
import org.castella.engine.model.material.OtherMaterial;
import org.castella.engine.model.section.OtherSection;
import org.castella.engine.model.structure.Bar;
import org.castella.engine.model.structure.Combination;
import org.castella.engine.model.structure.LoadCase;
import org.castella.engine.model.structure.Structure;

/** Makes one model of what several files say. Each adds what the others lack; a contradiction is an error. */
public final class ModelMerge {
    /** Two statements of a place or a length agree to within this, in mm. */
    private static final double SAME = 10;

    private ModelMerge() {}

    public static Model of(Model first, Model second, Problems problems) {
        List<String> twice = second.forces().keySet().stream()
                .filter(first.forces()::containsKey)
                .toList();
        if (!twice.isEmpty()) {
            problems.add(AssemblyNote.MODELS_CLASH.note(
                    "Files of two kinds both give forces for bar " + Spelling.listed(twice) + "."));
        }
        return new Model(
                second.title().equals(Title.NONE) ? first.title() : second.title(),
                first.settings().overriddenBy(second.settings()),
                structure(first.structure(), second.structure(), problems),
                union(first.forces(), second.forces()),
                descriptions(first.descriptions(), second.descriptions()),
                both(first.physicalMembers(), second.physicalMembers()),
                first.aliases().overriddenBy(second.aliases()),
                first.exclusions().and(second.exclusions()),
                // One reader takes all the files that have geometry.
                second.voids().equals(Voids.NONE) ? first.voids() : second.voids());
    }

    /**
     * A later file may add to a description or override it. Two of one name in the same file are both kept, and the
     * assembler refuses them.
     */
    private static List<MemberDescription> descriptions(List<MemberDescription> first, List<MemberDescription> second) {
        List<MemberDescription> all = new ArrayList<>(first);
        Map<String, Integer> open = new HashMap<>();
        IntStream.range(0, first.size()).forEach(i -> open.put(first.get(i).name(), i));
        for (MemberDescription later : second) {
            Integer index = open.remove(later.name());
            if (index == null) {
                all.add(later);
                continue;
            }
            MemberDescription earlier = first.get(index);
            if (!earlier.bars().isEmpty()
                    && later.bars().isEmpty()
                    && !later.loads().isEmpty()) {
                // As when a sub-model's results come back together with the project file that it was made from.
                all.set(
                        index,
                        earlier.noting(AssemblyNote.BEAM_LEFT_OUT.note("It is made of bars at " + earlier.place()
                                + ", so the free-standing beam of that name at " + later.place()
                                + " was left out, with its loads.")));
                continue;
            }
            MemberDescription merged = earlier.overriddenBy(later);
            boolean replaced =
                    (!earlier.openings().isEmpty() && !later.openings().isEmpty())
                            || (earlier.section() != null && later.section() != null)
                            || (!earlier.loads().isEmpty() && !later.loads().isEmpty());
            all.set(
                    index,
                    replaced
                            ? merged.noting(
                                    AssemblyNote.DESCRIPTION_REPLACED.note("The section, openings or loads given at "
                                            + earlier.place() + " were replaced by those at " + later.place() + "."))
                            : merged);
        }
        return all;
    }

    static Structure structure(Structure first, Structure second, Problems problems) {
        List<String> moved = second.nodes().entrySet().stream()
                .filter(node -> first.nodes()
                                .getOrDefault(node.getKey(), node.getValue())
                                .minus(node.getValue())
                                .length()
                        > SAME)
                .map(Map.Entry::getKey)
                .toList();
        if (!moved.isEmpty()) {
            problems.add(AssemblyNote.MODELS_CLASH.note(
                    "The files put node " + Spelling.listed(moved) + " in different places."));
        }
        Map<String, Bar> bars = new LinkedHashMap<>(first.bars());
        second.bars()
                .forEach((name, bar) ->
                        bars.merge(name, bar, (known, added) -> bar(first, known, second, added, problems)));
        return new Structure(
                second.plane() == Structure.Plane.SPACE ? first.plane() : second.plane(),
                union(first.nodes(), second.nodes()),
                bars,
                union(first.supports(), second.supports()),
                named(first.cases(), second.cases(), LoadCase::name),
                both(first.loads(), second.loads()),
                named(first.combinations(), second.combinations(), Combination::name));
    }

    private static Bar bar(Structure first, Bar known, Structure second, Bar added, Problems problems) {
        double length = first.length(known);
        double other = second.length(added);
        if (length > 0 && other > 0 && Math.abs(length - other) > SAME) {
            problems.add(AssemblyNote.MODELS_CLASH.note("Bar " + known.name() + " is " + Unit.MM.text(length)
                    + " long in one file and " + Unit.MM.text(other) + " in another."));
        }
        boolean knownHasSection = !(known.section() instanceof OtherSection);
        if (knownHasSection
                && !(added.section() instanceof OtherSection)
                && Math.abs(known.section().properties().iy()
                                        / added.section().properties().iy()
                                - 1)
                        > 0.1) {
            problems.add(AssemblyNote.MODELS_CLASH.note(
                    "Bar " + known.name() + " is " + known.section().name() + " in one file and "
                            + added.section().name() + " in another."));
        }
        Bar placed = first.line(known).isEmpty()
                        && (second.line(added).isPresent()
                                || known.start().node().isEmpty())
                ? added
                : known;
        return new Bar(
                known.name(),
                placed.start(),
                placed.end(),
                knownHasSection || added.section().name().isEmpty() ? known.section() : added.section(),
                known.material() instanceof OtherMaterial
                                && !added.material().name().isEmpty()
                        ? added.material()
                        : known.material(),
                placed.gamma(),
                Math.max(length, other),
                both(known.ids(), added.ids()),
                both(known.notes(), added.notes()),
                known.tensionOnly() || added.tensionOnly(),
                known.labels().or(added.labels()));
    }

    private static <T> List<T> both(List<T> first, List<T> second) {
        return Stream.concat(first.stream(), second.stream()).toList();
    }

    /** Of two with one name, the second stands. */
    private static <T> List<T> named(List<T> first, List<T> second, Function<T, String> name) {
        Set<String> replaced = second.stream().map(name).collect(Collectors.toSet());
        return both(
                first.stream()
                        .filter(item -> !replaced.contains(name.apply(item)))
                        .toList(),
                second);
    }

    private static <T> Map<String, T> union(Map<String, T> first, Map<String, T> second) {
        Map<String, T> all = new LinkedHashMap<>(first);
        all.putAll(second);
        return all;
    }
}
