package org.castella.engine.tasks.size;

import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.castella.engine.assembly.members.WebLayout;
import org.castella.engine.model.input.OpeningRow;
import org.castella.engine.model.member.Member;
import org.castella.engine.model.member.Opening;
import org.castella.engine.model.member.OpeningShape;
import org.castella.engine.model.member.Stiffener;
import org.castella.engine.model.member.TransverseStiffener;
import org.castella.engine.model.member.Web;
import org.castella.engine.model.section.ISection;

/** The rows of openings that are tried in a web, and the ways of mending each. */
final class Cells {
    /** Posts over the cell's height. The least is the narrowest that draws no warning. */
    private static final double[] ROUND_POSTS = {0.3, 0.4, 0.5, 0.7};

    private static final double[] SLOPED_POSTS = {0.35, 0.5, 0.7};
    private static final double[] LONG_POSTS = {1.5, 2.5};
    private static final double LONG_CELL = 1.5;
    /** Clear web on each side of a point that is kept solid, in mm. */
    private static final double SOLID_MARGIN = 50;

    private static final int MOST_FILLED_AT_AN_END = 2;

    /** One cell, and the distance to the next. */
    record Pattern(Opening cell, double pitch) {}

    private final Member member;
    private final List<Double> keepSolid;
    private final List<Double> pointLoads;

    Cells(Member member, List<Double> keepSolid, List<Double> pointLoads) {
        this.member = member;
        this.keepSolid = keepSolid;
        this.pointLoads = pointLoads;
    }

    static List<Pattern> patterns(OpeningShape shape, double height) {
        double[] posts = switch (shape) {
            case CIRCULAR -> ROUND_POSTS;
            case HEXAGONAL, SINUSOIDAL -> SLOPED_POSTS;
            case RECTANGULAR, ELONGATED -> LONG_POSTS;
        };
        return Arrays.stream(posts)
                .map(ratio -> upTo(5, ratio * height))
                .mapToObj(post -> {
                    Opening cell = switch (shape) {
                        case CIRCULAR -> Opening.circular(0, height);
                        // A zigzag cut leaves posts as wide as the flats. Hexagons slope at 60 degrees.
                        case HEXAGONAL -> Opening.of(shape, 0, height, post + upTo(2, height / Math.sqrt(3)), post);
                        case SINUSOIDAL -> Opening.of(shape, 0, height, post + upTo(2, 2 * height), post);
                        case ELONGATED -> Opening.of(shape, 0, height, upTo(5, LONG_CELL * height), 0);
                        case RECTANGULAR ->
                            Opening.rectangular(0, height, upTo(5, LONG_CELL * height))
                                    .withCornerRadius(Math.min(30, height / 4));
                    };
                    return new Pattern(cell, cell.length() + post);
                })
                .toList();
    }

    /** The section with no openings, bare and with stiffeners under its point loads. */
    List<Member> solid(ISection section) {
        return withBearingStiffeners(section, List.of()).toList();
    }

    /** The row centred on the member: open, with end cells filled, and with stiffeners. */
    List<Member> perforated(ISection section, Pattern pattern) {
        Opening cell = pattern.cell();
        boolean isLong = cell.shape() == OpeningShape.RECTANGULAR || cell.shape() == OpeningShape.ELONGATED;
        double endPost = isLong ? Math.max(cell.length(), section.depth()) : cell.height() / 2;
        double setback = Math.max(
                member.web().setbacks().start(), member.web().setbacks().end());
        int count = 1 + (int) Math.floor((member.length() - cell.length() - 2 * (endPost + setback)) / pattern.pitch());
        if (count < 1
                || count > WebLayout.MOST_OPENINGS
                || section.hw() - cell.height() < 2 * section.top().r() + 20) {
            return List.of();
        }
        List<Opening> row = fill(
                WebLayout.cells(new OpeningRow(cell, true, pattern.pitch(), count, List.of(), ""), member.length()),
                keepSolid,
                SOLID_MARGIN);
        Set<List<Opening>> layouts = new LinkedHashSet<>();
        for (int ends = 0; ends <= MOST_FILLED_AT_AN_END; ends++) {
            int filled = ends;
            List<Opening> layout = IntStream.range(0, count)
                    .mapToObj(i ->
                            Math.min(i, count - 1 - i) < filled ? row.get(i).withFilled(true) : row.get(i))
                    .toList();
            layouts.add(layout);
            layouts.add(fill(layout, pointLoads, section.depth() / 2));
        }
        if (isLong) {
            layouts.add(stiffened(row, section));
        }
        return layouts.stream()
                .filter(layout -> !layout.stream().allMatch(Opening::filled))
                .flatMap(layout -> withBearingStiffeners(section, layout))
                .toList();
    }

    private Stream<Member> withBearingStiffeners(ISection section, List<Opening> cells) {
        Member bare = member.withSection(section).withOpenings(cells);
        boolean clear = fill(cells, pointLoads, SOLID_MARGIN).equals(cells);
        if (pointLoads.isEmpty() || !clear || !member.web().stiffeners().isEmpty()) {
            return Stream.of(bare);
        }
        double width = Math.max(20, 5 * Math.floor((section.top().b() - section.tw()) / 10));
        List<TransverseStiffener> flats = pointLoads.stream()
                .map(x -> new TransverseStiffener(Math.rint(x), width, upTo(2, Math.max(8, width / 8)), 2))
                .toList();
        return Stream.of(bare, bare.withWeb(new Web(cells, flats, member.web().setbacks())));
    }

    /** Flats of the web's thickness on both sides, stocky enough to count in full. */
    private static List<Opening> stiffened(List<Opening> row, ISection section) {
        double thickness = upTo(2, section.tw());
        double width = Math.min(7 * thickness, 5 * Math.floor((section.top().b() - section.tw()) / 10));
        Opening cell = row.get(0);
        Stiffener flats = new Stiffener(
                width,
                thickness,
                2,
                Stiffener.USUAL_GAP,
                upTo(10, Math.max(150, Math.max(cell.length() / 4, 3 * width))),
                Math.max(4, Math.ceil(thickness / 2)));
        boolean fits = (section.hw() - cell.height()) / 2
                >= flats.gap() + thickness + section.top().r();
        return fits ? row.stream().map(one -> one.withStiffener(flats)).toList() : row;
    }

    private static List<Opening> fill(List<Opening> cells, List<Double> points, double margin) {
        return cells.stream()
                .map(cell -> points.stream().anyMatch(x -> x > cell.start() - margin && x < cell.end() + margin)
                        ? cell.withFilled(true)
                        : cell)
                .toList();
    }

    static double upTo(double step, double value) {
        return step * Math.ceil(value / step - 1e-9);
    }
}
