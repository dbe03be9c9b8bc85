package org.castella.engine.tasks.size;

import java.util.List;
import java.util.function.Supplier;
import org.castella.engine.model.member.ParentCut;
import org.castella.engine.model.section.ISection;

/**
 * What a beam is made from, a rolled section or three plates, with every way of making it that is tried.
 *
 * @param leastMass no candidate is lighter, in kg
 * @param strongest a solid section that no candidate outdoes in strength or stiffness, unless by its stiffeners
 */
public record Blank(double leastMass, ISection strongest, Supplier<List<Candidate>> candidates) {
    /** The section's name; for a beam that is cut from a parent, the parent's. */
    String name() {
        return ParentCut.parentOf(strongest).orElse(strongest.name());
    }

    String family() {
        return name().replaceAll("\\d.*", "");
    }
}
