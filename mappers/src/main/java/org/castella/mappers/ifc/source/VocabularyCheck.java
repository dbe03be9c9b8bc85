package org.castella.mappers.ifc.source;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.castella.engine.base.data.DataFile;
import org.castella.engine.base.note.Note;
import org.castella.engine.base.note.NoteKind;
import org.castella.exchange.step.Entity;
import org.castella.exchange.step.StepValue;
import org.castella.mappers.vocabulary.Treatment;
import org.castella.mappers.vocabulary.Vocabulary;

/**
 * Checks a record, and the conditions, loads and profiles in it, against the list of what Castella understands of IFC.
 */
public final class VocabularyCheck {
    private static final Vocabulary VOCABULARY = Vocabulary.of("ifc");
    private static final Map<String, List<String>> SCHEMA =
            DataFile.rows(VocabularyCheck.class, "attributes.txt", 4).stream()
                    .collect(Collectors.toMap(row -> row.get(0).toUpperCase(Locale.ROOT), row -> row));

    /** The attributes that hold records which belong to their owner. */
    private static final Set<String> HOLDERS = Set.of(
            "AppliedCondition",
            "AdditionalConditions",
            "ConnectionConstraint",
            "AppliedLoad",
            "Values",
            "SubsequentAppliedLoads",
            "ForProfileSet",
            "MaterialProfiles",
            "Material",
            "ParentProfile",
            "Profiles");

    private static final int DEEPEST = 3;

    /** An attribute, with the items of its enumeration where those are listed one by one. */
    private record Attribute(String name, Listing listing, Map<String, Listing> items) {}

    private record Listing(Treatment treatment, String remark) {
        static final Listing NONE = new Listing(Treatment.INCOMPLETE, "Castella does not know what it means.");

        static Listing of(Vocabulary.Entry entry) {
            return new Listing(entry.treatment(), entry.remark());
        }

        boolean isAccepted() {
            return treatment == Treatment.USED || treatment == Treatment.HARMLESS;
        }
    }

    /** An entity type. Its attributes are empty where one line of the list stands for them all. */
    private record EntityType(String name, Listing listing, List<Attribute> attributes) {}

    private final IfcSource source;
    private final NoteKind unanalysed;
    private final NoteKind unread;
    private final Map<String, EntityType> kinds = new ConcurrentHashMap<>();

    /** Takes the kind of note for what would change only the analysis, and the kind for anything else. */
    public VocabularyCheck(IfcSource source, NoteKind unanalysed, NoteKind unread) {
        this.unanalysed = unanalysed;
        this.unread = unread;
        this.source = source;
    }

    public static boolean isListed(String type) {
        return VOCABULARY.find(type, "").isPresent();
    }

    /** A note for each record that says something which is not honoured. */
    public List<Note> unhonoured(Entity record) {
        List<Note> notes = new ArrayList<>();
        examine(record, 0, notes);
        return notes;
    }

    private void examine(Entity record, int depth, List<Note> notes) {
        EntityType kind = kinds.computeIfAbsent(record.type(), this::kind);
        if (!kind.listing.isAccepted()) {
            notes.add(note(kind.listing, "The model has an " + kind.name + ".", record));
            return;
        }
        Set<Listing> said = new HashSet<>();
        for (int i = 0; !kind.attributes.isEmpty() && i < record.attributes().size(); i++) {
            if (!isFilled(record.get(i))) {
                continue;
            }
            Attribute attribute = i < kind.attributes.size()
                    ? kind.attributes.get(i)
                    : new Attribute("attribute " + (i + 1), Listing.NONE, Map.of());
            String item = attribute.items.isEmpty() ? "" : record.symbol(i);
            Listing listing = item.isEmpty() ? attribute.listing : attribute.items.getOrDefault(item, Listing.NONE);
            if (!listing.isAccepted() && said.add(listing)) {
                notes.add(note(
                        listing, "An " + kind.name + " gives " + (attribute.name + " " + item).strip() + ".", record));
            } else if (depth < DEEPEST && HOLDERS.contains(attribute.name)) {
                // A record that is missing is reported by what reads it.
                record.ids(i)
                        .forEach(
                                id -> source.file().step().find(id).ifPresent(held -> examine(held, depth + 1, notes)));
            }
        }
    }

    /** Whether an attribute says anything. Exporters write zero and false for what they do not use. */
    private static boolean isFilled(StepValue value) {
        StepValue bare = value.bare();
        if (bare instanceof StepValue.Real real) {
            return real.value() != 0;
        } else if (bare instanceof StepValue.Symbol symbol) {
            return !symbol.name().equals("F");
        } else if (bare instanceof StepValue.Text text) {
            return !text.value().isBlank();
        }
        return !bare.items().isEmpty();
    }

    private Note note(Listing listing, String what, Entity record) {
        return (listing.treatment == Treatment.UNANALYSED ? unanalysed : unread)
                .note(what + " " + listing.remark)
                .at(source.place(record));
    }

    private EntityType kind(String type) {
        Optional<Vocabulary.Entry> own = VOCABULARY.find(type, "");
        List<List<String>> lineage = new ArrayList<>();
        for (List<String> row = SCHEMA.get(type);
                row != null;
                row = SCHEMA.get(row.get(1).toUpperCase(Locale.ROOT))) {
            lineage.add(0, row);
        }
        List<Attribute> attributes = new ArrayList<>();
        for (List<String> row : lineage) {
            String names = source.file().is2x3() && !row.get(3).isEmpty() ? row.get(3) : row.get(2);
            Pattern.compile("\\w+")
                    .matcher(names)
                    .results()
                    .forEach(name -> attributes.add(attribute(row.get(0), name.group())));
        }
        return new EntityType(
                own.map(Vocabulary.Entry::table).orElse(type),
                own.map(Listing::of).orElse(Listing.NONE),
                attributes);
    }

    private static Attribute attribute(String entity, String name) {
        return new Attribute(
                name,
                VOCABULARY.find(entity, name).map(Listing::of).orElse(Listing.NONE),
                VOCABULARY.entries().stream()
                        .filter(entry ->
                                entry.table().equals(entity) && entry.field().startsWith(name + "."))
                        .collect(Collectors.toMap(entry -> entry.field().substring(name.length() + 1), Listing::of)));
    }
}
