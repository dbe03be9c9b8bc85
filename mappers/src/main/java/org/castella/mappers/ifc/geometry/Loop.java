package org.castella.mappers.ifc.geometry;

import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;
import org.castella.engine.model.structure.Vector3;

/** A closed polygon in a plane whose axes are u and v. */
public final class Loop {
    private final double[] us;
    private final double[] vs;
    private final Extent across;
    private final Extent up;

    Loop(double[] us, double[] vs) {
        this.us = us;
        this.vs = vs;
        this.across = extent(us);
        this.up = extent(vs);
    }

    /** The loop through the points' x and y. */
    public static Loop of(List<Vector3> points) {
        double[] us = new double[points.size()];
        double[] vs = new double[points.size()];
        for (int i = 0; i < us.length; i++) {
            us[i] = points.get(i).x();
            vs[i] = points.get(i).y();
        }
        return new Loop(us, vs);
    }

    public int size() {
        return us.length;
    }

    /** The u of a corner. An index past the last corner goes round again. */
    public double u(int i) {
        return us[i < us.length ? i : i % us.length];
    }

    public double v(int i) {
        return vs[i < vs.length ? i : i % vs.length];
    }

    /** Its extent in u. */
    public Extent across() {
        return across;
    }

    /** Its extent in v. */
    public Extent up() {
        return up;
    }

    public double area() {

        double twice = 0;
        for (int i = 0; i < size(); i++) {
            twice += (u(i) - u(i + 1)) * (v(i) + v(i + 1) - 2 * vs[0]);
        }
        return Math.abs(twice / 2);
    }

    public double side(int i) {
        double du = u(i + 1) - u(i);
        double dv = v(i + 1) - v(i);
        return Math.sqrt(du * du + dv * dv);
    }

    public boolean contains(double u, double v) {
        if (!across.holds(u) || !up.holds(v)) {
            return false;
        }
        boolean inside = false;
        for (int i = 0; i < size(); i++) {
            if ((v(i) > v) != (v(i + 1) > v) && u < u(i) + (v - v(i)) * (u(i + 1) - u(i)) / (v(i + 1) - v(i))) {
                inside = !inside;
            }
        }
        return inside;
    }

    /**
     * The loop without the corners that lie on a straight side, to within the tolerance. Cuts through triangles leave
     * many.
     */
    public Loop simplified(double tolerance) {
        // The corner that is farthest along an oblique direction cannot lie in the middle of a side.
        int first = 0;
        for (int i = 1; i < size(); i++) {
            first = us[i] + 0.618 * vs[i] < us[first] + 0.618 * vs[first] ? i : first;
        }
        List<Vector3> kept = new ArrayList<>(List.of(new Vector3(u(first), v(first), 0)));
        int last = first;
        for (int i = first + 1; i < first + size(); i++) {
            double du = u(i + 1) - u(last);
            double dv = v(i + 1) - v(last);
            double off = Math.abs((u(i) - u(last)) * dv - (v(i) - v(last)) * du);
            if (off > tolerance * Math.sqrt(du * du + dv * dv)) {
                kept.add(new Vector3(u(i), v(i), 0));
                last = i;
            }
        }
        return of(kept);
    }

    /** The loop moved, turned or scaled, so that its u and v lie along the given x and y. */
    public Loop placed(Placement frame) {
        double[] newUs = new double[size()];
        double[] newVs = new double[size()];
        for (int i = 0; i < newUs.length; i++) {
            newUs[i] = frame.origin().x()
                    + us[i] * frame.x().x()
                    + vs[i] * frame.y().x();
            newVs[i] = frame.origin().y()
                    + us[i] * frame.x().y()
                    + vs[i] * frame.y().y();
        }
        return new Loop(newUs, newVs);
    }

    Loop transposed() {
        return new Loop(vs, us);
    }

    /** Whether a side comes into the other's bounding box. */
    boolean enters(Loop other) {
        if (!across.meets(other.across) || !up.meets(other.up)) {
            return false;
        }
        Rectangle2D box = new Rectangle2D.Double(
                other.across.from() - 0.01,
                other.up.from() - 0.01,
                other.across.length() + 0.02,
                other.up.length() + 0.02);
        for (int i = 0; i < size(); i++) {
            if (box.intersectsLine(u(i), v(i), u(i + 1), v(i + 1))) {
                return true;
            }
        }
        return false;
    }

    private static Extent extent(double[] values) {
        double least = Double.POSITIVE_INFINITY;
        double most = Double.NEGATIVE_INFINITY;
        for (double value : values) {
            least = value < least ? value : least;
            most = value > most ? value : most;
        }
        return new Extent(least, most);
    }
}
