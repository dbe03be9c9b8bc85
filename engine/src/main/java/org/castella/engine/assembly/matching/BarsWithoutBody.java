package org.castella.engine.assembly.matching;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.castella.engine.base.note.Note;
import org.castella.engine.model.input.MemberDescription;
import org.castella.engine.model.input.PhysicalMember;
import org.castella.engine.model.input.Voids;
import org.castella.engine.model.section.OtherSection;
import org.castella.engine.model.section.Section;
import org.castella.engine.model.structure.Bar;
import org.castella.engine.model.structure.Line;
import org.castella.engine.model.structure.Structure;
import org.jspecify.annotations.Nullable;

/**
 * Finds the voids of a physical model that cut bars which have no physical member. Each such bar is given a body of its
 * own section, so that the voids can be cut from it.
 */
final class BarsWithoutBody {
    private final Structure structure;
    private final Voids voids;
    private final Pairing pairing;

    /** The sections that the user gives, by bar. */
    private final Map<String, Section> typed = new HashMap<>();

    BarsWithoutBody(Structure structure, Voids voids, Pairing pairing, List<MemberDescription> described) {
        this.structure = structure;
        this.voids = voids;
        this.pairing = pairing;
        for (MemberDescription said : described) {
            Section section = said.section();
            if (section != null) {
                said.barsOrOwnName().forEach(bar -> typed.put(bar, section));
            }
        }
    }

    /** Makes a body for each bar that a void concerns, and pairs it with that bar. */
    List<PairedMember> joined() {
        record Place(String id, @Nullable Line axis) {}
        Map<Place, PairedMember> parts = new LinkedHashMap<>();
        for (Bar bar : structure.bars().values()) {
            if (!bar.material().isNotSteel()
                    && pairing.partsOf(bar.name()).stream().noneMatch(BarsWithoutBody::hasShape)) {
                standIn(bar)
                        .flatMap(voids::cutFrom)
                        .ifPresent(member -> pairing.join(
                                parts.computeIfAbsent(
                                        new Place(member.id(), member.axis()), key -> PairedMember.standingIn(member)),
                                List.of(bar.name()),
                                "position"));
            }
        }
        return List.copyOf(parts.values());
    }

    /** A bar that has neither a place nor a physical member gets a note, if a void might lie in it. */
    Optional<Note> doubt(Bar bar) {
        return structure.line(bar).isEmpty()
                        && !bar.material().isNotSteel()
                        && pairing.partsOf(bar.name()).stream().noneMatch(BarsWithoutBody::hasShape)
                ? voids.unplaced()
                : Optional.empty();
    }

    private static boolean hasShape(PairedMember part) {
        return part.member.axis() != null && !(part.member.section() instanceof OtherSection);
    }

    private Optional<PhysicalMember> standIn(Bar bar) {
        // A physical member with no body may still name the section.
        Section own = Stream.concat(
                        Stream.of(bar.section()),
                        pairing.partsOf(bar.name()).stream().map(part -> part.member.section()))
                .filter(section -> !(section instanceof OtherSection))
                .findFirst()
                .orElse(bar.section());
        return structure.line(bar).map(line -> PhysicalMember.along(bar, line, typed.getOrDefault(bar.name(), own)));
    }
}
