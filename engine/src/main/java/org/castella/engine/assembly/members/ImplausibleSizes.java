package org.castella.engine.assembly.members;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.castella.engine.assembly.names.NameNote;
import org.castella.engine.base.note.Note;
import org.castella.engine.base.trace.Numbers;
import org.castella.engine.base.trace.Unit;
import org.castella.engine.model.material.OtherMaterial;
import org.castella.engine.model.member.Member;
import org.castella.engine.model.section.OtherSection;
import org.castella.engine.model.section.Section;
import org.castella.engine.model.section.catalogue.SectionName;
import org.castella.engine.model.section.catalogue.Sections;
import org.castella.engine.model.structure.Structure;

/** Questions the sizes that an export gives, since a wrong unit makes a member seem far stronger or shorter than it is. */
final class ImplausibleSizes {
    /** From a wire to a bridge girder, in mm. */
    private static final double SMALLEST = 3;

    private static final double LARGEST = 5000;
    private static final double THINNEST = 0.4;
    private static final double THICKEST = 400;
    private static final double LONGEST = 300_000;

    /** Fillets and tapers left out make less of a difference to the area than this. */
    private static final double SAME_AREA = 1.2;

    private ImplausibleSizes() {}

    static List<AssembledMember> questioned(List<AssembledMember> members, Structure structure) {
        // Short stubs are common, but a model of nothing else has its lengths in the wrong unit.
        boolean allStubs = members.stream()
                .map(AssembledMember::member)
                .filter(member -> !member.bars().isEmpty())
                .allMatch(member ->
                        member.length() < member.section().depth() / 2 || member.section() instanceof OtherSection);
        return members.stream()
                .map(assembled -> {
                    List<Note> notes = doubts(assembled, structure, allStubs);
                    return notes.isEmpty()
                            ? assembled
                            : new AssembledMember(
                                    assembled.member().noting(notes), assembled.description(), assembled.chain());
                })
                .toList();
    }

    private static List<Note> doubts(AssembledMember assembled, Structure structure, boolean allStubs) {
        Member member = assembled.member();
        Section section = member.section();
        String label = member.bars().isEmpty()
                ? ""
                : structure.bar(member.bars().get(0).bar()).labels().section();
        if (label.isEmpty() || section instanceof OtherSection || member.material() instanceof OtherMaterial) {
            return List.of();
        }
        List<Note> notes = new ArrayList<>();
        if (member.length() > LONGEST || (allStubs && member.length() > 0)) {
            notes.add(AssemblyNote.SIZE_IMPLAUSIBLE.note("It is " + Unit.MM.text(member.length()) + " long"
                    + (allStubs ? ", and no member of the model is as long as half its depth." : ".")));
        }
        if (assembled.description().section() == null && !NameNote.SECTION_ALIAS.isAmong(member.notes())) {
            ofSection(section, label).ifPresent(notes::add);
        }
        return notes;
    }

    private static Optional<Note> ofSection(Section section, String label) {
        double size = Math.max(section.depth(), section.width());
        if (!(size >= SMALLEST
                && size <= LARGEST
                && section.thickness() >= THINNEST
                && section.thickness() <= THICKEST)) {
            return Optional.of(AssemblyNote.SIZE_IMPLAUSIBLE.note("The section \"" + label + "\" is "
                    + Unit.MM.text(section.depth()) + " deep and " + Unit.MM.text(section.width())
                    + " wide, and its thickest plate has " + Unit.MM.text(section.thickness()) + "."));
        }
        return Sections.find(label)
                .filter(named -> !named.equals(section) && !SectionName.isMark(label))
                .flatMap(named -> {
                    double ratio =
                            section.properties().area() / named.properties().area();
                    return ratio < SAME_AREA && ratio > 1 / SAME_AREA
                            ? Optional.empty()
                            : Optional.of(AssemblyNote.SECTION_UNLIKE_NAME.note(
                                    "The dimensions of \"" + label + "\" are used. They give " + Numbers.text(ratio)
                                            + " times the area of " + named.name() + ", which the name suggests."));
                });
    }
}
