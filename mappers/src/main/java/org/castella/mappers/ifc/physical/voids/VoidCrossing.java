package org.castella.mappers.ifc.physical.voids;

import java.util.List;
import org.castella.engine.model.input.PhysicalMember;
import org.castella.engine.model.section.ISection;
import org.castella.engine.model.section.Section;
import org.castella.mappers.ifc.geometry.Body;
import org.castella.mappers.ifc.geometry.Extent;
import org.castella.mappers.ifc.geometry.Placement;
import org.castella.mappers.ifc.geometry.Region;
import org.castella.mappers.ifc.physical.cuts.BoltHoles;
import org.castella.mappers.ifc.physical.cuts.MemberGeometry;

/** How a void meets a member. */
enum VoidCrossing {
    /** It misses the member, is a bolt hole, or lies in an opening that the member has. */
    NONE,
    /** It comes within the section's outline, and takes next to nothing of the web. */
    GRAZE,
    /** It passes through the web and leaves steel all round. */
    HOLE,
    /** It takes some of the web with a flange or an end, or enters one face of the web. */
    BITE,
    /** The whole depth lies in it. */
    WHOLE;

    /** Bodies that overlap by less than this, in mm, merely touch. */
    private static final double TOUCH = 5;

    /** The void is given with x along the member from its start, y to its top flange and z through its web. */
    static VoidCrossing of(Body voidElement, PhysicalMember member, double length) {
        Section section = member.section();
        Extent along = new Extent(0, length);
        Extent depth = new Extent(-section.depth() / 2, section.depth() / 2);
        List<Region> cuts = MemberGeometry.webPlanes(section).stream()
                .map(z -> slice(voidElement, z))
                .filter(cut -> enters(cut, along, depth))
                .toList();
        if (cuts.isEmpty()) {
            double edge = 0.42 * section.width();
            return enters(slice(voidElement, edge), along, depth) || enters(slice(voidElement, -edge), along, depth)
                    ? GRAZE
                    : NONE;
        }
        Region cut = cuts.get(0);
        // A sloping member passes through a door's corner, so the void is measured where it meets the member.
        Region met = cut.common(Region.rectangle(along, depth));
        Extent web = section instanceof ISection shape
                ? new Extent(
                        depth.from() + shape.bottom().tf(),
                        depth.to() - shape.top().tf())
                : new Extent(depth.from() + section.thickness(), depth.to() - section.thickness());
        if (met.up().length() > depth.length() - 1) {
            return WHOLE;
        } else if (isProvidedFor(cut, member)) {
            return NONE;
        }
        boolean through = cuts.size() > 1 || !(section instanceof ISection);
        if (through && web.widened(1).holds(cut.up()) && along.widened(-1).holds(cut.across())) {
            return HOLE;
        }
        return Math.min(met.up().shared(web), met.across().length()) > BoltHoles.LARGEST_DIAMETER ? BITE : GRAZE;
    }

    private static Region slice(Body voidElement, double z) {
        return voidElement.slice(Placement.WORLD.shifted(0, 0, z));
    }

    private static boolean enters(Region cut, Extent along, Extent depth) {
        return !cut.isEmpty()
                && !BoltHoles.isBoltSize(cut.across().length(), cut.up().length())
                && !cut.common(Region.rectangle(
                                along.widened(-TOUCH), depth.widened(-Math.min(TOUCH, depth.length() / 4))))
                        .isEmpty();
    }

    private static boolean isProvidedFor(Region cut, PhysicalMember member) {
        return member.openings().stream()
                .anyMatch(hole -> Extent.about(hole.x(), hole.length())
                                .widened(2)
                                .holds(cut.across())
                        && Extent.about(hole.offset(), hole.height()).widened(2).holds(cut.up())
                        && cut.area() < 1.05 * hole.area());
    }
}
