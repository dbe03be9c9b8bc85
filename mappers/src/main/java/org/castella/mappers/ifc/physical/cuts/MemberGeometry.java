package org.castella.mappers.ifc.physical.cuts;

import java.util.List;
import org.castella.engine.model.input.PhysicalMember;
import org.castella.engine.model.section.ISection;
import org.castella.engine.model.section.Section;
import org.castella.engine.model.section.TeeSection;
import org.castella.engine.model.structure.Line;
import org.castella.mappers.ifc.geometry.Extent;
import org.castella.mappers.ifc.geometry.Placement;

/** Where a physical member's axes and web lie, and how far two members coincide. */
public final class MemberGeometry {
    /** Members whose axes are nearer than this, in mm, lie on one line. */
    public static final double SAME_LINE = 20;

    private MemberGeometry() {}

    /** A member's axes: x along it from its start, y to its top flange and z through its web. */
    public static Placement axes(PhysicalMember member, Line axis) {
        return new Placement(
                axis.start(), axis.direction(), member.up(), axis.direction().cross(member.up()));
    }

    /** How far from the middle of the section's width the planes lie that run inside its web or its walls. */
    public static List<Double> webPlanes(Section section) {
        double aside = section instanceof ISection shape
                ? 0.4 * shape.tw()
                : section instanceof TeeSection tee
                        ? 0.4 * tee.tw()
                        : Math.max(0, section.width() / 2 - Math.min(1, section.thickness() / 2));
        return List.of(aside, -aside);
    }

    /** The length over which two members of one depth lie in one place; zero unless that is most of the shorter. */
    public static double sharedLength(PhysicalMember first, PhysicalMember second) {
        Line one = first.axis();
        Line other = second.axis();
        if (one == null
                || other == null
                || Math.abs(first.section().depth() - second.section().depth()) >= 1
                || Math.max(one.distanceTo(other.start()), one.distanceTo(other.end())) >= SAME_LINE) {
            return 0;
        }
        double from = one.along(other.start());
        double to = one.along(other.end());
        double shared = new Extent(0, one.length()).shared(new Extent(Math.min(from, to), Math.max(from, to)));
        return shared > Math.min(one.length(), other.length()) / 2 ? shared : 0;
    }
}
