package org.castella.mappers.ifc.analytical.frame;

import java.util.List;
import java.util.function.Predicate;
import org.castella.engine.base.note.Note;
import org.castella.exchange.ifc.Relation;
import org.castella.exchange.step.Entity;
import org.castella.exchange.step.StepException;
import org.castella.mappers.ifc.analytical.items.ModelScope;
import org.castella.mappers.ifc.analytical.items.StructuralTypes;
import org.castella.mappers.ifc.source.IfcNote;
import org.castella.mappers.ifc.source.IfcSource;
import org.castella.mappers.ifc.source.VocabularyCheck;

/**
 * Notes whatever an analysis model's records say that Castella does not honour. Reactions are examined later, as they
 * are read.
 */
final class RecordAudit {
    private final IfcSource source;
    private final VocabularyCheck vocabulary;
    private final RecordNotes recordNotes;

    private RecordAudit(IfcSource source, VocabularyCheck vocabulary, RecordNotes recordNotes) {
        this.source = source;
        this.vocabulary = vocabulary;
        this.recordNotes = recordNotes;
    }

    static void of(IfcSource source, ModelScope scope, VocabularyCheck vocabulary, RecordNotes recordNotes) {
        RecordAudit audit = new RecordAudit(source, vocabulary, recordNotes);
        scope.models().forEach(audit::withLinks);
        scope.all(RecordAudit::isExamined).forEach(audit::withLinks);
        for (Entity line : scope.all("IFCSTRUCTURALCURVECONNECTION"::equals)) {
            if (recordNotes.joinedAt(line).stream()
                            .map(Entity::type)
                            .filter(StructuralTypes::isCurve)
                            .count()
                    > 1) {
                recordNotes.approximate(
                        line, "Bars are joined along a line; the analysis joins them at their nodes only.");
            }
        }
    }

    /** Loads are examined with their actions, and profiles with their members, so neither is examined by itself. */
    private static boolean isExamined(String type) {
        if (type.startsWith("IFCSTRUCTURALLOAD")) {
            return StructuralTypes.isGroup(type);
        }
        return type.startsWith("IFCRELCONNECTSSTRUCTURAL")
                ? !type.endsWith("ELEMENT") && !VocabularyCheck.isListed(type)
                : type.startsWith("IFCSTRUCTURAL")
                        && !type.endsWith("PROFILEPROPERTIES")
                        && !(type.endsWith("REACTION") && VocabularyCheck.isListed(type));
    }

    private void withLinks(Entity subject) {
        examine(subject, subject, note -> true);
        // How a surface is joined does not matter, since it is given no stiffness.
        boolean surface = StructuralTypes.isSurface(subject.type());
        for (Relation relation : List.of(Relation.CONNECTIONS, Relation.ACTS_ON, Relation.GROUPED)) {
            source.file()
                    .links(subject, relation)
                    .forEach(link -> examine(
                            link, subject, note -> !surface || !note.kind().concernsAnalysis()));
        }
    }

    private void examine(Entity record, Entity subject, Predicate<Note> matters) {
        try {
            vocabulary.unhonoured(record).stream().filter(matters).forEach(note -> recordNotes.add(subject, note));
        } catch (StepException fault) {
            recordNotes.add(
                    subject,
                    source.note(IfcNote.IFC_RECORD_LOST, "A condition or a load cannot be read", fault, record));
        }
    }
}
