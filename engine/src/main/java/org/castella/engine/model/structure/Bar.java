package org.castella.engine.model.structure;

import io.soabase.recordbuilder.core.RecordBuilder;
import java.util.List;
import java.util.stream.Stream;
import org.castella.engine.base.note.Note;
import org.castella.engine.model.material.Material;
import org.castella.engine.model.section.Section;

/**
 * A bar of an analysis model. A table of forces may name a bar and say nothing else of it: its nodes are then empty
 * names, and its section and material are the unknown kinds.
 *
 * @param name unique in the structure
 * @param gamma in radians; see {@link Axes#of}
 * @param statedLength the length that the source gives, for a bar whose nodes are not placed; else zero
 * @param ids its identities in the inputs, such as IFC GlobalIds
 * @param notes what was assumed in reading it
 * @param tensionOnly whether it goes slack where it would be compressed
 */
@RecordBuilder
public record Bar(
        String name,
        End start,
        End end,
        Section section,
        Material material,
        double gamma,
        double statedLength,
        List<String> ids,
        List<Note> notes,
        boolean tensionOnly,
        Labels labels)
        implements BarBuilder.With {
    /** A bar that takes both tension and compression, and has no labels. */
    public Bar(
            String name,
            End start,
            End end,
            Section section,
            Material material,
            double gamma,
            double statedLength,
            List<String> ids,
            List<Note> notes) {
        this(name, start, end, section, material, gamma, statedLength, ids, notes, false, Labels.NONE);
    }

    /**
     * How a bar meets its node.
     *
     * @param fixity in the bar's axes
     * @param offset a rigid link from the node to the bar's end, in global axes
     */
    public record End(String node, Fixity fixity, Vector3 offset) {
        public static End rigid(String node) {
            return new End(node, Fixity.FIXED, Vector3.ZERO);
        }
    }

    public static Bar of(String name, String from, String to, Section section, Material material) {
        return new Bar(name, End.rigid(from), End.rigid(to), section, material, 0, 0, List.of(), List.of());
    }

    public Bar withSection(Section other, Material otherMaterial) {
        return withSection(other).withMaterial(otherMaterial);
    }

    public Bar withEnds(End newStart, End newEnd) {
        return withStart(newStart).withEnd(newEnd);
    }

    public Bar labelled(String sectionLabel, String materialLabel) {
        return withLabels(new Labels(sectionLabel, materialLabel));
    }

    public Bar noting(Note note) {
        return withNotes(Stream.concat(notes.stream(), Stream.of(note)).toList());
    }

    /** Those that the source names. */
    public Stream<String> nodes() {
        return Stream.of(start.node(), end.node()).filter(node -> !node.isEmpty());
    }

    public End endAt(String node) {
        return start.node().equals(node) ? start : end;
    }
}
