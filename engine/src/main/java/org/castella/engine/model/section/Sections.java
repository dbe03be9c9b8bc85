package org.castella.engine.model.section;

import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.castella.engine.base.note.Spelling;
import org.castella.engine.base.trace.Numbers;

/** Sections by name, however it is spelt: {@code HE 300 A}, {@code UB457/191/67}, {@code W10X30}, {@code CHS 244.5x10}, {@code CFT 323.9x6.3 C30/37}. */
public final class Sections {
    private static final String NUMBER = "\\d{1,4}(?:\\.\\d{1,2})?";
    private static final Pattern DIVIDERS = Pattern.compile("[|:;()]");
    private static final Pattern TUBE = Pattern.compile("(CF|HF)?(CHS|SHS|RHS|RO|TRON|TCAR|TREC)(CF|HF|C|H)?(" + NUMBER
            + ")X(" + NUMBER + ")(?:X(" + NUMBER + "))?");
    private static final Pattern FILLING =
            Pattern.compile("(?i)(?:filled\\W*C ?(\\d\\d)(?:/\\d\\d)?|(?<![A-Z])C ?(\\d\\d)/\\d\\d)\\W*$");
    private static final Map<String, ISection> BY_KEY = new LinkedHashMap<>();

    static {
        RolledDimensions.all()
                .forEach(entry -> entry.names().forEach(name -> BY_KEY.putIfAbsent(key(name), entry.section())));
    }

    private Sections() {}

    public static List<String> families() {
        return BY_KEY.values().stream().map(Sections::familyOf).distinct().toList();
    }

    /** The sections of IPE, HEA, HEB, HEM, UB, UC or W; HE gives all three. */
    public static List<ISection> family(String family) {
        String wanted = key(family);
        return BY_KEY.values().stream()
                .distinct()
                .filter(section -> familyOf(section).equals(wanted)
                        || (wanted.equals("HE") && section.name().startsWith(wanted)))
                .toList();
    }

    /** Exporters put the size among other words, so each part between dividers is tried. */
    public static Optional<Section> find(String name) {
        Matcher filling = FILLING.matcher(name);
        if (filling.find()) {
            double fck = Double.parseDouble(Objects.requireNonNullElse(filling.group(1), filling.group(2)));
            String tube = name.substring(0, filling.start())
                    .replaceFirst("(?i)CFS?T", "CHS")
                    .replaceFirst("\\W+$", "");
            return unfilled(tube)
                    .filter(section -> fck > 0)
                    .flatMap(section -> section instanceof CircularTube round
                            ? Optional.of(new FilledTube(round, fck))
                            : Optional.empty());
        }
        return unfilled(name);
    }

    private static Optional<Section> unfilled(String name) {
        return DIVIDERS.splitAsStream(name)
                .map(Sections::key)
                .flatMap(key -> Optional.<Section>ofNullable(BY_KEY.get(key)).or(() -> tube(key)).stream())
                .findFirst();
    }

    /** The section, or else one that keeps the name and cannot be checked. */
    public static Section findOrOther(String name) {
        return find(name).orElseGet(() -> OtherSection.named(name));
    }

    /** The catalogue name to suggest for an unknown one: the closest size of its family, else the closest spelling. */
    public static String nearest(String name) {
        String key = key(name);
        List<ISection> family = family(key.replaceFirst("\\d.*", ""));
        double[] wanted = sizes(key);
        return family.stream()
                .min(Comparator.comparingDouble(section -> distance(wanted, sizes(key(section.name())))))
                .or(() -> Spelling.nearest(key, BY_KEY.keySet()).map(BY_KEY::get))
                .orElseThrow()
                .name();
    }

    static String dimensions(double... sizes) {
        return Arrays.stream(sizes).mapToObj(Numbers::text).collect(Collectors.joining("x"));
    }

    private static String familyOf(ISection section) {
        return section.name().substring(0, section.name().indexOf(' '));
    }

    private static String key(String name) {
        return name.toUpperCase(Locale.ROOT)
                .replaceAll("[\\s\\u00a0_-]", "")
                .replaceAll("[×*/]", "X")
                .replace(',', '.')
                .replaceFirst("^HE(\\d+)([ABM])$", "HE$2$1")
                .replaceFirst("^([\\dX]+)(UK?[BC])(\\d*)$", "$2$1X$3")
                .replaceFirst("X$", "")
                .replaceFirst("^UK([BC])", "U$1");
    }

    private static double[] sizes(String key) {
        return Pattern.compile(NUMBER)
                .matcher(key)
                .results()
                .mapToDouble(match -> Double.parseDouble(match.group()))
                .toArray();
    }

    private static double distance(double[] wanted, double[] sizes) {
        return IntStream.range(0, Math.min(wanted.length, sizes.length))
                .mapToDouble(i -> Math.abs(wanted[i] - sizes[i]) / Math.pow(10, i))
                .sum();
    }

    /** A name that does not say how the tube was made is taken as cold-formed, which has the lower buckling curve. */
    private static Optional<Section> tube(String key) {
        Matcher name = TUBE.matcher(key);
        if (!name.matches()) {
            return Optional.empty();
        }
        boolean cold = !"HF".equals(name.group(1))
                && !Objects.requireNonNullElse(name.group(3), "").startsWith("H");
        double[] sizes = sizes(key);
        double t = sizes[sizes.length - 1];
        double h = sizes[0];
        double b = sizes.length == 3 ? sizes[1] : h;
        boolean round = Set.of("CHS", "RO", "TRON").contains(name.group(2));
        boolean square = Set.of("SHS", "TCAR").contains(name.group(2));
        if (t <= 0 || 2 * t >= Math.min(h, b) || (!square && sizes.length != (round ? 2 : 3))) {
            return Optional.empty();
        }
        return Optional.of(round ? new CircularTube(h, t, cold) : new RectangularTube(h, b, t, cold));
    }
}
