package org.castella.plugin.report.drawing;

import java.util.ArrayList;
import java.util.List;

/** Builds one SVG drawing, in which y runs downward. Its styles are classes of the report's style sheet. */
final class Svg {
    static final int WIDTH = 880;
    private static final double LETTER = 6.4;
    private static final double LINE = 12;

    private final StringBuilder markup = new StringBuilder();
    private final List<LabelBox> labels = new ArrayList<>();
    private final double height;

    private record LabelBox(double left, double right, double y) {}

    /** Builds the data of one path, stroke by stroke. */
    static final class Trace {
        private final StringBuilder data = new StringBuilder();
        private boolean down;

        Trace to(double x, double y) {
            if (Double.isFinite(x + y)) {
                number(number(data.append(down ? 'L' : 'M'), x).append(' '), y);
                down = true;
            }
            return this;
        }

        /** Starts a new stroke. */
        Trace from(double x, double y) {
            down = false;
            return to(x, y);
        }

        Trace box(double left, double top, double right, double bottom) {
            return from(left, top)
                    .to(right, top)
                    .to(right, bottom)
                    .to(left, bottom)
                    .close();
        }

        Trace circle(double x, double y, double radius) {
            from(x - radius, y);
            for (int side = 1; side >= -1 && down; side -= 2) {
                number(
                                number(number(data.append('a'), radius).append(' '), radius)
                                        .append(" 0 1 0 "),
                                2 * side * radius)
                        .append(" 0");
            }
            return close();
        }

        Trace close() {
            data.append(down ? "Z" : "");
            down = false;
            return this;
        }
    }

    /** The description is read out in place of the drawing. */
    Svg(double height, String description) {
        this.height = height;
        number(markup.append("<svg role=\"group\" viewBox=\"0 0 " + WIDTH + " "), height)
                .append("\" aria-label=\"")
                .append(Markup.escaped(description))
                .append("\">");
    }

    static Trace trace() {
        return new Trace();
    }

    void path(String style, Trace trace) {
        path(style, trace, "");
    }

    /** The hint shows under the pointer. */
    void path(String style, Trace trace, String hint) {
        if (!trace.data.isEmpty()) {
            markup.append("<path class=\"").append(style).append("\" d=\"").append(trace.data);
            markup.append(hint.isEmpty() ? "\"/>" : "\"><title>" + Markup.escaped(hint) + "</title></path>");
        }
    }

    void line(String style, double x1, double y1, double x2, double y2) {
        path(style, trace().to(x1, y1).to(x2, y2));
    }

    /** Centred on x, unless the style has "start" or "end". */
    void text(String style, double x, double y, String text) {
        text(style, x, y, new Markup(Markup.escaped(text)));
    }

    void text(String style, double x, double y, Markup text) {
        number(
                        number(markup.append("<text class=\"").append(style).append("\" x=\""), x)
                                .append("\" y=\""),
                        y)
                .append("\">")
                .append(text.html())
                .append("</text>");
    }

    /** Centred text that is kept within the drawing, and left out where an earlier label stands. */
    boolean label(String style, double x, double y, String text) {
        double half = widthOf(text) / 2;
        double middle = Math.max(half, Math.min(WIDTH - half, x));
        double base = Math.max(LINE, Math.min(height - 2, y));
        for (LabelBox other : labels) {
            if (Math.abs(other.y - base) < LINE && other.left < middle + half && middle - half < other.right) {
                return false;
            }
        }
        labels.add(new LabelBox(middle - half, middle + half, base));
        text(style, middle, base, text);
        return true;
    }

    boolean hasLabels() {
        return !labels.isEmpty();
    }

    static double widthOf(String label) {
        return LETTER * label.length() + 2;
    }

    void link(String anchor, Runnable content) {
        markup.append("<a tabindex=\"-1\" href=\"#")
                .append(Markup.escaped(anchor))
                .append("\">");
        content.run();
        markup.append("</a>");
    }

    Markup done() {
        return new Markup(markup + "</svg>");
    }

    /** To a tenth of a unit. */
    private static StringBuilder number(StringBuilder text, double value) {
        long tenths = Math.round(Math.abs(value) * 10);
        text.append(value < 0 && tenths > 0 ? "-" : "").append(tenths / 10);
        return tenths % 10 == 0 ? text : text.append('.').append(tenths % 10);
    }
}
