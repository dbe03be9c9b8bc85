package org.castella.mappers.ifc.physical;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.castella.engine.base.note.Note;
import org.castella.engine.model.input.PhysicalMember;
import org.castella.engine.model.member.Opening;
import org.castella.engine.model.structure.Line;
import org.castella.mappers.ifc.geometry.Box;
import org.castella.mappers.ifc.geometry.BoxTree;
import org.castella.mappers.ifc.geometry.Extent;
import org.castella.mappers.ifc.geometry.Placement;
import org.castella.mappers.ifc.physical.cuts.MemberGeometry;
import org.castella.mappers.ifc.source.IfcNote;

/**
 * Leaves out the uncut copy where an exporter writes a beam twice, so that it cannot pass in the place of the cut one.
 */
final class DuplicateMembers {

    /** The uncut copy may run on to its nodes, by up to this many depths beyond each end of the cut one. */
    private static final double SETBACK = 2;

    private record Placed(int index, Box box) {}

    private DuplicateMembers() {}

    /** Leaves out each member that lies where others of its depth with more openings do. Those take over its links. */
    static List<PhysicalMember> merged(List<PhysicalMember> members) {
        List<PhysicalMember> kept = new ArrayList<>(members);
        BoxTree<Placed> perforated = new BoxTree<>(
                IntStream.range(0, members.size())
                        .filter(i -> members.get(i).isCut())
                        .mapToObj(i -> new Placed(
                                i, box(Objects.requireNonNull(members.get(i).axis()))))
                        .toList(),
                Placed::box);
        BitSet copies = new BitSet();
        for (int i = 0; i < members.size(); i++) {
            PhysicalMember copy = members.get(i);
            Line axis = copy.axis();
            if (axis == null) {
                continue;
            }
            List<Integer> twins = perforated.meeting(box(axis)).stream()
                    .map(Placed::index)
                    .filter(other -> MemberGeometry.sharedLength(members.get(other), copy) > 0
                            && isMoreCut(members.get(other), copy))
                    .toList();
            double covered = twins.stream()
                    .mapToDouble(twin -> MemberGeometry.sharedLength(members.get(twin), copy))
                    .sum();
            if (covered
                    > Math.max(
                            axis.length() / 2,
                            axis.length() - 2 * SETBACK * copy.section().depth())) {
                copies.set(i);
                twins.forEach(twin -> kept.set(twin, absorbing(kept.get(twin), copy)));
            }
        }
        return IntStream.range(0, kept.size())
                .filter(i -> !copies.get(i))
                .mapToObj(kept::get)
                .toList();
    }

    /** Whether the first has all the copy's openings, and more. A void that belongs to neither cuts both alike. */
    private static boolean isMoreCut(PhysicalMember cut, PhysicalMember copy) {
        List<String> ids = cut.openings().stream().map(Opening::id).toList();
        return (cut.openings().size() > copy.openings().size() || !copy.isCut())
                && copy.openings().stream().allMatch(hole -> !hole.id().isEmpty() && ids.contains(hole.id()));
    }

    private static Box box(Line axis) {
        Extent across = Extent.about(0, 2 * MemberGeometry.SAME_LINE);
        return new Box(across, across, new Extent(0, axis.length()))
                .placed(Placement.of(axis.start(), axis.direction(), Placement.WORLD.x()));
    }

    private static PhysicalMember absorbing(PhysicalMember cut, PhysicalMember copy) {
        Note note = IfcNote.IFC_EXPORTED_TWICE.note("The model also has it without its "
                + (cut.openings().isEmpty() ? "cuts" : "openings") + ", as " + copy.id() + "; that copy is left out.");
        return cut.withLinkedIds(Stream.concat(cut.linkedIds().stream(), copy.linkedIds().stream())
                        .distinct()
                        .toList())
                .withNotes(Stream.concat(cut.notes().stream(), Stream.of(note)).toList());
    }
}
