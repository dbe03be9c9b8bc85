package org.castella.validation;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.castella.engine.base.trace.Numbers;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/** A comparison with outside answers. Each subclass is both a test and a section of the manual's validation page. */
public abstract class Study {
    /** One figure of ours, with the range that the outside answer allows it. */
    public record Row(
            String what, String reference, double ours, double least, double most, String target, String shortfall) {
        /** Within a percentage of a published value. */
        public static Row near(String what, double expected, double ours, double percent) {
            double slack = Math.abs(expected) * percent / 100;
            return new Row(
                    what,
                    Numbers.text(expected),
                    ours,
                    expected - slack,
                    expected + slack,
                    "±" + Numbers.text(percent) + " %",
                    "");
        }

        /** A ratio or a statistic between bounds, either of which may be infinite. */
        public static Row between(String what, double ours, double least, double most) {
            String target = Double.isInfinite(most)
                    ? "≥ " + Numbers.text(least)
                    : Double.isInfinite(least)
                            ? "≤ " + Numbers.text(most)
                            : Numbers.text(least) + " to " + Numbers.text(most);
            return new Row(what, "", ours, least, most, target, "");
        }

        /** A target that is missed, and why. The test then holds our own figure to 1 %, as a regression number. */
        public Row missed(double ourFigure, String cause) {
            double slack = Math.abs(ourFigure) / 100;
            return new Row(what, reference, ours, ourFigure - slack, ourFigure + slack, target, cause);
        }
    }

    /** The section's heading. */
    protected abstract String title();

    /** Markdown: the source, the method, and what the rows mean. */
    protected abstract String method();

    /** Put each row's unit in its name. */
    protected abstract List<Row> rows() throws Exception;

    /** Markdown to follow the table; may write pictures into the manual's {@code images} folder and link them. */
    protected String appendix(Path images) throws Exception {
        return "";
    }

    @TestFactory
    protected Stream<DynamicTest> agreesWithItsSource() throws Exception {
        List<Row> rows = rows();
        assertThat(rows).isNotEmpty();
        return rows.stream()
                .map(row -> DynamicTest.dynamicTest(
                        row.what(), () -> assertThat(row.ours()).as(row.what()).isBetween(row.least(), row.most())));
    }
}
