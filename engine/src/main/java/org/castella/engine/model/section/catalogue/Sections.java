package org.castella.engine.model.section.catalogue;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.castella.engine.base.note.Spelling;
import org.castella.engine.model.section.ISection;
import org.castella.engine.model.section.OtherSection;
import org.castella.engine.model.section.Section;
import org.castella.engine.model.section.catalogue.SectionTables.Listed;

/** Sections by name, however it is spelt: {@code HE 300 A}, {@code UB457/191/67}, {@code W10X30}, {@code CHS 244.5x10}, {@code CFT 323.9x6.3 C30/37}. */
public final class Sections {
    private static final Pattern NUMBER = Pattern.compile("\\d{1,4}(?:\\.\\d+)?");

    private Sections() {}

    /** The families of I-sections. */
    public static List<String> families() {
        return SectionTables.iSections().map(Listed::family).distinct().toList();
    }

    /** The sections of one family, without its variants: IPE has no IPE A. HE gives HEA, HEB and HEM. */
    public static List<ISection> family(String family) {
        String key = NameKey.of(family);
        Set<String> wanted = key.equals("HE") ? Set.of("HEA", "HEB", "HEM") : Set.of(key);
        return SectionTables.iSections()
                .filter(row -> wanted.contains(row.family()))
                .map(row -> (ISection) row.section())
                .toList();
    }

    /** Empty too when the name says that the member is haunched, built up or otherwise not that plain section. */
    public static Optional<Section> find(String name) {
        return SectionName.read(name).plain();
    }

    /** The section, or else one that keeps the name and cannot be checked. */
    public static Section findOrOther(String name) {
        return find(name).orElseGet(() -> OtherSection.named(name));
    }

    /** The catalogue name to suggest for an unknown one: the closest size of its family, else the closest spelling. */
    public static String nearest(String name) {
        String key = NameKey.of(name);
        Map<String, Listed> all = SectionTables.byKey();
        String letters = letters(key);
        double[] wanted = sizes(key);
        return all.keySet().stream()
                .filter(other -> letters(other).equals(letters))
                .min(Comparator.comparingDouble(other -> distance(wanted, sizes(other))))
                .or(() -> Spelling.nearest(key, all.keySet()))
                .map(all::get)
                .orElseThrow()
                .name();
    }

    private static String letters(String key) {
        return NUMBER.matcher(key).replaceAll("").replace("X", "");
    }

    private static double[] sizes(String key) {
        return NUMBER.matcher(key)
                .results()
                .mapToDouble(match -> Double.parseDouble(match.group()))
                .toArray();
    }

    private static double distance(double[] wanted, double[] sizes) {
        return IntStream.range(0, Math.min(wanted.length, sizes.length))
                .mapToDouble(i -> Math.abs(wanted[i] - sizes[i]) / Math.pow(10, i))
                .sum();
    }
}
