package org.castella.mappers.saf.members;

import java.util.Arrays;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.castella.engine.base.trace.Numbers;
import org.castella.engine.model.section.Angle;
import org.castella.engine.model.section.Channel;
import org.castella.engine.model.section.CircularTube;
import org.castella.engine.model.section.Dimensions;
import org.castella.engine.model.section.FlatBar;
import org.castella.engine.model.section.ISection;
import org.castella.engine.model.section.RectangularTube;
import org.castella.engine.model.section.RoundBar;
import org.castella.engine.model.section.Section;
import org.castella.engine.model.section.TeeSection;
import org.castella.mappers.saf.file.SafRow;

/** The parametric shapes that have rules here, with their parameters in the order of the specification's annex. */
final class ParametricShapes {
    /** How many parameters are sizes, and how many radii follow that are needed. */
    private record Count(int sizes, int radii) {}

    private static final Map<String, Count> COUNTS = Map.ofEntries(
            Map.entry("circle", new Count(1, 0)),
            Map.entry("rectangle", new Count(2, 0)),
            Map.entry("pipe", new Count(2, 0)),
            Map.entry("tube", new Count(3, 0)),
            Map.entry("box", new Count(5, 0)),
            Map.entry("tsection", new Count(4, 0)),
            Map.entry("ttee", new Count(4, 1)),
            Map.entry("irolled", new Count(4, 1)),
            Map.entry("isection", new Count(6, 0)),
            Map.entry("irolledasymmetric", new Count(6, 1)),
            Map.entry("usection", new Count(4, 0)),
            Map.entry("channel", new Count(4, 1)),
            Map.entry("lsection", new Count(4, 0)),
            Map.entry("lsectionopposite", new Count(4, 0)),
            Map.entry("angle", new Count(3, 2)));

    private ParametricShapes() {}

    static Optional<TurnedSection> of(SafRow row, boolean coldFormed) {
        String shape = row.choice("Shape");
        Count count = COUNTS.get(shape);
        if (count == null) {
            return Optional.empty();
        }
        double[] p = Arrays.stream(row.numbers("Parameters"))
                .map(value -> value * row.smallUnit("Parameters"))
                .toArray();
        int needed = count.sizes() + count.radii();
        if (p.length < needed
                || Arrays.stream(p).limit(count.sizes()).anyMatch(size -> size <= 0)
                || Arrays.stream(p).anyMatch(size -> size < 0)) {
            throw row.error("Parameters", "does not give the " + needed + " dimensions of a " + row.text("Shape"));
        }
        // Nothing says how a tube was made, so it takes the lower buckling curve.
        Section section = switch (shape) {
            case "circle" -> new RoundBar(p[0]);
            case "rectangle" -> new FlatBar(p[0], p[1]);
            case "pipe" -> new CircularTube(p[0], p[1], true);
            case "tube" -> new RectangularTube(p[0], p[1], p[2], true);
            case "box" -> new RectangularTube(p[2], p[0], p[1], true);
            case "tsection" -> new TeeSection(p[0], p[1], p[3], p[2], 0);
            case "ttee" -> new TeeSection(p[0], p[1], p[3], p[2], p[4]);
            case "irolled" -> ISection.of(p[0], p[1], p[3], p[2], p[4]);
            case "isection" ->
                twoTees(new TeeSection(p[0] / 2, p[1], p[5], p[4], 0), new TeeSection(p[0] / 2, p[2], p[5], p[3], 0));
            case "irolledasymmetric" ->
                twoTees(
                        new TeeSection(p[0] / 2, p[2], p[1], p[4], p[6]),
                        new TeeSection(p[0] / 2, p[3], p[1], p[5], p[6]));
            case "usection" -> channel(p[0], p[1], p[3], p[2], 0);
            case "channel" -> channel(p[0], p[1], p[3], p[2], p[4]);
            case "angle" -> angle(p[0], p[1], p[2], p[3], p[4]);
            default -> angle(p[0], p[1], p[2], 0, 0);
        };
        boolean uneven =
                shape.equals("box") ? p[1] != p[3] || p[1] != p[4] : shape.startsWith("lsection") && p[2] != p[3];
        return uneven || !hasPlates(section) || (coldFormed && isBentFromStrip(section))
                ? Optional.empty()
                : Optional.of(
                        TurnedSection.drawn(section, false, shape.matches("ttee|lsectionopposite"), row.conventions()));
    }

    /** Cold-formed channels and angles fall under EN 1993-1-3. */
    static boolean isBentFromStrip(Section section) {
        return section instanceof Channel || section instanceof Angle;
    }

    /** Whether its walls leave room between them. */
    static boolean hasPlates(Section section) {
        double least = Math.min(section.depth(), section.width());
        if (section instanceof ISection shape) {
            return Stream.of(shape.top(), shape.bottom()).allMatch(ParametricShapes::hasPlates);
        }
        if (section instanceof TeeSection tee) {
            return tee.tf() < tee.depth() && tee.tw() <= tee.b();
        }
        if (section instanceof Channel channel) {
            return 2 * channel.tf() < channel.h() && channel.tw() < channel.b();
        }
        return section instanceof FlatBar
                || section instanceof RoundBar
                || (section instanceof Angle ? 1 : 2) * section.thickness() < least;
    }

    static Section twoTees(TeeSection top, TeeSection bottom) {
        ISection ofTop = ISection.of(2 * top.depth(), top.b(), top.tw(), top.tf(), top.r());
        return top.equals(bottom)
                ? ofTop
                : new ISection(
                        ofTop.name() + "/" + Numbers.text(bottom.b()) + "x" + Numbers.text(bottom.tf()), top, bottom);
    }

    static Channel channel(double h, double b, double tw, double tf, double r) {
        return new Channel(name("U", h, b, tw, tf), h, b, tw, tf, r, 0, 0);
    }

    static Angle angle(double h, double b, double t, double r, double toeRadius) {
        return new Angle(name("L", h, b, t), h, b, t, r, toeRadius);
    }

    private static String name(String letter, double... sizes) {
        return letter + " " + Dimensions.text(sizes);
    }
}
