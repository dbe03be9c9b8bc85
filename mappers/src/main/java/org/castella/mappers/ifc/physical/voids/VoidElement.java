package org.castella.mappers.ifc.physical.voids;

import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.castella.exchange.step.Entity;
import org.castella.mappers.ifc.geometry.Body;
import org.castella.mappers.ifc.geometry.Box;
import org.castella.mappers.ifc.geometry.Placement;
import org.castella.mappers.ifc.physical.cuts.CuttingTool;
import org.castella.mappers.ifc.source.IfcSource;

/**
 * An opening element, a voiding feature or a provision for a void.
 *
 * @param hosts the elements that it voids, or is a part of
 * @param box around it, in the world's coordinates
 */
public record VoidElement(IfcSource source, Entity element, List<Entity> hosts, Box box) {

    Body solid(Placement frame) {
        return source.body(element, frame);
    }

    /** This void as a tool that cuts a member with these axes. */
    public CuttingTool asTool(Placement axes) {
        return new CuttingTool(element, source.place(element), solid(axes), false);
    }

    /** This void with the hosts of another reading of it added, in the file's order. */
    public VoidElement sharedWith(VoidElement same) {
        return new VoidElement(
                source,
                element,
                Stream.concat(hosts.stream(), same.hosts.stream())
                        .distinct()
                        .sorted(Comparator.comparingLong(Entity::id))
                        .toList(),
                box);
    }

    boolean isProvision() {
        return !VoidFinder.isCut(element.type());
    }

    /** What it is, in words for a note. */
    public String kind() {
        return isProvision()
                ? "provision for a void"
                : element.is("IFCVOIDINGFEATURE") ? "voiding feature" : "opening element";
    }
}
