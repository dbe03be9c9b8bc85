package org.castella.mappers.ifc.source;

import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.castella.engine.model.section.Angle;
import org.castella.engine.model.section.Channel;
import org.castella.engine.model.section.Contour;
import org.castella.engine.model.section.ISection;
import org.castella.engine.model.section.OtherSection;
import org.castella.engine.model.section.Section;
import org.castella.engine.model.section.TeeSection;
import org.castella.engine.model.structure.Vector3;
import org.castella.mappers.ifc.geometry.Placement;

/**
 * A section, and how it lies in the plane of the profile or the cut that it was read from.
 *
 * @param axes its origin is the middle of the section's depth and width; its y points to the top flange, and its x to
 *     the toes of a channel or an angle
 */
public record PlacedSection(Section section, Placement axes) {
    /** Dimensions that differ by less than this share, and a millimetre, are those of one catalogue section. */
    private static final double ALIKE = 0.01;

    private static final Pattern MARK = Pattern.compile("\\D*|\\D?\\d*|I [\\dx./]+");

    /**
     * If a label names a catalogue section of these sizes, the section takes its name, and its root radius where it has
     * none.
     */
    public Section named(List<String> labels) {
        for (String label : labels) {
            Section listed =
                    lookUp(label).map(this::sameWayUp).filter(this::matches).orElse(null);
            if (section instanceof ISection own && listed instanceof ISection rolled) {
                TeeSection half = own.top();
                if (rolled.top().isSloped() || half.isSloped()) {
                    return rolled.top().isSloped() && own.isDoublySymmetric() ? rolled : own;
                }
                ISection named = ISection.of(
                        rolled.name(),
                        own.depth(),
                        half.b(),
                        half.tw(),
                        half.tf(),
                        half.r() == 0 || Math.abs(half.r() - rolled.top().r()) < 0.5
                                ? rolled.top().r()
                                : half.r());
                return own.isDoublySymmetric() ? named : own;
            } else if (listed != null) {
                // A name that spells the plates says less than a profile with its fillets.
                return rootRadius(listed) == 0 && rootRadius(section) > 0 ? section : listed;
            }
        }
        return section instanceof OtherSection other && other.name().isEmpty() && !labels.isEmpty()
                ? new OtherSection(labels.get(0), other.properties())
                : section;
    }

    /** The first catalogue section that the labels name. */
    public static Optional<Section> byName(List<String> labels) {
        return labels.stream().flatMap(label -> lookUp(label).stream()).findFirst();
    }

    /** A section's centroid, from the middle of its depth and width, in a profile's x and y. */
    public static Vector3 centroid(Section section) {
        if (section instanceof ISection shape) {
            return Vector3.Y.times(shape.depth() / 2 - shape.profile().centroid());
        } else if (section instanceof TeeSection tee) {
            return Vector3.Y.times(tee.depth() / 2 - tee.profile().centroid());
        } else if (section instanceof Channel channel) {
            return Vector3.X.times(channel.contour().centroid().y() - channel.b() / 2);
        } else if (section instanceof Angle angle) {
            Contour.Point centroid = angle.contour().centroid();
            return new Vector3(centroid.y() - angle.b() / 2, centroid.z() - angle.h() / 2, 0);
        }
        return Vector3.ZERO;
    }

    /**
     * The section moved, turned or mirrored in its plane. The mirror image of each shape is that shape turned, so the
     * axes stay right-handed.
     */
    PlacedSection placed(Placement by) {
        Placement moved = by.place(axes);
        Vector3 x = moved.x();
        Vector3 y = moved.y();
        if (x.cross(y).z() > 0) {
            return new PlacedSection(section, moved);
        } else if (section instanceof Angle angle) {
            return new PlacedSection(angle.legsExchanged(), new Placement(moved.origin(), y, x, Vector3.Z));
        }
        return new PlacedSection(
                section,
                section instanceof Channel
                        ? new Placement(moved.origin(), x, y.times(-1), Vector3.Z)
                        : new Placement(moved.origin(), x.times(-1), y, Vector3.Z));
    }

    /** Looks a label up in the catalogue, unless it is a long description or a mark such as B12. */
    private static Optional<Section> lookUp(String label) {
        return label.length() < 200 && !MARK.matcher(label).matches()
                ? SectionLabels.read(label).plain()
                : Optional.empty();
    }

    private Section sameWayUp(Section listed) {
        return listed instanceof Angle angle && section.depth() < section.width() ? angle.legsExchanged() : listed;
    }

    private boolean matches(Section listed) {
        // Standards measure a tapered flange in different places.
        double taper = listed instanceof Channel channel
                ? channel.slope() * channel.tw() / 2
                : listed instanceof ISection shape ? shape.top().slope().ratio() * shape.tw() / 4 : 0;
        return listed.getClass().equals(section.getClass())
                && Math.abs(web(listed) - web(section)) < 0.3
                && Math.abs(listed.depth() - section.depth()) < 1 + ALIKE * listed.depth()
                && Math.abs(listed.width() - section.width()) < 1 + ALIKE * listed.width()
                && Math.abs(listed.thickness() - section.thickness()) < 0.3 + taper;
    }

    private static double rootRadius(Section section) {
        return section instanceof TeeSection tee
                ? tee.r()
                : section instanceof Channel channel ? channel.r() : section instanceof Angle angle ? angle.r() : 0;
    }

    private static double web(Section section) {
        return section instanceof ISection shape
                ? shape.tw()
                : section instanceof Channel channel ? channel.tw() : section instanceof TeeSection tee ? tee.tw() : 0;
    }

    /** Rounds to a thousandth of a millimetre, which drops the noise of converted units. */
    public static double tidy(double millimetres) {
        return Math.rint(millimetres * 1000) / 1000 + 0.0;
    }
}
