package org.castella.engine.assembly.members;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import org.castella.engine.base.note.Note;
import org.castella.engine.base.note.NoteKind;
import org.castella.engine.base.note.Problems;
import org.castella.engine.model.input.Model;
import org.castella.engine.model.material.Grades;
import org.castella.engine.model.section.ISection;
import org.castella.engine.model.structure.Bar;
import org.castella.engine.model.structure.Structure;
import org.castella.engine.model.structure.Vector3;
import org.junit.jupiter.api.Test;

class ImplausibleSizesTest {
    /** The notes on an IPE 300, without its fillets, whose section and length are scaled as a wrong unit would. */
    private static List<NoteKind> notes(double scale, double length) {
        Bar bar = Bar.of(
                        "1",
                        "A",
                        "B",
                        ISection.of(300 * scale, 150 * scale, 7.1 * scale, 10.7 * scale, 0),
                        Grades.weakestUsual())
                .labelled("IPE 300", "S235");
        Structure structure = new Structure(
                Structure.Plane.SPACE,
                Map.of("A", Vector3.ZERO, "B", new Vector3(length, 0, 0)),
                Map.of("1", bar),
                Map.of(),
                List.of(),
                List.of(),
                List.of());
        return Assembler.members(List.of(Model.of(structure, Map.of())), new Problems())
                .get(0)
                .get(0)
                .member()
                .notes()
                .stream()
                .map(Note::kind)
                .toList();
    }

    @Test
    void aWrongUnitIsQuestionedAndTheRightOneIsNot() {
        assertThat(notes(1, 6000)).isEmpty();
        assertThat(notes(10, 6000)).containsExactly(AssemblyNote.SECTION_UNLIKE_NAME);
        assertThat(notes(25.4, 6000)).contains(AssemblyNote.SIZE_IMPLAUSIBLE);
        assertThat(notes(0.001, 6000)).containsExactly(AssemblyNote.SIZE_IMPLAUSIBLE);
        assertThat(notes(1, 6)).containsExactly(AssemblyNote.SIZE_IMPLAUSIBLE);
        assertThat(notes(1, 6e6)).containsExactly(AssemblyNote.SIZE_IMPLAUSIBLE);
    }
}
