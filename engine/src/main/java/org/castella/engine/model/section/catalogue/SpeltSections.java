package org.castella.engine.model.section.catalogue;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.castella.engine.base.data.DataFile;
import org.castella.engine.model.section.Angle;
import org.castella.engine.model.section.CircularTube;
import org.castella.engine.model.section.Dimensions;
import org.castella.engine.model.section.FlatBar;
import org.castella.engine.model.section.ISection;
import org.castella.engine.model.section.RectangularTube;
import org.castella.engine.model.section.RoundBar;
import org.castella.engine.model.section.Section;
import org.castella.engine.model.section.TeeSection;

/** Sections whose names spell their dimensions, in mm. The prefixes are those of a {@link NameKey}. */
final class SpeltSections {
    private static final UnaryOperator<String> PREFIXES = DataFile.byKey(SpeltSections.class, "prefixes.txt");

    private static final String NUMBER = "\\d{1,4}(?:\\.\\d{1,4})?";
    private static final Pattern SPELT =
            Pattern.compile("([A-ZØ□]+)(" + NUMBER + "(?:[X~]" + NUMBER + "){0,5})(?:MM)?");
    private static final Pattern HALF = Pattern.compile("1X2(\\D.*)|M((?:IPE|HE).*)|(IPE|HE[ABM])T(\\d+)");

    private static final Pattern ROUND_TUBE = Pattern.compile(PREFIXES.apply("ROUND_TUBE"));
    private static final Pattern SQUARE_TUBE = Pattern.compile(PREFIXES.apply("SQUARE_TUBE"));
    private static final Pattern BOX = Pattern.compile(PREFIXES.apply("BOX"));
    private static final Pattern MAKING = Pattern.compile("(CF|HF)?(CHS|SHS|RHS|RO|TRON|TCAR|TREC)(CF|HF|C|H)?");
    private static final Pattern WELDED = Pattern.compile(PREFIXES.apply("WELDED"));
    private static final Pattern TEKLA_WELDED = Pattern.compile(PREFIXES.apply("TEKLA_WELDED"));
    static final Pattern ANGLE = Pattern.compile(PREFIXES.apply("ANGLE"));
    private static final Pattern BRITISH = Pattern.compile("U[BC] (\\d+)x(\\d+)x(\\d+)");
    private static final Pattern FLAT = Pattern.compile(PREFIXES.apply("FLAT"));
    private static final Pattern ROD = Pattern.compile(PREFIXES.apply("ROD"));
    private static final Pattern SHORT_ROD = Pattern.compile(PREFIXES.apply("SHORT_ROD"));

    /** Beyond this, a diameter with no wall is as likely that of a tube or a pile. */
    private static final double LARGEST_SHORT_ROD = 40;

    /** Smaller figures are inches, or a mark. */
    private static final double SMALLEST_ROD = 6;

    private static final double SMALLEST_LEG = 15;
    private static final double THINNEST_PLATE = 2;

    private SpeltSections() {}

    static Optional<Section> find(String key) {
        Matcher half = HALF.matcher(key);
        if (half.matches()) {
            String whole = half.group(3) != null
                    ? half.group(3) + half.group(4)
                    : Objects.requireNonNullElse(half.group(1), half.group(2));
            return SectionTables.find(NameKey.of(whole))
                    .flatMap(parent -> parent instanceof ISection shape ? Optional.of(shape.top()) : Optional.empty());
        }
        Matcher name = SPELT.matcher(key);
        if (!name.matches()) {
            return Optional.empty();
        }
        String prefix = name.group(1);
        double[] sizes = Arrays.stream(name.group(2).split("[X~]", -1))
                .mapToDouble(Double::parseDouble)
                .toArray();
        if (Arrays.stream(sizes).anyMatch(size -> size <= 0)) {
            return Optional.empty();
        }
        if (is(TEKLA_WELDED, prefix)) {
            return teklaWelded(sizes);
        }
        if (key.contains("~")) {
            return Optional.empty();
        }
        return tube(prefix, sizes)
                .or(() -> tee(prefix, sizes))
                .or(() -> plated(prefix, sizes))
                .or(() -> is(ANGLE, prefix) ? angle(sizes) : Optional.empty())
                .or(() -> solid(prefix, sizes));
    }

    private static boolean is(Pattern prefixes, String prefix) {
        return prefixes.matcher(prefix).matches();
    }

    /** A name that does not say how the tube was made is taken as cold-formed, which has the lower buckling curve. */
    private static Optional<Section> tube(String prefix, double[] sizes) {
        Matcher making = MAKING.matcher(prefix);
        boolean said = making.matches();
        String kind = said ? making.group(2) : prefix;
        boolean cold = !said
                || (!"HF".equals(making.group(1))
                        && !Objects.requireNonNullElse(making.group(3), "").startsWith("H"));
        int count = sizes.length;
        double h = sizes[0];
        double b = count > 2 ? sizes[1] : h;
        double t = sizes[count - 1];
        // D300x100 or K200x60 is more likely something else.
        if (2 * t >= Math.min(h, b) || (!said && (5 * t > Math.min(h, b) || h < SMALLEST_LEG))) {
            return Optional.empty();
        }
        // B is a Dutch pipe, with a pipe's odd diameter, or a Chinese box; alone it is any beam.
        if (count == 2 && (is(ROUND_TUBE, kind) || (kind.equals("B") && h != Math.rint(h)))) {
            return Optional.of(new CircularTube(h, t, cold));
        }
        boolean box = is(SQUARE_TUBE, kind)
                ? count == 2 || count == 3
                : count == 3 ? is(BOX, kind) : count == 4 && sizes[2] == t && (kind.equals("B") || is(BOX, kind));
        return box ? Optional.of(new RectangularTube(h, b, t, cold)) : Optional.empty();
    }

    /** An equal tee of EN 10055, without its taper and fillets, or a British one. */
    private static Optional<Section> tee(String prefix, double[] sizes) {
        if (prefix.equals("UKT") && sizes.length == 3) {
            return splitTee(sizes[0], sizes[1], sizes[2]);
        }
        double h = sizes[0];
        double t = sizes[sizes.length - 1];
        boolean equal = prefix.equals("T") && sizes.length == 3 && sizes[1] == h;
        return equal && h >= SMALLEST_LEG && t >= THINNEST_PLATE && 5 * t <= h
                ? Optional.of(new TeeSection(h, h, t, t, 0))
                : Optional.empty();
    }

    /** Named by its parent's serial width, half its serial depth and half its mass, rounded. */
    private static Optional<Section> splitTee(double width, double depth, double mass) {
        List<Section> halves = SectionTables.iSections()
                .filter(row -> {
                    Matcher parent = BRITISH.matcher(row.name());
                    return parent.matches()
                            && Double.parseDouble(parent.group(2)) == width
                            && Math.abs(Double.parseDouble(parent.group(1)) / 2 - depth) <= 1
                            && Math.abs(Double.parseDouble(parent.group(3)) / 2 - mass) <= 0.5;
                })
                .<Section>map(row -> ((ISection) row.section()).top())
                .toList();
        return halves.size() == 1 ? Optional.of(halves.get(0)) : Optional.empty();
    }

    /** As h × b × t_w × t_f. Some programs put t_f first, so only our own names may have the thicker web. */
    private static Optional<Section> plated(String prefix, double[] sizes) {
        if (sizes.length != 4 || !fits(sizes[0], sizes[1], sizes[2], sizes[3])) {
            return Optional.empty();
        }
        if (prefix.equals("T")) {
            return Optional.of(new TeeSection(sizes[0], sizes[1], sizes[2], sizes[3], 0));
        }
        return prefix.equals("I") || (is(WELDED, prefix) && sizes[2] <= sizes[3])
                ? Optional.of(ISection.of(sizes[0], sizes[1], sizes[2], sizes[3], 0))
                : Optional.empty();
    }

    /** As h-t_w-t_f*b, and then the lower flange's t_f*b if it differs. */
    private static Optional<Section> teklaWelded(double[] sizes) {
        int count = sizes.length;
        if ((count != 4 && count != 6)
                || !fits(sizes[0], sizes[3], sizes[1], sizes[2])
                || !fits(sizes[0], sizes[count - 1], sizes[1], sizes[count - 2])) {
            return Optional.empty();
        }
        ISection upper = ISection.of(sizes[0], sizes[3], sizes[1], sizes[2], 0);
        TeeSection lower = new TeeSection(sizes[0] / 2, sizes[count - 1], sizes[1], sizes[count - 2], 0);
        String name = "HI " + Dimensions.text(sizes[0], sizes[1], sizes[2]).replace('x', '-') + "x"
                + Dimensions.text(sizes[3]) + "-"
                + Dimensions.text(lower.tf(), lower.b());
        return Optional.of(lower.equals(upper.top()) ? upper : new ISection(name, upper.top(), lower));
    }

    private static boolean fits(double h, double b, double tw, double tf) {
        return Math.min(tw, tf) >= THINNEST_PLATE && 2 * tf < h && 2 * tw < b && 2 * tf < b;
    }

    /** A size that no table lists gets radii that add nothing to its area. */
    private static Optional<Section> angle(double[] sizes) {
        double h = sizes[0];
        double b = sizes.length == 3 ? sizes[1] : h;
        double t = sizes[sizes.length - 1];
        if (sizes.length < 2 || sizes.length > 3 || Math.min(h, b) < Math.max(SMALLEST_LEG, 4 * t)) {
            return Optional.empty();
        }
        String name = "L " + Dimensions.text(h, b, t);
        String turned = "L " + Dimensions.text(b, h, t);
        return SectionTables.find(NameKey.of(name))
                .or(() -> Optional.of(
                        SectionTables.find(NameKey.of(turned)).orElse(null) instanceof Angle listed
                                ? new Angle(name, h, b, t, listed.r(), listed.toeRadius())
                                : new Angle(name, h, b, t, t / 2, t / 2)));
    }

    private static Optional<Section> solid(String prefix, double[] sizes) {
        double first = sizes[0];
        if (sizes.length == 2 && is(FLAT, prefix)) {
            double thinner = Math.min(first, sizes[1]);
            if (thinner < 1 && Math.max(first, sizes[1]) < 100 && isSixteenths(thinner)) {
                return Optional.of(new FlatBar(inches(first), inches(sizes[1])));
            }
            return thinner >= THINNEST_PLATE && Math.max(first, sizes[1]) >= 10
                    ? Optional.of(new FlatBar(first, sizes[1]))
                    : Optional.empty();
        }
        if (sizes.length != 1) {
            return Optional.empty();
        }
        if ((prefix.equals("RB") || prefix.equals("ROD")) && first < 4 && first != Math.rint(first)) {
            return isSixteenths(first) ? Optional.of(new RoundBar(inches(first))) : Optional.empty();
        }
        boolean rod = is(ROD, prefix) || (is(SHORT_ROD, prefix) && first <= LARGEST_SHORT_ROD && first % 1 == 0);
        return rod && first >= SMALLEST_ROD ? Optional.of(new RoundBar(first)) : Optional.empty();
    }

    private static boolean isSixteenths(double size) {
        return Math.abs(16 * size - Math.rint(16 * size)) < 0.01;
    }

    private static double inches(double size) {
        return Math.rint(Math.rint(16 * size) / 16 * 2540) / 100;
    }
}
