package org.castella.mappers.ifc.source;

import org.castella.engine.model.section.Angle;
import org.castella.engine.model.section.Channel;
import org.castella.engine.model.section.Dimensions;
import org.castella.engine.model.section.FlangeSlope;
import org.castella.engine.model.section.FlatBar;
import org.castella.engine.model.section.ISection;
import org.castella.engine.model.section.OtherSection;
import org.castella.engine.model.section.RoundBar;
import org.castella.engine.model.section.Section;
import org.castella.engine.model.section.TeeSection;

/** Makes sections from their dimensions, whether a profile states them or an outline is measured for them. */
final class SectionShapes {
    /** A solid shape that is thicker than these, in mm, is taken as concrete or timber, and keeps its own name. */
    private static final double THICKEST_FLAT = 100;

    private static final double THICKEST_ROD = 180;

    private SectionShapes() {}

    static ISection girder(TeeSection top, TeeSection bottom) {
        String name = "I " + Dimensions.text(2 * top.depth(), top.b(), top.tw(), top.tf());
        return new ISection(
                top.equals(bottom) ? name : name + "/" + Dimensions.text(bottom.b(), bottom.tf()), top, bottom);
    }

    /** The tee with its flange tapered, if the slope is above zero. Its thickness is that at a quarter of its width. */
    static TeeSection sloped(TeeSection tee, double slope, double toeRadius) {
        return slope > 0
                ? new TeeSection(
                        tee.depth(), tee.b(), tee.tw(), tee.tf(), tee.r(), new FlangeSlope(slope, toeRadius, false))
                : tee;
    }

    static Channel channel(double h, double b, double tw, double tf, double r, double toeRadius, double slope) {
        return new Channel("U " + Dimensions.text(h, b, tw, tf), h, b, tw, tf, r, toeRadius, slope);
    }

    static Angle angle(double h, double b, double t, double r, double toeRadius) {
        return new Angle("L " + Dimensions.text(Math.max(h, b), Math.min(h, b), t), h, b, t, r, toeRadius);
    }

    static Section rectangle(double depth, double width) {
        FlatBar flat = new FlatBar(depth, width);
        return flat.thickness() <= THICKEST_FLAT ? flat : new OtherSection("", flat.properties());
    }

    static Section circle(double diameter) {
        RoundBar rod = new RoundBar(diameter);
        return diameter <= THICKEST_ROD ? rod : new OtherSection("", rod.properties());
    }
}
