package org.castella.mappers.saf.members;

import org.castella.engine.model.section.Angle;
import org.castella.engine.model.section.Channel;
import org.castella.engine.model.section.ISection;
import org.castella.engine.model.section.Section;
import org.castella.engine.model.section.TeeSection;
import org.castella.engine.model.structure.Vector3;
import org.castella.mappers.saf.file.SafConventions;

/**
 * A section as it lies in a member.
 *
 * @param turns quarter turns about x from the member's axes to the section's own
 */
public record TurnedSection(Section section, int turns) {
    /** From the specification's drawing, which may show the engine's section flipped from side to side, or upside down. */
    static TurnedSection drawn(Section section, boolean sideways, boolean upsideDown, SafConventions conventions) {
        boolean left = sideways != conventions.mirrored();
        int turns = conventions.sectionTurns();
        if (section instanceof Angle angle && left != upsideDown) {
            // The mirror image of an angle is the angle with its legs exchanged, turned by a quarter.
            return new TurnedSection(angle.legsExchanged(), (turns + (left ? 1 : 3)) % 4);
        }
        return new TurnedSection(section, (turns + ((section instanceof Channel ? left : upsideDown) ? 2 : 0)) % 4);
    }

    /** How far the section reaches from its centroid along one of the member's axes, given as (0, y, z). */
    public double reach(Vector3 direction) {
        Vector3 own = turned(direction, -turns);
        double fromLeft = section.width() / 2;
        double fromBottom = section.depth() / 2;
        if (section instanceof Angle angle) {
            fromLeft = angle.contour().centroid().y();
            fromBottom = angle.contour().centroid().z();
        } else if (section instanceof Channel channel) {
            fromLeft = channel.contour().centroid().y();
        } else if (section instanceof TeeSection tee) {
            fromBottom = tee.depth() - tee.profile().centroid();
        } else if (section instanceof ISection shape) {
            fromBottom = shape.depth() - shape.profile().centroid();
        }
        return Math.abs(own.y()) > Math.abs(own.z())
                ? (own.y() > 0 ? section.width() - fromLeft : fromLeft)
                : (own.z() > 0 ? section.depth() - fromBottom : fromBottom);
    }

    /** By quarter turns about x. */
    public static Vector3 turned(Vector3 vector, int turns) {
        Vector3 turned = vector;
        for (int i = 0; i < Math.floorMod(turns, 4); i++) {
            turned = new Vector3(turned.x(), 0 - turned.z(), turned.y());
        }
        return turned;
    }
}
