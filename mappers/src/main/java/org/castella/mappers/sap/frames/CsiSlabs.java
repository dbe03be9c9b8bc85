package org.castella.mappers.sap.frames;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.castella.engine.base.note.InputException;
import org.castella.engine.model.material.Steel;
import org.castella.engine.model.structure.Axes;
import org.castella.engine.model.structure.Bar;
import org.castella.engine.model.structure.Line;
import org.castella.engine.model.structure.Vector3;
import org.castella.mappers.sap.export.CsiExport;
import org.castella.mappers.sap.export.Facts;
import org.castella.mappers.sap.export.FieldQuantity;
import org.castella.mappers.sap.export.TableKind;

/** The slabs and decks of a model: which beams they hold, and whose load they share. */
final class CsiSlabs {
    /** In mm: how far a beam's line may be from a slab's plane. */
    private static final double IN_PLANE = 30;

    /** In mm: the slab must reach this far to one side of a beam's line. */
    private static final double BESIDE = 100;

    /** In mm: between the points at which a beam is tried. */
    private static final double STEP = 250;

    /** Thinner concrete is a modeller's means to spread load. */
    private static final double LEAST_THICKNESS = 50;

    /** The cosine of the steepest slope of a floor. */
    private static final double FLAT = Math.cos(Math.toRadians(20));

    /** A slab that adds less than this to a beam's stiffness takes nothing worth a warning. */
    private static final double SHARE = 0.05;

    /** In MPa, for a slab whose modulus is not exported. */
    private static final double CONCRETE_MODULUS = 33_000;

    private record AreaOutline(String property, List<Vector3> corners, Vector3 normal) {
        boolean isLevelWith(Line line) {
            return Stream.of(line.start(), line.end())
                    .allMatch(point -> Math.abs(point.minus(corners.get(0)).dot(normal)) <= IN_PLANE);
        }

        boolean covers(Vector3 point) {
            boolean inside = false;
            for (int i = 0; i < corners.size(); i++) {
                Vector3 a = corners.get(i);
                Vector3 b = corners.get((i + 1) % corners.size());
                inside ^= (a.y() > point.y()) != (b.y() > point.y())
                        && point.x() < a.x() + (point.y() - a.y()) * (b.x() - a.x()) / (b.y() - a.y());
            }
            return inside;
        }
    }

    /**
     * @param lowest how far above its joints its middle lies, at the least; not a number where that cannot be told
     * @param bending its EI for each mm of width
     * @param stretching its EA for each mm of width
     */
    private record Slab(
            AreaOutline panel,
            boolean concrete,
            double thickness,
            double lowest,
            double highest,
            double bending,
            double stretching) {
        /** For a beam whose axis is this far above the joints. One that the model leaves on the slab's plane is under it. */
        boolean liesOn(double rise, double depth) {
            boolean highEnough = lowest < -IN_PLANE
                    ? lowest + thickness / 2 >= rise + depth / 2 - IN_PLANE
                    : lowest >= rise - IN_PLANE;
            return highEnough && highest - rise <= Math.max(depth, (depth + thickness) / 2) + IN_PLANE;
        }

        /** What a mm of its width adds to the beam's EI: its own, and that of its distance from the beam's axis. */
        double stiffening(double rise) {
            double arm = Double.isNaN(lowest) ? 0 : (lowest + highest) / 2 - rise;
            return bending + stretching * arm * arm;
        }
    }

    private final CsiExport export;
    private final List<Slab> slabs = new ArrayList<>();
    private final List<AreaOutline> openings = new ArrayList<>();
    private boolean allRead = true;

    /** No slab holds anything if an opening cannot be placed, or an area cannot be read. */
    CsiSlabs(CsiExport export, CsiJoints joints, FrameMaterials materials) {
        this.export = export;
        for (String area : export.names(TableKind.AREA_SECTIONS, TableKind.AREAS)) {
            try {
                Facts assigned = export.about(area, TableKind.AREA_SECTIONS);
                String property = assigned.text("sectionproperty", "sectprop", "section");
                Facts outline = export.about(area, TableKind.AREAS).ofOneTable();
                boolean opening = assigned.isEmpty()
                        || assigned.text("propertytype", "proptype").equalsIgnoreCase("Opening")
                        || property.equalsIgnoreCase("Opening");
                if (opening) {
                    openings.add(panel(property, outline, joints).orElseThrow(() -> outline.error("")));
                } else if (!export.about(property, TableKind.SLABS).isEmpty()) {
                    panel(property, outline, joints)
                            .filter(panel -> Math.abs(panel.normal.z()) > FLAT)
                            .ifPresent(panel -> slabs.add(slab(area, panel, materials)));
                }
            } catch (InputException unreadable) {
                allRead = false;
            }
        }
    }

    /** The property of a slab that lies on the top flange from end to end; the line is between the bar's joints. */
    Optional<String> over(Bar bar, Line line) {
        if (!allRead || Axes.of(line.direction(), bar.gamma()).z().z() < FLAT) {
            return Optional.empty();
        }
        List<Optional<String>> found = along(
                line,
                slab -> slab.concrete
                        && slab.thickness >= LEAST_THICKNESS
                        && Stream.of(bar.start(), bar.end())
                                .allMatch(end -> slab.liesOn(
                                        end.offset().z(), bar.section().depth())));
        return found.stream().allMatch(Optional::isPresent)
                ? found.stream().flatMap(Optional::stream).findFirst()
                : Optional.empty();
    }

    /** The property of a slab that takes a part of the beam's moment in the analysis, anywhere along it. */
    Optional<String> sharing(Bar bar, Line line) {
        double own = Steel.E * bar.section().properties().iy();
        double rise = (bar.start().offset().z() + bar.end().offset().z()) / 2;
        // A quarter of the span acts with the beam, as in EN 1994-1-1, 5.4.1.2.
        return along(line, slab -> slab.stiffening(rise) * line.length() / 4 > SHARE * own).stream()
                .flatMap(Optional::stream)
                .findFirst();
    }

    /** At each point that is tried, the property of such a slab to either side. */
    private List<Optional<String>> along(Line line, Predicate<Slab> such) {
        List<AreaOutline> level = slabs.stream()
                .filter(slab -> slab.panel.isLevelWith(line) && such.test(slab))
                .map(Slab::panel)
                .toList();
        Vector3 across = Vector3.Z.cross(line.direction());
        if (level.isEmpty() || across.length() == 0) {
            return List.of();
        }
        List<AreaOutline> holes =
                openings.stream().filter(hole -> hole.isLevelWith(line)).toList();
        int count = (int) Math.min(1000, Math.ceil(line.length() / STEP));
        return IntStream.range(0, count)
                .mapToObj(i -> line.start().plus(line.end().minus(line.start()).times((i + 0.5) / count)))
                .map(at -> Stream.of(BESIDE, -BESIDE)
                        .map(side -> at.plus(across.unit().times(side)))
                        .filter(point -> holes.stream().noneMatch(hole -> hole.covers(point)))
                        .flatMap(point -> level.stream().filter(slab -> slab.covers(point)))
                        .map(AreaOutline::property)
                        .findFirst())
                .toList();
    }

    private Slab slab(String area, AreaOutline panel, FrameMaterials materials) {
        Facts property = export.about(panel.property, TableKind.SLABS);
        Facts modifiers = export.about(area, TableKind.AREA_MODIFIERS);
        String overwritten = export.about(area, TableKind.AREA_SECTIONS).text("matprop");
        String material = overwritten.isEmpty() ? property.text("slabmaterial", "material") : overwritten;
        String deck = property.text("decktype");
        boolean unfilled = deck.equalsIgnoreCase("Unfilled");
        boolean membrane =
                !deck.isEmpty() || property.firstText("modelingtype", "type").matches("(?i)membrane|plane.*");
        double thickness =
                property.number(FieldQuantity.LENGTH, "thickness", "slabthickness", "slabdepth", "overalldepth");
        double bent =
                property.find(FieldQuantity.LENGTH, "bendthick", "overalldepth").orElse(thickness);
        double stated = materials.named(material).elasticModulus();
        double modulus = unfilled ? 0 : stated > 0 ? stated : CONCRETE_MODULUS;
        DoubleSummaryStatistics rises = rises(export.about(area, TableKind.AREA_OFFSETS), panel);
        return new Slab(
                panel,
                !unfilled && materials.isConcrete(material),
                thickness,
                rises.getMin(),
                rises.getMax(),
                membrane ? 0 : modulus * Math.pow(bent, 3) / 12 * modifier("m", property) * modifier("m", modifiers),
                modulus * thickness * modifier("f", property) * modifier("f", modifiers));
    }

    /** The greater of the two directions'. */
    private static double modifier(String letter, Facts facts) {
        return facts.numbers(FieldQuantity.NUMBER, letter + "(11|22)(mod|modifier)?")
                .max()
                .orElse(1);
    }

    /** SAP2000 offsets each corner along the area's normal. Offsets by a joint pattern, and ETABS's, are not placed. */
    private static DoubleSummaryStatistics rises(Facts offsets, AreaOutline panel) {
        double[] given = offsets.numbers(FieldQuantity.LENGTH, "(jt|joint)?offset[1-4xyz]?(mm|cm|m|in|ft)?")
                .toArray();
        boolean moved = Arrays.stream(given).anyMatch(offset -> offset != 0);
        boolean unplaced = offsets.firstText("offsetover", "offsetopt").matches("(?i).*pattern.*")
                || (moved && !offsets.lines().get(0).table().header().has("area"));
        return (moved && !unplaced
                        ? Arrays.stream(given).map(offset -> offset * panel.normal.z())
                        : DoubleStream.of(unplaced ? Double.NaN : 0))
                .summaryStatistics();
    }

    /** An area of more than four corners goes on in further rows. */
    private static Optional<AreaOutline> panel(String property, Facts outline, CsiJoints joints) {
        List<Vector3> corners = new ArrayList<>();
        for (Facts row : outline.each()) {
            for (int i = 1; i <= 4; i++) {
                String joint = row.text("joint" + i, "uniquept" + i);
                if (!joint.isEmpty()) {
                    Optional<Vector3> place = joints.place(joint);
                    if (place.isEmpty()) {
                        return Optional.empty();
                    }
                    corners.add(place.get());
                }
            }
        }
        Vector3 normal = Vector3.areaOf(corners);
        return normal.length() > 0 ? Optional.of(new AreaOutline(property, corners, normal.unit())) : Optional.empty();
    }
}
