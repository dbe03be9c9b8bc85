package org.castella.engine.model.member;

import org.castella.engine.model.section.ISection;
import org.castella.engine.model.section.Profile;
import org.castella.engine.model.section.TeeSection;

/** The two tees that a cut through an opening leaves, without stiffeners. Both are given flange up. */
public record NetSection(double depth, TeeSection top, TeeSection bottom) {
    /** At the opening's centre. */
    public static NetSection at(ISection section, Opening opening) {
        return of(section, opening.height(), opening.offset());
    }

    public static NetSection of(ISection section, double height, double offset) {
        double stub = (section.depth() - height) / 2;
        return new NetSection(
                section.depth(),
                section.top().withDepth(stub - offset),
                section.bottom().withDepth(stub + offset));
    }

    public Profile profile() {
        return top.profile().above(bottom.profile().turnedOver(depth));
    }
}
