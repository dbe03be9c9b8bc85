package org.castella.mappers.ifc.physical.voids;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Pattern;
import org.castella.engine.base.note.Note;
import org.castella.engine.base.note.Spelling;
import org.castella.engine.model.input.PhysicalMember;
import org.castella.engine.model.section.OtherSection;
import org.castella.engine.model.structure.Line;
import org.castella.engine.model.structure.Vector3;
import org.castella.exchange.ifc.Relation;
import org.castella.exchange.step.Entity;
import org.castella.exchange.step.StepException;
import org.castella.mappers.ifc.geometry.BodyMeasures;
import org.castella.mappers.ifc.geometry.Box;
import org.castella.mappers.ifc.geometry.BoxTree;
import org.castella.mappers.ifc.geometry.Extent;
import org.castella.mappers.ifc.geometry.Placement;
import org.castella.mappers.ifc.physical.cuts.MemberGeometry;
import org.castella.mappers.ifc.source.IfcNote;
import org.castella.mappers.ifc.source.IfcSource;
import org.castella.mappers.ifc.source.Noted;

/** Decides which of the voids that are not a member's own cut it all the same. */
public final class ForeignVoids {
    /** A void passes through a wall or a plate along its normal; within 60° of that, it crosses a web too. */
    private static final double ACROSS = 0.5;

    private static final Pattern STEELWORK = Pattern.compile("IFC(PLATE|BEAM|COLUMN|MEMBER|DISCRETEACCESSORY)");

    private final BoxTree<VoidElement> hollows;
    private final Map<Entity, PhysicalMember> members;
    private final Set<IfcSource> filesWithMembers;
    private final Map<Entity, Optional<Plate>> plates = new ConcurrentHashMap<>();

    /** The voids that have been found in some web. */
    private final Set<Entity> placed = ConcurrentHashMap.newKeySet();

    /** The files of which some provision meets a member. */
    private final Set<IfcSource> reaching = ConcurrentHashMap.newKeySet();

    /** A wall, a slab or a plate, in axes whose x is its normal. */
    private record Plate(Placement axes, Box box) {}

    /** What is said of some voids, but for their names. */
    private record Finding(IfcNote kind, String before, String after) {}

    public ForeignVoids(
            List<VoidElement> hollows, Map<Entity, PhysicalMember> members, Set<IfcSource> filesWithMembers) {
        this.hollows = new BoxTree<>(hollows, VoidElement::box);
        this.members = members;
        this.filesWithMembers = filesWithMembers;
    }

    /**
     * The voids to cut from a member, with notes on those and on the others that overlap it.
     *
     * @param own the elements that it is made of, whose voids have been cut from it
     * @param wholes those that they are parts of
     */
    public Noted<List<VoidElement>> of(PhysicalMember member, Set<Entity> own, Set<Entity> wholes) {
        Line axis = member.axis();
        if (axis == null
                || member.section() instanceof OtherSection
                || member.material().isNotSteel()) {
            return Noted.plainly(List.of());
        }
        Placement axes = MemberGeometry.axes(member, axis);
        Box box = Box.around(member.section(), new Extent(0, axis.length()));
        Placement inward = axes.local(Placement.WORLD);
        List<VoidElement> near = hollows.meeting(box.placed(axes)).stream()
                .filter(hollow -> !own.contains(hollow.element()))
                .filter(hollow -> hollow.hosts().stream().noneMatch(host -> own.contains(host) || isSame(host, member))
                        && hollow.box().placed(inward).meets(box))
                .sorted(Comparator.comparingInt(hollow -> hollow.element().line()))
                .toList();
        near.stream().filter(VoidElement::isProvision).forEach(hollow -> reaching.add(hollow.source()));
        List<VoidElement> cuts = new ArrayList<>();
        Map<Finding, List<VoidElement>> findings = new LinkedHashMap<>();
        for (VoidElement hollow : near) {
            Finding finding;
            try {
                VoidCrossing crossing = VoidCrossing.of(hollow.solid(axes), member, axis.length());
                if (crossing == VoidCrossing.HOLE
                        || crossing == VoidCrossing.BITE
                        || (crossing == VoidCrossing.NONE && !member.openings().isEmpty())) {
                    placed.add(hollow.element());
                }
                if (crossing == VoidCrossing.NONE || isTrim(hollow)) {
                    continue;
                }
                finding = finding(hollow, crossing, wholes, axes.z());
            } catch (StepException fault) {
                finding = new Finding(
                        IfcNote.IFC_GEOMETRY_UNREAD, "The " + hollow.kind(), "cannot be read: " + fault.reason());
            }
            if (finding.kind == IfcNote.IFC_OPENING_INHERITED || finding.kind == IfcNote.IFC_OPENING_UNRELATED) {
                cuts.add(hollow);
            }
            findings.computeIfAbsent(finding, key -> new ArrayList<>()).add(hollow);
        }
        return new Noted<>(
                cuts,
                findings.entrySet().stream()
                        .map(said -> note(said.getKey(), said.getValue()))
                        .toList());
    }

    /** Whether it is a provision in a file that has no members, and of whose provisions none has met one. */
    public boolean isAstray(VoidElement hollow) {
        return hollow.isProvision()
                && !reaching.contains(hollow.source())
                && !filesWithMembers.contains(hollow.source());
    }

    public boolean isPlaced(VoidElement hollow) {
        return placed.contains(hollow.element());
    }

    private Finding finding(VoidElement hollow, VoidCrossing crossing, Set<Entity> wholes, Vector3 throughWeb) {
        String kind = "The " + hollow.kind();
        Optional<Entity> whole =
                hollow.hosts().stream().filter(wholes::contains).findFirst();
        if (whole.isPresent()) {
            return new Finding(
                    IfcNote.IFC_OPENING_INHERITED,
                    kind,
                    "voids " + IfcSource.nameAndId(whole.get())
                            + ", of which this member is a part, and is cut from it");
        }
        Entity host = hollow.hosts().stream().findFirst().orElse(null);
        String whose = host != null
                ? "belongs to " + IfcSource.nameAndId(host) + " but "
                : hollow.isProvision() ? "" : "belongs to no element but ";
        // A door or a shaft is its wall's or slab's alone, unless it is the way for something through the web as well.
        boolean foreign = host != null && !VoidFinder.isAssembly(host);
        boolean across = host == null || !foreign || leadsAcross(hollow, host, throughWeb);
        if (across && (crossing == VoidCrossing.HOLE || (crossing == VoidCrossing.BITE && !foreign))) {
            return new Finding(
                    IfcNote.IFC_OPENING_UNRELATED, kind, whose + "passes through its web, and is cut from it");
        }
        return new Finding(
                !foreign || (across && crossing == VoidCrossing.BITE)
                        ? IfcNote.IFC_VOID_CLASHES
                        : IfcNote.IFC_VOID_OVERLAPS,
                kind,
                whose + (crossing == VoidCrossing.WHOLE ? "takes in its whole depth" : "overlaps it")
                        + "; the member is checked as uncut there");
    }

    private static Note note(Finding finding, List<VoidElement> some) {
        VoidElement first = some.get(0);
        String others = some.size() == 1
                ? ""
                : " The same holds for "
                        + Spelling.listed(some.stream()
                                .skip(1)
                                .map(hollow -> IfcSource.nameAndId(hollow.element()))
                                .toList())
                        + ".";
        return finding.kind
                .note(finding.before + " " + IfcSource.nameAndId(first.element()) + " " + finding.after + "." + others)
                .at(first.source().place(first.element()));
    }

    /** The member itself, in this file or another, or a copy of it. */
    private boolean isSame(Entity host, PhysicalMember member) {
        PhysicalMember owner = members.get(host);
        return owner != null && MemberGeometry.sharedLength(owner, member) > 0;
    }

    /** The tool that copes a member's end, or trims a plate's edge, stands out past it, into the web that it meets. */
    private boolean isTrim(VoidElement hollow) {
        for (Entity host : hollow.hosts()) {
            PhysicalMember owner = members.get(host);
            Line axis = owner == null ? null : owner.axis();
            if (owner != null && axis != null) {
                Box tool = Box.around(hollow.solid(MemberGeometry.axes(owner, axis)));
                if (reachesAnEnd(tool.x(), new Extent(0, axis.length()))) {
                    return true;
                }
            } else if (STEELWORK.matcher(host.type()).lookingAt()
                    && plate(hollow, host)
                            .filter(plate -> reachesAnEdge(hollow, plate))
                            .isPresent()) {
                return true;
            }
        }
        return false;
    }

    private static boolean reachesAnEdge(VoidElement hollow, Plate plate) {
        Box tool = Box.around(hollow.solid(plate.axes));
        return tool.meets(plate.box)
                && (reachesAnEnd(tool.y(), plate.box.y()) || reachesAnEnd(tool.z(), plate.box.z()));
    }

    private static boolean reachesAnEnd(Extent tool, Extent host) {
        return tool.meets(host.widened(1)) && !host.widened(-1).holds(tool);
    }

    private boolean leadsAcross(VoidElement hollow, Entity host, Vector3 throughWeb) {
        return members.containsKey(host)
                || plate(hollow, host)
                        .map(plate -> Math.abs(plate.axes.x().dot(throughWeb)) > ACROSS)
                        .orElse(true);
    }

    private Optional<Plate> plate(VoidElement hollow, Entity host) {
        return plates.computeIfAbsent(host, key -> {
            try {
                Placement axes = BodyMeasures.mainAxes(hollow.source()
                        .body(host, Placement.WORLD)
                        .pieces(false)
                        .toList());
                return Optional.of(new Plate(axes, Box.around(hollow.source().body(host, axes))));
            } catch (StepException unread) {
                return Optional.empty();
            }
        });
    }

    public static Set<Entity> wholes(IfcSource source, List<Entity> parts) {
        Set<Entity> wholes = new HashSet<>();
        List<Entity> next = new ArrayList<>(parts);
        for (int i = 0; i < next.size(); i++) {
            source.file().related(next.get(i), Relation.WHOLE).stream()
                    .filter(wholes::add)
                    .forEach(next::add);
        }
        return wholes;
    }
}
