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

/** Goes through one analysis model's records for whatever is not read. Reactions are examined as they are read. */
final class RecordAudit {
    private final IfcSource source;
    private final VocabularyCheck contents;
    private final RecordNotes remarks;

    private RecordAudit(IfcSource source, VocabularyCheck contents, RecordNotes remarks) {
        this.source = source;
        this.contents = contents;
        this.remarks = remarks;
    }

    static void of(IfcSource source, ModelScope scope, VocabularyCheck contents, RecordNotes remarks) {
        RecordAudit audit = new RecordAudit(source, contents, remarks);
        scope.models().forEach(audit::withLinks);
        scope.all(RecordAudit::isExamined).forEach(audit::withLinks);
        for (Entity line : scope.all("IFCSTRUCTURALCURVECONNECTION"::equals)) {
            if (remarks.joinedAt(line).stream()
                            .map(Entity::type)
                            .filter(StructuralTypes::isCurve)
                            .count()
                    > 1) {
                remarks.approximate(line, "Bars are joined along a line; the analysis joins them at their nodes only.");
            }
        }
    }

    /** Loads are examined with their actions, and profiles are not this domain's. */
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
            contents.unhonoured(record).stream().filter(matters).forEach(note -> remarks.add(subject, note));
        } catch (StepException fault) {
            remarks.add(
                    subject,
                    source.note(IfcNote.IFC_RECORD_LOST, "A condition or a load cannot be read", fault, record));
        }
    }
}
