package org.castella.mappers.ifc.analytical.frame;

import java.util.stream.Stream;
import org.castella.engine.base.trace.Unit;
import org.castella.engine.model.structure.Axes;
import org.castella.engine.model.structure.Vector3;
import org.castella.exchange.ifc.Relation;
import org.castella.exchange.step.Entity;
import org.castella.mappers.ifc.analytical.items.Exporter;
import org.castella.mappers.ifc.analytical.items.StructuralNote;
import org.castella.mappers.ifc.analytical.items.Topology;
import org.castella.mappers.ifc.geometry.Loop;
import org.castella.mappers.ifc.geometry.Placements;
import org.castella.mappers.ifc.geometry.Region;
import org.castella.mappers.ifc.source.IfcNote;
import org.castella.mappers.ifc.source.IfcSource;
import org.castella.mappers.ifc.source.PlacedSection;
import org.jspecify.annotations.Nullable;

/**
 * Reads the offsets that a member's edge does not show: a connection's stated eccentricity, and its profile's position.
 */
final class Eccentricities {
    /**
     * A centroid within this share of the section's size is taken as on the line, since outlines lack their root radii.
     */
    private static final double CENTRIC = 0.02;

    private static final int CENTROID = 10;
    private static final int MIDDLE = 5;
    private static final int TOP = 8;

    private final IfcSource source;
    private final RecordNotes recordNotes;
    private final boolean csi;

    Eccentricities(IfcSource source, RecordNotes recordNotes) {
        this.source = source;
        this.recordNotes = recordNotes;
        this.csi = Exporter.CSI.wrote(source);
    }

    /** The offset from the node to the member, in global axes. */
    Vector3 ofConnection(Entity member, Entity link, Axes axes) {
        Entity geometry = link.optionalRef(10)
                .filter(given -> given.type().startsWith("IFCCONNECTIONPOINT"))
                .orElse(null);
        if (geometry == null) {
            return Vector3.ZERO;
        }
        Placements sizes = source.placements();
        // Two vertices take precedence over the stated numbers. Bare points do not: each is in its own item's axes.
        if (Stream.of(0, 1)
                .allMatch(i -> geometry.optionalRef(i)
                        .filter(at -> at.is("IFCVERTEXPOINT"))
                        .isPresent())) {
            Vector3 apart = sizes.of(member)
                    .point(sizes.point(geometry.ref(0)))
                    .minus(sizes.of(link.ref(5)).point(sizes.point(geometry.ref(1))));
            if (apart.length() >= Topology.SAME_POINT) {
                return apart;
            }
        }
        Vector3 stated = new Vector3(
                sizes.optionalLength(geometry, 2),
                sizes.optionalLength(geometry, 3),
                sizes.optionalLength(geometry, 4));
        if (stated.length() >= Topology.SAME_POINT) {
            recordNotes.add(
                    member,
                    StructuralNote.IFC_ECCENTRICITY_SIGN.note("An eccentricity of "
                            + Unit.MM.text(stated.length())
                            + " is given only as numbers, whose sign programs differ on. It is measured "
                            + (csi
                                    ? "from the member to the node, as ETABS does."
                                    : "from the node to the member, as IFC says.")));
        }
        return axes.toGlobal(stated).times(csi ? -1 : 1);
    }

    /** The offset from the member's line to its centroid, in the member's own axes. */
    Vector3 ofProfile(Entity member, @Nullable Entity profile, PlacedSection shaped, Axes axes) {
        int point = source.file().related(member, Relation.MATERIAL).stream()
                .filter(usage -> usage.is("IFCMATERIALPROFILESETUSAGE") && usage.has(1))
                .map(usage -> (int) usage.number(1))
                .findFirst()
                .orElse(MIDDLE);
        double least = Math.max(
                Topology.SAME_POINT,
                CENTRIC * Math.max(shaped.section().depth(), shaped.section().width()));
        // Exporters leave a tee or an angle centred on its box, and mean its centroid.
        Vector3 centroid =
                profile == null || point == CENTROID || shaped.axes().origin().length() < least
                        ? Vector3.ZERO
                        : centroid(source.outlines().of(profile));
        if (centroid.length() >= least) {
            recordNotes.add(
                    member,
                    StructuralNote.IFC_PROFILE_OFFSET.note("Its profile puts its centroid "
                            + Unit.MM.text(centroid.length()) + " off its line; the analysis has that offset."));
            return centroid;
        }
        // ETABS draws every beam from its top, and as a rule leaves that out of its analysis.
        if (csi && point == TOP && !axes.isUpright()) {
            recordNotes.add(
                    member,
                    IfcNote.IFC_CARDINAL_POINT.note("Its line runs through cardinal point " + point
                            + " of its section; the analysis puts the centroid there."));
        } else if (point != MIDDLE && point != CENTROID) {
            recordNotes.add(
                    member,
                    StructuralNote.IFC_OFFSET_IN_DOUBT.note(
                            "Its profile is centred on its line, but its cardinal point, "
                                    + point
                                    + ", says otherwise. The analysis has no offset, and so none of the moments that one would bring."));
        }
        return Vector3.ZERO;
    }

    /** An outline's centroid in the member's axes, whose y and z are the profile's x and y. */
    private static Vector3 centroid(Region outline) {
        Vector3 moment = Vector3.ZERO;
        for (Loop loop : outline.loops()) {
            Vector3 sum = Vector3.ZERO;
            double twice = 0;
            for (int i = 0; i < loop.size(); i++) {
                double cross = loop.u(i) * loop.v(i + 1) - loop.u(i + 1) * loop.v(i);
                twice += cross;
                sum = sum.plus(new Vector3(0, loop.u(i) + loop.u(i + 1), loop.v(i) + loop.v(i + 1)).times(cross));
            }
            moment = moment.plus(sum.times(Math.signum(twice) * (outline.isHole(loop) ? -1 : 1) / 6));
        }
        return outline.area() > 0 ? moment.times(1 / outline.area()) : Vector3.ZERO;
    }
}
