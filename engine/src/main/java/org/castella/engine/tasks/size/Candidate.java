package org.castella.engine.tasks.size;

import java.util.List;
import org.castella.engine.model.member.Member;
import org.castella.engine.model.section.ISection;

/** One way of making the parts that share a section, in their order. */
public record Candidate(List<Member> parts) {
    public ISection section() {
        return (ISection) parts.get(0).section();
    }

    /** Of all its parts, in kg. */
    public double mass() {
        return parts.stream().mapToDouble(Member::mass).sum();
    }

    boolean hasFlats() {
        return parts.stream().flatMap(part -> part.web().cells().stream()).anyMatch(cell -> cell.stiffener() != null);
    }
}
