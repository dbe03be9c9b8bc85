package org.castella.engine.rules.steel.web;

import org.castella.engine.model.section.Channel;
import org.castella.engine.model.section.TeeSection;
import org.castella.engine.rules.steel.section.shape.SteelI;
import org.castella.engine.rules.steel.section.shape.SteelSection;

/**
 * The flange through which a point load reaches a web.
 *
 * @param outstands two for an I-section, one for a channel
 */
record LoadedFlange(double b, double tw, double tf, double fy, int outstands) {
    static boolean isIn(SteelSection section) {
        return section instanceof SteelI || section.shape() instanceof Channel;
    }

    static LoadedFlange of(SteelSection section, boolean onTop) {
        if (section instanceof SteelI beam) {
            TeeSection half = onTop ? beam.shape().top() : beam.shape().bottom();
            return new LoadedFlange(half.b(), half.tw(), half.tf(), beam.strength(onTop), 2);
        }
        Channel channel = (Channel) section.shape();
        return new LoadedFlange(
                channel.b(), channel.tw(), channel.tf(), section.fy().value(), 1);
    }

    /** Each outstand counts up to a width of 15 ε t_f. */
    double effectiveWidth() {
        return Math.min(b, tw + 15 * outstands * Math.sqrt(235 / fy) * tf);
    }
}
