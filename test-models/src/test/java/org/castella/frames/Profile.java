package org.castella.frames;

import org.castella.engine.model.section.ISection;
import org.castella.engine.model.section.Section;
import org.castella.engine.model.section.SectionProperties;
import org.castella.engine.model.section.catalogue.Sections;

/** A doubly symmetric section of S355, under the name that the files give it. */
record Profile(String name, double depth, boolean open, SectionProperties properties) {
    static final String GRADE = "S355";
    static final double FY = 355;
    static final double E = 210_000;
    static final double G = E / 2.6;

    static Profile of(String name) {
        Section section = Sections.find(name).orElseThrow(() -> new IllegalArgumentException(name));
        return new Profile(name, section.depth(), section instanceof ISection, section.properties());
    }

    /** The same in the plane of its web, but too stiff to buckle out of it. */
    Profile stiffSideways() {
        SectionProperties stiff = SectionProperties.ofStiffness(
                properties.area(), properties.iy(), 100 * properties.iy(), 100 * properties.iy());
        return new Profile(name, depth, open, stiff);
    }
}
