package org.castella.mappers.ifc.source;

import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.castella.engine.model.section.catalogue.SectionName;
import org.castella.engine.model.section.catalogue.SectionName.Meaning;

/** Finds, among the names of a member's profiles and its own texts, the one that is its section's name. */
public final class SectionLabels {
    /** Revit writes Family:Type:Id, and this matches the Id. */
    private static final Pattern ELEMENT_ID = Pattern.compile(":\\d{3,}$");

    private static final int MOST_KEPT = 5000;
    private static final Map<String, SectionName> READ = new ConcurrentHashMap<>();

    private SectionLabels() {}

    /**
     * Chooses the label. A text that speaks of openings or a taper comes first, since that must not be lost; then a
     * profile's name; then a text that gives a size. The last of the texts is the member's own name.
     */
    public static String choose(List<String> profileNames, List<String> texts) {
        List<String> names =
                profileNames.stream().filter(name -> !name.isBlank()).toList();
        List<String> words =
                texts.stream().filter(text -> !SectionName.isMark(text)).toList();
        return Stream.concat(names.stream(), words.stream())
                .filter(SectionLabels::warns)
                .findFirst()
                .or(() -> names.stream().findFirst())
                .or(() ->
                        words.stream().filter(text -> read(text).size() != null).findFirst())
                .or(() -> texts.stream()
                        .limit(Math.max(0, texts.size() - 1))
                        .filter(text -> text.chars().anyMatch(Character::isDigit))
                        .findFirst())
                .orElse(words.isEmpty() ? "" : words.get(0));
    }

    /** Parses a name through a cache, since thousands of members share a few names. */
    static SectionName read(String text) {
        if (READ.size() > MOST_KEPT) {
            READ.clear();
        }
        return READ.computeIfAbsent(ELEMENT_ID.matcher(text).replaceFirst(""), SectionName::read);
    }

    private static boolean warns(String text) {
        Map<Meaning, String> meanings = read(text).meanings();
        return meanings.containsKey(Meaning.OPENINGS) || meanings.containsKey(Meaning.VARYING);
    }
}
