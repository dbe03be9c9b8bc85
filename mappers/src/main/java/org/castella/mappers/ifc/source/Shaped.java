package org.castella.mappers.ifc.source;

import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.castella.engine.model.section.ISection;
import org.castella.engine.model.section.OtherSection;
import org.castella.engine.model.section.Section;
import org.castella.engine.model.section.Sections;
import org.castella.engine.model.section.TeeSection;
import org.castella.mappers.ifc.geometry.Frame;

/**
 * A section, and how it lies in the plane of the profile or the cut that it was read from.
 *
 * @param axes its origin is the middle of the section's depth and width; its y points to the top flange
 */
public record Shaped(Section section, Frame axes) {
    /** Dimensions that differ by less than this share, and a millimetre, are those of one catalogue section. */
    private static final double ALIKE = 0.01;

    private static final Pattern MARK = Pattern.compile("\\D*|\\D?\\d*|I [\\dx./]+");

    /** With the name, and the root radius if it has none, of the catalogue section that a label names and it matches. */
    public Section named(List<String> labels) {
        for (String label : labels) {
            Section listed = lookUp(label).filter(this::matches).orElse(null);
            if (section instanceof ISection own && listed instanceof ISection rolled) {
                TeeSection half = own.top();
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
                return listed;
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

    /** A long label is a description; a mark such as B12 is not worth the search. */
    private static Optional<Section> lookUp(String label) {
        return label.length() < 200 && !MARK.matcher(label).matches() ? Sections.find(label) : Optional.empty();
    }

    private boolean matches(Section listed) {
        boolean web = !(section instanceof ISection own && listed instanceof ISection rolled)
                || Math.abs(own.tw() - rolled.tw()) < 0.3;
        return listed.getClass().equals(section.getClass())
                && web
                && Math.abs(listed.depth() - section.depth()) < 1 + ALIKE * listed.depth()
                && Math.abs(listed.width() - section.width()) < 1 + ALIKE * listed.width()
                && Math.abs(listed.thickness() - section.thickness()) < 0.3;
    }

    /** To a thousandth of a millimetre, which drops the noise of converted units. */
    public static double tidy(double millimetres) {
        return Math.rint(millimetres * 1000) / 1000 + 0.0;
    }
}
