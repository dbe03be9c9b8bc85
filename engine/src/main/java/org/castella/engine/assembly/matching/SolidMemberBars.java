package org.castella.engine.assembly.matching;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.castella.engine.assembly.members.SectionWords;
import org.castella.engine.assembly.names.NameNote;
import org.castella.engine.assembly.stations.StationNote;
import org.castella.engine.base.note.Note;
import org.castella.engine.base.note.Severity;
import org.castella.engine.base.trace.Unit;
import org.castella.engine.model.input.MemberDescription;
import org.castella.engine.model.input.PhysicalMember;
import org.castella.engine.model.material.Steel;
import org.castella.engine.model.section.ISection;
import org.castella.engine.model.section.OtherSection;
import org.castella.engine.model.section.Section;
import org.castella.engine.model.structure.Axes;
import org.castella.engine.model.structure.Bar;
import org.castella.engine.model.structure.Line;
import org.castella.engine.model.structure.Structure;

/**
 * Passes the section, steel, length and notes of a physical member without openings on to its bars. Each bar stays a
 * member of its own.
 */
final class SolidMemberBars {
    /** Second moments that differ by more than this share are not those of one section. */
    private static final double ALIKE = 0.1;

    private SolidMemberBars() {}

    static Bar onBar(Bar bar, PairedMember part, Structure structure, MemberDescription said) {
        PhysicalMember member = part.member;
        List<Note> notes = new ArrayList<>(bar.notes());
        Section section = bar.section();
        boolean borrowsSection = section instanceof OtherSection
                && section.properties().area() == 0
                && !(member.section() instanceof OtherSection);
        boolean borrowsSteel = !(bar.material() instanceof Steel)
                && member.material() instanceof Steel
                && bar.material().elasticModulus() % Steel.E == 0;
        Section physical = part.section(structure.axes(bar).map(Axes::z).orElse(part.upward()));
        if (borrowsSection) {
            section = physical;
            if (member.axis() != null && said.section() == null) {
                structure.axes(bar).flatMap(axes -> part.lying(axes.z())).ifPresent(notes::add);
            }
        } else if (section instanceof ISection
                && member.section() instanceof OtherSection
                && member.axis() != null
                && said.section() == null) {
            notes.add(MatchNote.MODELS_DIFFER.note(
                    "The body of " + part.name + " is not an I-section; " + section.name() + " is checked, as solid."));
        } else if (differ(section, physical) && said.section() == null) {
            notes.add(MatchNote.MODELS_DIFFER.note(
                    "The physical model has " + member.section().name() + " where the analysis model has "
                            + section.name() + ", which is checked."));
        } else if (isTurned(bar, part, structure)) {
            notes.add(MatchNote.MODELS_DIFFER.note("The web of " + part.name
                    + " is turned out of the plane that it has in the analysis model, in which it is checked."));
        }
        if (borrowsSection || borrowsSteel) {
            notes.add(MatchNote.MEMBER_MATCHED.note("Its " + (borrowsSection ? "section" : "steel") + " is that of "
                    + part.name + ", matched by " + part.matchedBy + "."));
        }
        if (bar.material() instanceof Steel own
                && member.material() instanceof Steel other
                && other.fy(0) < own.fy(0)
                && said.material() == null) {
            notes.add(MatchNote.MODELS_DIFFER.note("The physical model has " + other.name()
                    + " where the analysis model has " + own.name() + ", which is checked."));
        }
        member.notes().stream()
                .filter(note -> CompletedDescription.stillHolds(note, said)
                        && (note.severity() != Severity.INFO
                                || note.kind().isOnCuts()
                                || borrowsSection
                                || borrowsSteel))
                .filter(note -> note.severity() != Severity.INFO
                        || !NameNote.isOverruled(note, !borrowsSection, !borrowsSteel, false))
                .forEach(notes::add);
        if (said.section() == null) {
            notes.addAll(SectionWords.of(member));
        }
        boolean borrowsLength = structure.length(bar) == 0 && part.bars.size() == 1 && said.span() == 0;
        if (borrowsLength) {
            notes.add(StationNote.LENGTH_OF_STEEL.note("Its bar has no length, so the forces are laid over the "
                    + Unit.MM.text(part.length()) + " of " + part.name + "."));
        }
        return bar.withSection(section, borrowsSteel ? member.material() : bar.material())
                .withStatedLength(borrowsLength ? part.length() : bar.statedLength())
                .withIds(Stream.concat(bar.ids().stream(), Stream.of(member.id()))
                        .distinct()
                        .toList())
                .withNotes(notes)
                .withLabels(bar.labels().or(member.labels()));
    }

    /** Only a member that lies along its bar can be compared with it. */
    private static boolean isTurned(Bar bar, PairedMember part, Structure structure) {
        Line axis = part.member.axis();
        return axis != null
                && structure
                        .line(bar)
                        .filter(line -> NearbyBars.runsAlong(part.member, axis, line))
                        .isPresent()
                && structure.axes(bar).filter(axes -> part.leansFrom(axes.z())).isPresent();
    }

    static boolean differ(Section first, Section second) {
        return !(first instanceof OtherSection || second instanceof OtherSection)
                && !first.equals(second)
                && Math.abs(first.properties().iy() / second.properties().iy() - 1) > ALIKE;
    }
}
