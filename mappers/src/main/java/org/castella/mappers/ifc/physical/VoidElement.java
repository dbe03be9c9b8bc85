package org.castella.mappers.ifc.physical;

import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.castella.exchange.ifc.IfcFile;
import org.castella.exchange.step.Entity;
import org.castella.mappers.ifc.geometry.Body;
import org.castella.mappers.ifc.geometry.BodyReader;
import org.castella.mappers.ifc.geometry.Box;
import org.castella.mappers.ifc.geometry.Placement;
import org.castella.mappers.ifc.source.IfcSource;

/**
 * An opening element, a voiding feature or a provision for a void.
 *
 * @param hosts the elements that it voids, or is a part of
 * @param box around it, in the world's coordinates
 */
record VoidElement(IfcSource source, Entity element, List<Entity> hosts, Box box) {
    /** An element's body, in a frame that is given in the world's. */
    static Body solid(IfcSource source, Entity element, Placement frame) {
        List<Entity> shapes = IfcFile.bodies(element);
        if (shapes.isEmpty()) {
            throw element.fault("has no body");
        }
        return new BodyReader(source.placements(), source.outlines())
                .of(shapes, frame.local(source.placements().of(element)));
    }

    Body solid(Placement frame) {
        return solid(source, element, frame);
    }

    /** With the hosts of another reading of the same void too, in the file's order. */
    VoidElement sharedWith(VoidElement same) {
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

    /** In words, for a note. */
    String kind() {
        return isProvision()
                ? "provision for a void"
                : element.is("IFCVOIDINGFEATURE") ? "voiding feature" : "opening element";
    }

    /** Its name, if it has one, and its GlobalId. */
    static String called(Entity element) {
        return (element.text(IfcFile.NAME) + " " + element.text(IfcFile.GLOBAL_ID)).strip();
    }
}
