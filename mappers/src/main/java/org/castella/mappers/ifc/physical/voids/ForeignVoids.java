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

/**
 * Decides which voids cut a member though the file does not give them to it: provisions for voids, and the openings of
 * other elements.
 */
public final class ForeignVoids {
    /**
     * A void passes through a wall or a plate along its normal. If that is within 60° of the web's normal, it crosses
     * the web too.
     */
    private static final double ACROSS = 0.5;

    private static final Pattern STEELWORK = Pattern.compile("IFC(PLATE|BEAM|COLUMN|MEMBER|DISCRETEACCESSORY)");

    private final BoxTree<VoidElement> voidElements;
    private final Map<Entity, PhysicalMember> members;
    private final Set<IfcSource> filesWithMembers;
    private final Map<Entity, Optional<Plate>> plates = new ConcurrentHashMap<>();

    /** The voids that have been found in some web. */
    private final Set<Entity> placed = ConcurrentHashMap.newKeySet();

    /** The files in which some provision for a void meets a member. */
    private final Set<IfcSource> reaching = ConcurrentHashMap.newKeySet();

    /** A wall, a slab or a plate, in axes whose x is its normal. */
    private record Plate(Placement axes, Box box) {}

    /** The words of a note, before and after a void's name. Voids with the same words share one note. */
    private record Finding(IfcNote kind, String before, String after) {}

    public ForeignVoids(
            List<VoidElement> voidElements, Map<Entity, PhysicalMember> members, Set<IfcSource> filesWithMembers) {
        this.voidElements = new BoxTree<>(voidElements, VoidElement::box);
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
        List<VoidElement> near = voidElements.meeting(box.placed(axes)).stream()
                .filter(voidElement -> !own.contains(voidElement.element()))
                .filter(voidElement ->
                        voidElement.hosts().stream().noneMatch(host -> own.contains(host) || isSame(host, member))
                                && voidElement.box().placed(inward).meets(box))
                .sorted(Comparator.comparingInt(
                        voidElement -> voidElement.element().line()))
                .toList();
        near.stream().filter(VoidElement::isProvision).forEach(voidElement -> reaching.add(voidElement.source()));
        List<VoidElement> cuts = new ArrayList<>();
        Map<Finding, List<VoidElement>> findings = new LinkedHashMap<>();
        for (VoidElement voidElement : near) {
            Finding finding;
            try {
                VoidCrossing crossing = VoidCrossing.of(voidElement.solid(axes), member, axis.length());
                if (crossing == VoidCrossing.HOLE
                        || crossing == VoidCrossing.BITE
                        || (crossing == VoidCrossing.NONE && !member.openings().isEmpty())) {
                    placed.add(voidElement.element());
                }
                if (crossing == VoidCrossing.NONE || isTrim(voidElement)) {
                    continue;
                }
                finding = finding(voidElement, crossing, wholes, axes.z());
            } catch (StepException fault) {
                finding = new Finding(
                        IfcNote.IFC_GEOMETRY_UNREAD, "The " + voidElement.kind(), "cannot be read: " + fault.reason());
            }
            if (finding.kind == IfcNote.IFC_OPENING_INHERITED || finding.kind == IfcNote.IFC_OPENING_UNRELATED) {
                cuts.add(voidElement);
            }
            findings.computeIfAbsent(finding, key -> new ArrayList<>()).add(voidElement);
        }
        return new Noted<>(
                cuts,
                findings.entrySet().stream()
                        .map(said -> note(said.getKey(), said.getValue()))
                        .toList());
    }

    /** Whether it is a provision from a file that has no members, and none of whose provisions has met a member. */
    public boolean isAstray(VoidElement voidElement) {
        return voidElement.isProvision()
                && !reaching.contains(voidElement.source())
                && !filesWithMembers.contains(voidElement.source());
    }

    public boolean isPlaced(VoidElement voidElement) {
        return placed.contains(voidElement.element());
    }

    private Finding finding(VoidElement voidElement, VoidCrossing crossing, Set<Entity> wholes, Vector3 throughWeb) {
        String kind = "The " + voidElement.kind();
        Optional<Entity> whole =
                voidElement.hosts().stream().filter(wholes::contains).findFirst();
        if (whole.isPresent()) {
            return new Finding(
                    IfcNote.IFC_OPENING_INHERITED,
                    kind,
                    "voids " + IfcSource.nameAndId(whole.get())
                            + ", of which this member is a part, and is cut from it");
        }
        Entity host = voidElement.hosts().stream().findFirst().orElse(null);
        String whose = host != null
                ? "belongs to " + IfcSource.nameAndId(host) + " but "
                : voidElement.isProvision() ? "" : "belongs to no element but ";
        // A door or a shaft is its wall's or slab's alone, unless it is the way for something through the web as well.
        boolean foreign = host != null && !VoidFinder.isAssembly(host);
        boolean across = host == null || !foreign || leadsAcross(voidElement, host, throughWeb);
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
                                .map(voidElement -> IfcSource.nameAndId(voidElement.element()))
                                .toList())
                        + ".";
        return finding.kind
                .note(finding.before + " " + IfcSource.nameAndId(first.element()) + " " + finding.after + "." + others)
                .at(first.source().place(first.element()));
    }

    /** Whether the host is the member itself, in this file or another, or a copy of it. */
    private boolean isSame(Entity host, PhysicalMember member) {
        PhysicalMember owner = members.get(host);
        return owner != null && MemberGeometry.sharedLength(owner, member) > 0;
    }

    /**
     * Whether the void only copes another member's end or trims a plate's edge. Such a tool stands out into the web
     * beside it.
     */
    private boolean isTrim(VoidElement voidElement) {
        for (Entity host : voidElement.hosts()) {
            PhysicalMember owner = members.get(host);
            Line axis = owner == null ? null : owner.axis();
            if (owner != null && axis != null) {
                Box tool = Box.around(voidElement.solid(MemberGeometry.axes(owner, axis)));
                if (reachesAnEnd(tool.x(), new Extent(0, axis.length()))) {
                    return true;
                }
            } else if (STEELWORK.matcher(host.type()).lookingAt()
                    && plate(voidElement, host)
                            .filter(plate -> reachesAnEdge(voidElement, plate))
                            .isPresent()) {
                return true;
            }
        }
        return false;
    }

    private static boolean reachesAnEdge(VoidElement voidElement, Plate plate) {
        Box tool = Box.around(voidElement.solid(plate.axes));
        return tool.meets(plate.box)
                && (reachesAnEnd(tool.y(), plate.box.y()) || reachesAnEnd(tool.z(), plate.box.z()));
    }

    private static boolean reachesAnEnd(Extent tool, Extent host) {
        return tool.meets(host.widened(1)) && !host.widened(-1).holds(tool);
    }

    private boolean leadsAcross(VoidElement voidElement, Entity host, Vector3 throughWeb) {
        return members.containsKey(host)
                || plate(voidElement, host)
                        .map(plate -> Math.abs(plate.axes.x().dot(throughWeb)) > ACROSS)
                        .orElse(true);
    }

    private Optional<Plate> plate(VoidElement voidElement, Entity host) {
        return plates.computeIfAbsent(host, key -> {
            try {
                Placement axes = BodyMeasures.mainAxes(voidElement
                        .source()
                        .body(host, Placement.WORLD)
                        .pieces(false)
                        .toList());
                return Optional.of(
                        new Plate(axes, Box.around(voidElement.source().body(host, axes))));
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
