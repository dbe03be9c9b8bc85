package org.castella.engine.assembly.matching;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.castella.engine.base.note.Note;
import org.castella.engine.model.input.PhysicalMember;
import org.castella.engine.model.material.Steel;
import org.castella.engine.model.section.Channel;
import org.castella.engine.model.section.ISection;
import org.castella.engine.model.section.RectangularTube;
import org.castella.engine.model.section.Section;
import org.castella.engine.model.section.TeeSection;
import org.castella.engine.model.section.catalogue.SectionName;
import org.castella.engine.model.structure.Line;
import org.castella.engine.model.structure.Vector3;
import org.castella.engine.result.Status;
import org.jspecify.annotations.Nullable;

/** A physical member, under a name that no other has, with the bars that it has been matched to. */
final class PairedMember {
    private static final double UPRIGHT = Math.cos(Math.toRadians(30));

    final PhysicalMember member;
    final String name;
    final List<String> bars = new ArrayList<>();

    /** In words, for a note. */
    String matchedBy = "";

    /** Its openings that lie on some member, by their place in its list. */
    final BitSet placed = new BitSet();

    /** Whether it was made for a bar that has no physical member. */
    final boolean standsIn;

    private PairedMember(PhysicalMember member, String name, boolean standsIn) {
        this.standsIn = standsIn;
        this.member = member;
        this.name = name;
    }

    /** A member that two files hold, in the same place, is one. */
    static List<PairedMember> of(List<PhysicalMember> members) {
        record Identity(String id, String name, @Nullable Line axis) {}
        Map<Identity, PhysicalMember> distinct = new LinkedHashMap<>();
        members.forEach(member -> distinct.merge(
                new Identity(member.id(), member.name(), member.axis()),
                member,
                (first, second) ->
                        second.openings().size() > first.openings().size() || (second.isCut() && !first.isCut())
                                ? second
                                : first));
        Map<String, Long> uses =
                distinct.values().stream().collect(Collectors.groupingBy(PhysicalMember::name, Collectors.counting()));
        Set<String> taken = new HashSet<>();
        List<PairedMember> parts = new ArrayList<>();
        for (PhysicalMember member : distinct.values()) {
            boolean unique = !member.name().isEmpty() && uses.getOrDefault(member.name(), 0L) == 1;
            String name = unique ? member.name() : (member.name() + " " + member.id()).strip();
            parts.add(new PairedMember(
                    member,
                    !name.isEmpty() && taken.add(name) ? name : (name + " " + (parts.size() + 1)).strip(),
                    false));
        }
        return parts;
    }

    static PairedMember standingIn(PhysicalMember member) {
        return new PairedMember(member, member.name(), true);
    }

    boolean isPerforated() {
        return !member.openings().isEmpty();
    }

    /** It may be steel, and its geometry was not wholly understood. */
    boolean mayBePerforated() {
        boolean steel = member.section() instanceof ISection
                || member.material() instanceof Steel
                || member.material().name().isEmpty();
        return steel && Status.of(member.notes()) != Status.PASS;
    }

    /** Zero when its geometry is not known. */
    double length() {
        return member.axis() == null ? 0 : member.axis().length();
    }

    /** Its section, seen with the given side up. */
    Section section(Vector3 up) {
        Section section = SectionName.read(member.labels().section()).withSlope(member.section());
        if (!(section instanceof ISection) && Math.abs(member.up().dot(up)) < Math.sqrt(0.5)) {
            return PhysicalMember.onItsSide(section).orElse(section);
        }
        return section instanceof ISection shape && member.up().dot(up) < 0 ? shape.turnedOver() : section;
    }

    /** A tee cannot be turned over, and a web that leans is not the one that is checked. */
    Optional<Note> lying(Vector3 up) {
        Section section = member.section();
        double alignment = member.up().dot(up);
        if (section instanceof TeeSection && alignment < UPRIGHT) {
            return Optional.of(MatchNote.MATCH_CONFLICT.note(
                    "The flange of the tee " + name + " is not on the side that the checks take for its top."));
        }
        return leansFrom(up)
                ? Optional.of(MatchNote.MODELS_DIFFER.note(
                        "The web of " + name + " is turned out of the plane in which it is checked."))
                : Optional.empty();
    }

    /** Whether it is not the same both ways, and its depth does not lie that way. */
    boolean leansFrom(Vector3 up) {
        Section section = member.section();
        boolean webbed = section instanceof ISection
                || section instanceof Channel
                || section instanceof TeeSection
                || (section instanceof RectangularTube tube && tube.h() != tube.b());
        return webbed && Math.abs(member.up().dot(up)) < UPRIGHT;
    }

    /** Towards its upper flange; where neither is, towards its own top flange. */
    Vector3 upward() {
        return member.up().times(member.up().z() < -0.05 ? -1 : 1);
    }
}
