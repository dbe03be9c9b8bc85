package org.castella.mappers.ifc.source;

import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.castella.engine.model.section.Angle;
import org.castella.engine.model.section.Channel;
import org.castella.engine.model.section.CircularTube;
import org.castella.engine.model.section.ISection;
import org.castella.engine.model.section.OtherSection;
import org.castella.engine.model.section.RectangularTube;
import org.castella.engine.model.section.Section;
import org.castella.engine.model.section.SectionProperties;
import org.castella.engine.model.section.TeeSection;
import org.castella.engine.model.section.catalogue.Sections;
import org.castella.exchange.step.Entity;
import org.castella.exchange.step.StepValue;
import org.castella.mappers.ifc.geometry.Placement;
import org.castella.mappers.ifc.geometry.ProfileOutlines;
import org.castella.mappers.ifc.geometry.Region;
import org.jspecify.annotations.Nullable;

/**
 * Makes sections of IFC's profiles: from their parameters where they have some, or else by measuring their outlines.
 */
public final class ProfileSections {
    /** No mill rolls a flange whose slope is more than this ratio. */
    private static final double STEEPEST = 0.25;

    private final IfcSource source;
    private final Map<Long, PlacedSection> known = new ConcurrentHashMap<>();

    /** Sections are cached by their parameters, since exporters write the same profile again for each member. */
    private final Map<Parameters, Section> alike = new ConcurrentHashMap<>();

    private record Parameters(String type, List<StepValue> nameAndSizes) {}

    ProfileSections(IfcSource source) {
        this.source = source;
    }

    /** The profile's name, or else that of the one it is derived from; empty when neither has one. */
    public static String name(Entity profile) {
        return ProfileOutlines.isDerived(profile) && profile.text(1).isBlank()
                ? profile.ref(2).text(1)
                : profile.text(1);
    }

    /** A profile's section, which takes the catalogue's name if the profile's name and sizes agree with it. */
    public PlacedSection of(Entity profile) {
        return known.computeIfAbsent(profile.id(), id -> {
            if (!ProfileOutlines.isParametric(profile)
                    || !source.properties(profile).isEmpty()) {
                return named(profile);
            }
            List<StepValue> sizes = profile.attributes().stream()
                    .filter(value -> !(value instanceof StepValue.Ref))
                    .toList();
            return new PlacedSection(
                    alike.computeIfAbsent(
                            new Parameters(profile.type(), sizes),
                            key -> named(profile).section()),
                    source.placements().axes(profile, 2));
        });
    }

    private PlacedSection named(Entity profile) {
        PlacedSection shaped = profile.is("IFCPROFILEDEF")
                ? new PlacedSection(Sections.findOrOther(profile.text(1)), Placement.WORLD)
                : read(profile);
        Section section = shaped.named(name(profile).isBlank() ? List.of() : List.of(name(profile)));
        return new PlacedSection(
                section instanceof OtherSection other ? stated(profile, other) : section, shaped.axes());
    }

    private PlacedSection read(Entity profile) {
        Region outline = source.outlines().of(profile);
        if (ProfileOutlines.isDerived(profile)) {
            Placement operator = source.outlines().derivation(profile);
            boolean scaled =
                    Math.abs(operator.x().length() - 1) + Math.abs(operator.y().length() - 1) > 1e-6;
            return scaled
                    ? OutlineSections.measure(outline)
                    : read(profile.ref(2)).placed(operator);
        } else if (profile.is("IFCCENTERLINEPROFILEDEF")) {
            // A bent sheet is cold-formed, whatever rolled shape it looks like.
            return OutlineSections.other(outline);
        } else if (!ProfileOutlines.isParametric(profile)) {
            return OutlineSections.measure(outline);
        }
        Section section = switch (profile.type()) {
            case "IFCISHAPEPROFILEDEF" -> {
                TeeSection half = sloped(profile, tee(profile, size(profile, 4) / 2, 3), 9, 8);
                yield checked(profile, SectionShapes.girder(half, half));
            }
            case "IFCASYMMETRICISHAPEPROFILEDEF" -> asymmetric(profile);
            case "IFCTSHAPEPROFILEDEF" -> checked(profile, sloped(profile, tee(profile, size(profile, 3), 4), 11, 8));
            case "IFCUSHAPEPROFILEDEF" -> checked(profile, channel(profile));
            case "IFCLSHAPEPROFILEDEF" -> checked(profile, angle(profile));
            case "IFCCIRCLEPROFILEDEF" -> SectionShapes.circle(2 * size(profile, 3));
            case "IFCCIRCLEHOLLOWPROFILEDEF" ->
                checked(profile, new CircularTube(2 * size(profile, 3), size(profile, 4), true));
            case "IFCRECTANGLEHOLLOWPROFILEDEF" ->
                checked(profile, new RectangularTube(size(profile, 4), size(profile, 3), size(profile, 5), true));
            case "IFCRECTANGLEPROFILEDEF" -> SectionShapes.rectangle(size(profile, 4), size(profile, 3));
            default ->
                new OtherSection(
                        "",
                        OutlineSections.properties(outline.placed(
                                source.placements().axes(profile, 2).local(Placement.WORLD))));
        };
        return new PlacedSection(section, source.placements().axes(profile, 2));
    }

    private Section asymmetric(Entity profile) {
        double half = size(profile, 4) / 2;
        TeeSection bottom = tee(profile, half, 3);
        TeeSection top = new TeeSection(
                half,
                size(profile, 8),
                bottom.tw(),
                profile.has(9) ? size(profile, 9) : bottom.tf(),
                radius(profile, 10));
        return checked(profile, SectionShapes.girder(sloped(profile, top, 14, 13), sloped(profile, bottom, 12, 11)));
    }

    private TeeSection tee(Entity profile, double depth, int width) {
        return new TeeSection(depth, size(profile, width), size(profile, 5), size(profile, 6), radius(profile, 7));
    }

    private TeeSection sloped(Entity profile, TeeSection tee, int slopeAt, int toeRadiusAt) {
        double slope = slope(profile, slopeAt);
        if (slope * tee.b() / 4 >= tee.tf()) {
            throw profile.fault("has flanges that taper to nothing");
        }
        return SectionShapes.sloped(tee, slope, radius(profile, toeRadiusAt));
    }

    private Channel channel(Entity profile) {
        double b = size(profile, 4);
        double tf = size(profile, 6);
        double slope = slope(profile, 9);
        if (slope * b / 2 >= tf) {
            throw profile.fault("has flanges that taper to nothing");
        }
        return SectionShapes.channel(
                size(profile, 3), b, size(profile, 5), tf, radius(profile, 7), Math.min(radius(profile, 8), tf), slope);
    }

    private Angle angle(Entity profile) {
        double t = size(profile, 5);
        return SectionShapes.angle(
                size(profile, 3),
                size(profile, profile.has(4) ? 4 : 3),
                t,
                radius(profile, 6),
                Math.min(radius(profile, 7), t));
    }

    private static Section checked(Entity profile, Section section) {
        boolean possible;
        if (section instanceof ISection shape) {
            possible =
                    Math.min(shape.top().b(), shape.bottom().b()) > shape.tw() && 2 * shape.thickness() < shape.depth();
        } else if (section instanceof TeeSection tee) {
            possible = tee.tw() <= tee.b() && tee.tf() < tee.depth();
        } else if (section instanceof Channel channel) {
            possible = channel.tw() + channel.r() < channel.b()
                    && 2 * (channel.rootThickness() + channel.r()) < channel.h();
        } else if (section instanceof Angle angle) {
            possible = angle.t() + angle.r() < Math.min(angle.h(), angle.b());
        } else {
            possible = section instanceof OtherSection
                    || 2 * section.thickness() < Math.min(section.depth(), section.width());
        }
        if (!possible) {
            throw profile.fault("has plates that are thicker than it is wide or deep");
        }
        return section;
    }

    /** For a shape that has no rules, the properties in Pset_ProfileMechanical replace those of the outline. */
    private Section stated(Entity profile, OtherSection section) {
        Map<String, Entity> stated = source.properties(profile);
        SectionProperties own = section.properties();
        double fourth = source.lengthUnit("MOMENTOFINERTIAUNIT", 4);
        if (!stated.containsKey("CrossSectionArea")) {
            return section;
        }
        return new OtherSection(
                section.name(),
                SectionProperties.ofStiffness(
                        value(stated.get("CrossSectionArea"), source.lengthUnit("AREAUNIT", 2), own.area()),
                        value(stated.get("MomentOfInertiaY"), fourth, own.iy()),
                        value(stated.get("MomentOfInertiaZ"), fourth, own.iz()),
                        value(stated.get("TorsionalConstantX"), fourth, own.it())));
    }

    private static double value(@Nullable Entity property, double unit, double otherwise) {
        return property != null && property.number(2) > 0 ? property.number(2) * unit : otherwise;
    }

    private double size(Entity profile, int attribute) {
        return Math.max(0.001, PlacedSection.tidy(source.outlines().size(profile, attribute)));
    }

    /** Reads a flange's slope as a ratio. Some exporters write degrees whatever unit they declare. */
    private double slope(Entity profile, int attribute) {
        double stated = Math.abs(profile.number(attribute, 0));
        double angle = source.placements().angle(stated);
        double slope = Math.tan(angle > STEEPEST ? Math.toRadians(stated) : angle);
        if (slope < 0 || slope > STEEPEST) {
            throw profile.fault("has a slope of " + stated + ", which is no rolled shape's");
        }
        return Math.rint(slope * 1e6) / 1e6;
    }

    private double radius(Entity profile, int attribute) {
        return Math.max(0, PlacedSection.tidy(source.placements().optionalLength(profile, attribute)));
    }
}
