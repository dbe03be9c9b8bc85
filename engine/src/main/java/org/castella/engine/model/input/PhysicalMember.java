package org.castella.engine.model.input;

import io.soabase.recordbuilder.core.RecordBuilder;
import java.util.List;
import java.util.Optional;
import org.castella.engine.base.note.Note;
import org.castella.engine.model.material.Material;
import org.castella.engine.model.member.FlangeCut;
import org.castella.engine.model.member.Opening;
import org.castella.engine.model.section.Angle;
import org.castella.engine.model.section.FlatBar;
import org.castella.engine.model.section.Section;
import org.castella.engine.model.structure.Axes;
import org.castella.engine.model.structure.Bar;
import org.castella.engine.model.structure.Labels;
import org.castella.engine.model.structure.Line;
import org.castella.engine.model.structure.Vector3;
import org.jspecify.annotations.Nullable;

/**
 * A beam or column of a physical model, with the openings found in its geometry.
 *
 * @param name as the model has it, which need not be unique
 * @param id its GlobalId
 * @param axis along its mid-depth; null when its geometry could not be read
 * @param up towards its top flange
 * @param openings with x from the axis's start
 * @param cuts likewise
 * @param linkedIds the ids of the bars that the model ties it to
 */
@RecordBuilder
public record PhysicalMember(
        String name,
        String id,
        @Nullable Line axis,
        Vector3 up,
        Section section,
        Material material,
        List<Opening> openings,
        List<FlangeCut> cuts,
        List<String> linkedIds,
        List<Note> notes,
        Labels labels)
        implements PhysicalMemberBuilder.With {
    /** What a bar's own steel would be, with the middle of the section on its line. */
    public static PhysicalMember along(Bar bar, Line line, Section section) {
        return new PhysicalMember(
                bar.name(),
                bar.ids().isEmpty() ? bar.name() : bar.ids().get(0),
                line,
                Axes.of(line.direction(), bar.gamma()).z(),
                section,
                bar.material(),
                List.of(),
                List.of(),
                bar.ids(),
                List.of(),
                bar.labels());
    }

    /** Whether it has lost more than bolt holes. */
    public boolean isCut() {
        return !openings.isEmpty() || cuts.stream().anyMatch(cut -> !cut.isForBolts());
    }

    /** An angle or a flat with its other side as its depth; empty for a shape that has a top of its own. */
    public static Optional<Section> onItsSide(Section section) {
        if (section instanceof Angle angle) {
            return Optional.of(angle.legsExchanged());
        }
        return section instanceof FlatBar flat
                ? Optional.of(new FlatBar(/* depth= */ flat.width(), /* width= */ flat.depth()))
                : Optional.empty();
    }
}
