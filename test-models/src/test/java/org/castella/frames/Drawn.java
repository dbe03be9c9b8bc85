package org.castella.frames;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.castella.engine.model.structure.Axes;
import org.castella.engine.model.structure.Vector3;

/** A bar as a file shows it, from its own start to its own end. */
record Drawn(SteelFrame frame, Member member, int index) {
    /** Robot's limit for a vertical bar. */
    private static final double PLUMB = 1e-3;

    /** In the order of their numbers. */
    static List<Drawn> all(SteelFrame frame) {
        List<Drawn> bars = new ArrayList<>();
        for (Member member : frame.members()) {
            for (int index = 0; index < member.bars().size(); index++) {
                bars.add(new Drawn(frame, member, index));
            }
        }
        bars.sort(Comparator.comparingInt(bar -> frame.labels().number(bar.id())));
        return bars;
    }

    static String decimal(double value) {
        return BigDecimal.valueOf(value)
                .setScale(6, RoundingMode.HALF_EVEN)
                .stripTrailingZeros()
                .toPlainString();
    }

    int id() {
        return member.bars().get(index).id();
    }

    boolean reversed() {
        return member.bars().get(index).reversed();
    }

    int from() {
        return member.nodes().get(reversed() ? index + 1 : index);
    }

    int to() {
        return member.nodes().get(reversed() ? index : index + 1);
    }

    Vector3 along() {
        return frame.at(to()).minus(frame.at(from()));
    }

    /** In degrees. Nobody turns a column by half a turn unless it matters which flange is its top. */
    double gamma() {
        Axes usual = axes(0);
        Vector3 top = frame.axes(member, index).z();
        double degrees = Math.rint(1e4 * Math.toDegrees(Math.atan2(-top.dot(usual.y()), top.dot(usual.z())))) / 1e4;
        return member.stated().isEmpty() ? degrees - 180 * Math.ceil(degrees / 180 - 0.5) : degrees;
    }

    Axes axes(double gamma) {
        Vector3 x = along().unit();
        Vector3 level = Vector3.Z.cross(x);
        Vector3 y = (level.length() < PLUMB ? Vector3.Y.minus(x.times(x.y())) : level).unit();
        Vector3 turned =
                y.times(Math.cos(Math.toRadians(gamma))).plus(x.cross(y).times(Math.sin(Math.toRadians(gamma))));
        return new Axes(x, turned, x.cross(turned));
    }
}
