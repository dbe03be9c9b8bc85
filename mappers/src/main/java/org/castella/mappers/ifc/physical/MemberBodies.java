package org.castella.mappers.ifc.physical;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.castella.engine.base.note.Note;
import org.castella.engine.base.note.Spelling;
import org.castella.engine.model.structure.Line;
import org.castella.engine.model.structure.Vector3;
import org.castella.exchange.ifc.IfcFile;
import org.castella.exchange.ifc.Relation;
import org.castella.exchange.step.Entity;
import org.castella.exchange.step.StepException;
import org.castella.mappers.ifc.geometry.Body;
import org.castella.mappers.ifc.geometry.BodyReader;
import org.castella.mappers.ifc.geometry.Box;
import org.castella.mappers.ifc.geometry.Curves;
import org.castella.mappers.ifc.geometry.Placement;
import org.castella.mappers.ifc.geometry.Prism;
import org.castella.mappers.ifc.physical.cuts.CuttingTool;
import org.castella.mappers.ifc.physical.cuts.MeasuredBody;
import org.castella.mappers.ifc.physical.cuts.UncutBar;
import org.castella.mappers.ifc.physical.voids.VoidElement;
import org.castella.mappers.ifc.physical.voids.VoidFinder;
import org.castella.mappers.ifc.source.IfcNote;
import org.castella.mappers.ifc.source.IfcSource;
import org.jspecify.annotations.Nullable;

/** Reads the bodies of one file's members, and cuts their voids from them. */
final class MemberBodies {
    private final IfcSource source;
    private final IfcFile file;

    /** The members' own voids, kept so that the cells of a thousand beams need not be read again. */
    private final Map<Long, VoidElement> ownVoids = new ConcurrentHashMap<>();

    /** A body that is one mapped shape with no openings of its own is measured once for each shape and mapping. */
    private final Map<Instance, MeasuredBody> mapped = new ConcurrentHashMap<>();

    private record Instance(
            long shape, Placement mapping, @Nullable Line drawn) {}

    MemberBodies(IfcSource source) {
        this.source = source;
        this.file = source.file();
    }

    Map<Long, VoidElement> ownVoids() {
        return ownVoids;
    }

    /** Measures an element's body; empty when it has none. What there is to say of its voids is added to the notes. */
    Optional<MeasuredBody> of(Entity element, Placement placement, List<VoidElement> foreignVoids, List<Note> notes) {
        List<Entity> shapes = IfcFile.bodies(element);
        List<Entity> related = file.related(element, Relation.VOIDS);
        List<Entity> parts = VoidFinder.partsOf(file, element).stream()
                .filter(part -> !related.contains(part))
                .toList();
        List<Entity> voids =
                Stream.concat(related.stream(), parts.stream()).distinct().toList();
        Stream.concat(
                        related.stream(),
                        file.related(element, Relation.PARTS).stream()
                                .filter(part -> part.type().contains("FEATURE")
                                        || part.type().contains("OPENING")))
                .forEach(feature -> notes.addAll(source.associations().unhonoured(feature)));
        if (!parts.isEmpty()) {
            notes.add(IfcNote.IFC_OPENING_INHERITED.note("These voids are among its parts, and are cut from it: "
                    + Spelling.listed(parts.stream().map(IfcSource::nameAndId).toList()) + "."));
        }
        if (shapes.isEmpty()) {
            if (!voids.isEmpty() || !file.links(element, Relation.PARTS).isEmpty()) {
                throw element.fault("has openings or parts but no body");
            }
            return Optional.empty();
        }
        Line drawn = drawnAxis(element);
        List<Entity> items = shapes.get(0).refs(3);
        if (voids.isEmpty()
                && foreignVoids.isEmpty()
                && shapes.size() == 1
                && items.size() == 1
                && items.get(0).is("IFCMAPPEDITEM")) {
            Instance instance =
                    new Instance(items.get(0).ref(0).id(), source.placements().mapping(items.get(0)), drawn);
            MeasuredBody known = mapped.get(instance);
            if (known == null) {
                known = read(shapes, List.of(), drawn);
                mapped.put(instance, known);
            }
            return Optional.of(known);
        }
        List<CuttingTool> tools = new ArrayList<>();
        BodyReader solids = new BodyReader(source.placements(), source.outlines());
        for (Entity opening : voids) {
            try {
                List<Entity> cuts = IfcFile.bodies(opening);
                if (cuts.isEmpty()) {
                    throw opening.fault("has no body");
                }
                Body solid = solids.of(cuts, placement.local(source.placements().of(opening)));
                tools.add(new CuttingTool(
                        opening,
                        source.place(opening),
                        solid,
                        cuts.get(0).text(1).equals("Reference")));
                if (solid instanceof Prism || solid.pieces(false).findAny().isPresent()) {
                    ownVoids.merge(
                            opening.id(),
                            new VoidElement(
                                    source,
                                    opening,
                                    List.of(element),
                                    Box.around(solid).placed(placement)),
                            VoidElement::sharedWith);
                }
            } catch (StepException fault) {
                notes.add(source.note(IfcNote.IFC_GEOMETRY_UNREAD, "An opening cannot be read", fault, opening));
            }
        }
        foreignVoids.forEach(foreign -> tools.add(foreign.asTool(placement)));
        return Optional.of(read(shapes, tools, drawn));
    }

    private MeasuredBody read(List<Entity> shapes, List<CuttingTool> tools, @Nullable Line drawn) {
        Body body = new BodyReader(source.placements(), source.outlines()).of(shapes, Placement.WORLD);
        return MeasuredBody.of(body, tools, UncutBar.of(body, source.profiles()), drawn);
    }

    private @Nullable Line drawnAxis(Entity element) {
        for (Entity shape : IfcFile.representations(element)) {
            Entity item = shape.text(1).equals("Axis") && shape.ids(3).size() == 1
                    ? shape.refs(3).get(0)
                    : null;
            Placement frame = Placement.WORLD;
            if (item != null && item.is("IFCMAPPEDITEM")) {
                frame = source.placements().mapping(item);
                item = item.ref(0).ref(1).refs(3).stream().findFirst().orElse(null);
            }
            if (item != null && (item.is("IFCPOLYLINE") || item.is("IFCINDEXEDPOLYCURVE"))) {
                List<Vector3> points = new Curves(source.placements()).points(item);
                return new Line(frame.point(points.get(0)), frame.point(points.get(points.size() - 1)));
            }
        }
        return null;
    }
}
