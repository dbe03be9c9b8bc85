package org.castella.engine.tasks.submodel;

import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.castella.engine.base.note.Note;
import org.castella.engine.base.note.Spelling;
import org.castella.engine.base.settings.Settings;
import org.castella.engine.model.forces.ForceDiagram;
import org.castella.engine.model.forces.InternalForces;
import org.castella.engine.model.input.LoadedModel;
import org.castella.engine.model.member.Member;
import org.castella.engine.model.section.TeeSection;
import org.castella.engine.model.structure.Bar;
import org.castella.engine.model.structure.Combination;
import org.castella.engine.model.structure.LoadCase;
import org.castella.engine.model.structure.Structure;
import org.castella.engine.result.OriginalCheck;
import org.castella.engine.result.Results;
import org.castella.engine.result.VierendeelView;

/**
 * Vierendeel models as a frame of plain bars. It has no offsets, and its loads are nodal, point or spread loads in
 * global axes, or uniform temperatures. A plane frame is also held out of its plane at every node.
 *
 * @param parts the bars that stand for the members, links included
 * @param results our own forces in those bars' axes, by combination and then by bar
 */
public record Submodel(
        Structure structure,
        Numbering numbers,
        List<Part> parts,
        List<Source> members,
        Map<String, Map<String, ForceDiagram>> results,
        Settings settings,
        List<Note> notes) {
    /**
     * What a bar stands for.
     *
     * @param element the Vierendeel model's bar of which it is the whole or a length; empty for a link
     * @param from where it starts along that bar
     */
    public record Part(String bar, String member, VierendeelView.Role role, String element, double from, double to) {}

    /**
     * A member that was replaced.
     *
     * @param peaks its largest forces by combination, as sizes, for comparison with what comes back
     * @param checks those that cannot be made again without the rest of the structure
     * @param doubts the warnings on its original results, which still apply when the forces come back
     */
    public record Source(
            Member member, Map<String, InternalForces> peaks, List<OriginalCheck> checks, List<Note> doubts) {}

    /**
     * Numbers for the programs that have no names. A name that is a number keeps it; the others start well above all of
     * those.
     */
    public record Numbering(
            Map<String, Integer> nodes,
            Map<String, Integer> bars,
            Map<String, Integer> cases,
            Map<String, Integer> combinations) {
        private static final int BLOCK = 1000;
        private static final Pattern NUMBER = Pattern.compile("[1-9]\\d{0,7}");

        static Numbering of(Structure written, Structure users) {
            List<String> cases = written.cases().stream().map(LoadCase::name).toList();
            List<String> combinations =
                    written.combinations().stream().map(Combination::name).toList();
            int first = above(Stream.of(
                            cases,
                            combinations,
                            users.cases().stream().map(LoadCase::name).toList())
                    .flatMap(List::stream));
            Map<String, Integer> ofCases = numbered(cases, first, Set.of());
            return new Numbering(
                    numbered(
                            written.nodes().keySet(),
                            above(Stream.concat(
                                    users.nodes().keySet().stream(),
                                    users.bars().values().stream()
                                            .flatMap(bar -> Stream.of(
                                                    bar.start().node(),
                                                    bar.end().node())))),
                            Set.of()),
                    numbered(written.bars().keySet(), above(users.bars().keySet().stream()), Set.of()),
                    ofCases,
                    numbered(combinations, first + cases.size(), ofCases.keySet()));
        }

        public int node(String name) {
            return Objects.requireNonNull(nodes.get(name), name);
        }

        public int bar(String name) {
            return Objects.requireNonNull(bars.get(name), name);
        }

        public int loadCase(String name) {
            return Objects.requireNonNull(cases.get(name), name);
        }

        public int combination(String name) {
            return Objects.requireNonNull(combinations.get(name), name);
        }

        private static int above(Stream<String> names) {
            return (names.filter(NUMBER.asMatchPredicate())
                                                    .mapToInt(Integer::parseInt)
                                                    .max()
                                                    .orElse(0)
                                            / BLOCK
                                    + 1)
                            * BLOCK
                    + 1;
        }

        private static Map<String, Integer> numbered(Collection<String> names, int first, Set<String> taken) {
            Map<String, Integer> numbers = new LinkedHashMap<>();
            int next = first;
            for (String name : names) {
                numbers.put(
                        name,
                        NUMBER.matcher(name).matches() && !taken.contains(name) ? Integer.parseInt(name) : next++);
            }
            return numbers;
        }
    }

    /** For a format that cannot say which bars take only tension. */
    public Submodel withoutTensionOnly() {
        List<String> ties = structure.bars().values().stream()
                .filter(Bar::tensionOnly)
                .map(bar -> String.valueOf(numbers.bar(bar.name())))
                .toList();
        Note omitted = SubmodelNote.SUBMODEL_OMITS.note(
                "The file does not say that bar " + Spelling.listed(ties) + " takes only tension.");
        return ties.isEmpty()
                ? this
                : new Submodel(
                        structure,
                        numbers,
                        parts,
                        members,
                        results,
                        settings,
                        Stream.concat(notes.stream(), Stream.of(omitted)).toList());
    }

    /** For a format whose upright tee has no root radius. */
    public Submodel withSquareTees() {
        Structure squared = structure.withBars(structure.bars().values().stream()
                .map(bar -> bar.section() instanceof TeeSection tee
                        ? bar.withSection(WrittenSections.square(tee), bar.material())
                        : bar)
                .toList());
        return new Submodel(
                squared,
                numbers,
                parts,
                members,
                results,
                settings,
                Stream.concat(
                                notes.stream(),
                                members.stream()
                                        .flatMap(source ->
                                                WrittenSections.effectOfSquaring(source.member(), settings).stream()))
                        .toList());
    }

    /** Each perforated member alone, on two supports, under the combinations that govern it. */
    public static Submodel alone(Results checked) {
        return new SeparateMembers(checked).build();
    }

    /** The whole frame, with the perforated ones of the checked members replaced. */
    public static Submodel inFrame(Results checked, LoadedModel whole) {
        return new WholeFrame(checked, whole).build();
    }
}
