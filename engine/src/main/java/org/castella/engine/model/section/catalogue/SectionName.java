package org.castella.engine.model.section.catalogue;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.castella.engine.model.section.Channel;
import org.castella.engine.model.section.CircularTube;
import org.castella.engine.model.section.FilledTube;
import org.castella.engine.model.section.ISection;
import org.castella.engine.model.section.Section;
import org.castella.engine.model.section.TeeSection;
import org.jspecify.annotations.Nullable;

/**
 * Everything that can be read from a section's name. Exporters and users put the size among other words, such as
 * "cellular" or "haunch".
 *
 * @param size the section that it mentions, whatever else it says
 * @param isClear whether no unknown word stands beside the size, where it could be part of it, as in IPE 400 R
 * @param meanings each with the word that gives it
 * @param leftOver the words beside a size that are not understood
 */
public record SectionName(
        @Nullable Section size, boolean isClear, Map<Meaning, String> meanings, List<String> leftOver) {
    /** What a word says of the member. */
    public enum Meaning {
        OPENINGS,
        VARYING,
        BUILT_UP,
        HALVED,
        /** It names a second section. */
        SEVERAL
    }

    private record Hit(Section section, int start, int end, boolean isWholePart, boolean mayBeMark) {}

    private static final Pattern PART = Pattern.compile("[^|:;()]+");
    private static final Pattern TOKEN = Pattern.compile("(?:[^\\s\\u00a0_+#/-]|/(?! *\\p{L}))+");
    private static final Pattern SIZE_LIKE = Pattern.compile("(?s)(?=.*\\d).*[\\p{L}\\[□∅⌀].*");
    private static final Pattern MARK = Pattern.compile("(?i)\\s*(?:[A-Z][ _-]?\\d+[A-C]?|\\d+[A-Z]\\d?)\\s*");
    private static final Pattern MARK_BEFORE = Pattern.compile("^\\W*[A-Za-z]{1,3}\\d{1,4}[a-z]?[ _-]");
    private static final Pattern COPY_NUMBER = Pattern.compile("^ ?[_#]\\d{1,2}(?!\\d)");
    private static final Pattern ELEMENT_ID = Pattern.compile(":\\d{3,}(?::\\d+)?\\s*$");
    private static final Pattern ADDED = Pattern.compile("\\+ *(?:\\d ?x? ?)?(?!(?:N|M|AR)\\b)\\p{L}+");

    /** SCIA's makers, and a standard that is part of the name. */
    private static final Pattern BRACKETED = Pattern.compile("(?iu)\\((?:Hy|Ce)\\)|\\(((?:GOST|ГОСТ)[^()]*)\\)");

    private static final Pattern FILLING =
            Pattern.compile("(?i)(?:filled\\W*C ?(\\d\\d)(?:/\\d\\d)?|(?<![A-Z])C ?(\\d\\d)/\\d\\d)\\W*$");
    private static final int MOST_TOKENS = 8;
    private static final int LONGEST_SEARCHED = 200;

    public static SectionName read(String name) {
        if (name.isEmpty()) {
            return new SectionName(null, false, Map.of(), List.of());
        }
        Optional<Section> pair = PairedAngles.find(name);
        if (pair.isPresent()) {
            return new SectionName(pair.get(), true, Map.of(), List.of());
        }
        String text = BRACKETED.matcher(name).replaceAll(" $1");
        Matcher filling = FILLING.matcher(text);
        if (!filling.find()) {
            return unfilled(text);
        }
        double fck = Double.parseDouble(Objects.requireNonNullElse(filling.group(1), filling.group(2)));
        SectionName tube = unfilled(text.substring(0, filling.start())
                .replaceFirst("(?i)CFS?T", "CHS")
                .replaceFirst("\\W+$", ""));
        return tube.size instanceof CircularTube round && fck > 0
                ? new SectionName(new FilledTube(round, fck), tube.isClear, tube.meanings, tube.leftOver)
                : new SectionName(null, false, tube.meanings, List.of());
    }

    /** Whether it could as well be a bar's own mark, as D12 could. */
    public static boolean isMark(String name) {
        return MARK.matcher(name).matches();
    }

    /** The section to take from the name alone. One with openings is its parent, until they are described. */
    public Optional<Section> plain() {
        boolean altered = meanings.keySet().stream().anyMatch(this::alters);
        return isClear && !altered ? Optional.ofNullable(size) : Optional.empty();
    }

    private boolean alters(Meaning meaning) {
        return meaning != Meaning.OPENINGS && (meaning != Meaning.HALVED || size instanceof ISection);
    }

    /** Exports give a sloping flange as a parallel one, which overstates I_z. The name brings the slope back. */
    public Section withSlope(Section stated) {
        if (size == null
                || !isClear
                || !isAbout(stated.depth(), size.depth())
                || !isAbout(stated.width(), size.width())) {
            return stated;
        }
        if (size instanceof ISection listed
                && stated instanceof ISection own
                && listed.top().isSloped()
                && !own.top().isSloped()
                && own.isDoublySymmetric()) {
            TeeSection half = own.top();
            TeeSection sloped = new TeeSection(
                    half.depth(),
                    half.b(),
                    half.tw(),
                    half.tf(),
                    listed.top().r(),
                    listed.top().slope());
            return sloped.equals(listed.top()) ? listed : new ISection(own.name(), sloped, sloped);
        }
        if (size instanceof Channel listed && stated instanceof Channel own && listed.slope() > 0 && own.slope() == 0) {
            return new Channel(
                    own.name(), own.h(), own.b(), own.tw(), own.tf(), listed.r(), listed.toeRadius(), listed.slope());
        }
        return stated;
    }

    private static boolean isAbout(double one, double other) {
        return Math.abs(one - other) <= 0.02 * other;
    }

    private static SectionName unfilled(String text) {
        Map<Meaning, String> meanings = NameWords.meanings(text);
        Hit hit = search(text).orElse(null);
        if (hit == null) {
            return new SectionName(null, false, meanings, List.of());
        }
        // Revit writes Family:Type:Id.
        String before = text.substring(text.lastIndexOf(':', hit.start) + 1, hit.start);
        before = MARK_BEFORE.matcher(before).replaceFirst("");
        String after = ELEMENT_ID.matcher(text.substring(hit.end)).replaceFirst("");
        String rest = text.substring(0, hit.start) + " | " + after;
        search(rest)
                .filter(other -> !other.mayBeMark && !isAlike(other.section, hit.section))
                .ifPresent(other -> meanings.put(
                        Meaning.SEVERAL, rest.substring(other.start, other.end).strip()));
        Matcher added = ADDED.matcher(after);
        if (added.find()) {
            meanings.putIfAbsent(Meaning.BUILT_UP, added.group());
        }
        String beside = before.replaceFirst("(?s).*[|;()]", "") + " "
                + COPY_NUMBER.matcher(after).replaceFirst("").replaceFirst("(?s)[|:;()].*", "");
        boolean clear = hit.isWholePart || NameWords.unknown(beside).isEmpty();
        return new SectionName(hit.section, clear, meanings, NameWords.unknown(before + " " + after));
    }

    /** Two names for one section, as in inches and in mm. */
    private static boolean isAlike(Section one, Section other) {
        return one.getClass().equals(other.getClass())
                && isAbout(one.depth(), other.depth())
                && Math.abs(one.properties().area() / other.properties().area() - 1) < 0.1;
    }

    /** A whole part between dividers; else the longest run of words; else a part that could also be a mark, as D20. */
    private static Optional<Hit> search(String text) {
        List<MatchResult> parts = PART.matcher(text)
                .results()
                .filter(part -> part.group().length() < LONGEST_SEARCHED
                        && SIZE_LIKE.matcher(part.group()).matches())
                .toList();
        List<Hit> whole = parts.stream()
                .flatMap(part -> hit(text, part.start(), part.end(), true).stream())
                .toList();
        return whole.stream()
                .filter(hit -> !hit.mayBeMark)
                .findFirst()
                .or(() -> parts.stream()
                        .flatMap(part -> runs(text, part).stream())
                        .filter(hit -> !hit.mayBeMark)
                        .max(Comparator.comparingInt(hit -> hit.end - hit.start)))
                .or(() -> whole.stream().findFirst());
    }

    private static List<Hit> runs(String text, MatchResult part) {
        List<MatchResult> tokens =
                TOKEN.matcher(text).region(part.start(), part.end()).results().toList();
        List<Hit> hits = new ArrayList<>();
        for (int first = 0; first < tokens.size(); first++) {
            for (int last = first; last < Math.min(tokens.size(), first + MOST_TOKENS); last++) {
                int start = tokens.get(first).start();
                int end = tokens.get(last).end();
                if (SIZE_LIKE.matcher(text).region(start, end).matches()) {
                    hit(text, start, end, false).ifPresent(hits::add);
                }
            }
        }
        return hits;
    }

    private static Optional<Hit> hit(String text, int start, int end, boolean isWholePart) {
        String key = NameKey.of(text.substring(start, end));
        return SectionTables.find(key)
                .or(() -> SpeltSections.find(key))
                .map(section -> new Hit(section, start, end, isWholePart, isMark(text.substring(start, end))));
    }
}
