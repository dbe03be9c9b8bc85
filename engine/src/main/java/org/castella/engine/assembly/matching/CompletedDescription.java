package org.castella.engine.assembly.matching;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.castella.engine.assembly.members.BarChain;
import org.castella.engine.assembly.members.SectionWords;
import org.castella.engine.assembly.names.NameNote;
import org.castella.engine.base.note.Note;
import org.castella.engine.base.note.Severity;
import org.castella.engine.base.note.Spelling;
import org.castella.engine.base.trace.Unit;
import org.castella.engine.model.input.MemberDescription;
import org.castella.engine.model.input.OpeningRow;
import org.castella.engine.model.material.Material;
import org.castella.engine.model.material.Steel;
import org.castella.engine.model.member.BarSpan;
import org.castella.engine.model.member.Opening;
import org.castella.engine.model.member.Setbacks;
import org.castella.engine.model.section.Section;
import org.castella.engine.model.structure.Axes;
import org.castella.engine.model.structure.Bar;
import org.castella.engine.model.structure.Line;
import org.castella.engine.model.structure.Structure;
import org.castella.engine.model.structure.Vector3;

/**
 * Fills in what a member's description leaves unsaid from the physical members that it concerns. What the description
 * does say is kept.
 */
final class CompletedDescription {
    /** In mm: lengths that differ by less are the same. */
    private static final double SAME = 15;

    private final MemberDescription said;
    private final List<Note> notes = new ArrayList<>();
    private final List<Opening> openings = new ArrayList<>();
    private final SteelEnds ends = new SteelEnds();

    private CompletedDescription(MemberDescription said) {
        this.said = said;
    }

    /** A member with no bars. */
    static MemberDescription alone(MemberDescription said, PairedMember part) {
        CompletedDescription completed = new CompletedDescription(said);
        double span = said.span() > 0 ? said.span() : part.length();
        Vector3 up = part.upward();
        for (Opening opening : part.member.openings()) {
            completed.openings.add(opening.at(
                    opening.x() + (span - part.length()) / 2, opening.offset() * up.dot(part.member.up()) + 0.0));
        }
        if (part.isPerforated() && Math.abs(span - part.length()) > SAME) {
            completed.notes.add(MatchNote.MODELS_DIFFER.note(
                    "The model makes it " + Unit.MM.text(part.length()) + " long; it is centred on the span given."));
        }
        Line axis = part.member.axis();
        if (axis != null
                && !said.loads().isEmpty()
                && said.section() == null
                && Math.abs(axis.direction().z()) < 0.95) {
            // The loads of a project file act along the section's depth, and the user means them to act downwards.
            part.lying(Axes.of(axis.direction(), 0).z()).ifPresent(completed.notes::add);
        }
        completed.ends.add((span - part.length()) / 2, (span + part.length()) / 2);
        return completed.description(List.of(), span, span, part.section(up), part.member.material(), List.of(part));
    }

    /** A member of the given bars, on which lie the given perforated members. */
    static MemberDescription onBars(
            MemberDescription said, List<String> bars, List<PairedMember> parts, Structure structure) {
        CompletedDescription completed = new CompletedDescription(said);
        BarChain chain = BarChain.of(structure, bars);
        PairedMember first = parts.get(0);
        double length = chain.length() > 0 ? chain.length() : said.span() > 0 ? said.span() : first.length();
        if (chain.length() == 0 && said.span() == 0) {
            completed.notes.add(lengthFrom(first));
        }
        Optional<Line> line = line(structure, chain);
        Vector3 up =
                line.isPresent() && Math.abs(chain.up().dot(first.member.up())) > 0.9 ? chain.up() : first.upward();
        for (PairedMember part : parts) {
            Line axis = Objects.requireNonNull(part.member.axis());
            if (line.isPresent() && NearbyBars.runsAlong(part.member, axis, line.get())) {
                completed.place(
                        part,
                        line.get().along(axis.start()),
                        axis.direction().dot(line.get().direction()),
                        length,
                        up);
                completed.compareWebs(part, chain);
            } else if (bars.containsAll(part.bars)) {
                completed.centre(
                        part,
                        line.map(known -> axis.direction().dot(known.direction()))
                                .orElse(0.0),
                        length,
                        up);
            }
            if (!part.standsIn) {
                completed.notes.add(MatchNote.MEMBER_MATCHED.note("Its section and openings are those of " + part.name
                        + ", matched to bar " + Spelling.listed(part.bars) + " by " + part.matchedBy + "."));
            }
        }
        List<Bar> own = bars.stream().map(structure::bar).toList();
        completed.compareSections(parts, own, up, length);
        if (said.section() == null) {
            own.forEach(bar -> completed.notes.addAll(SectionWords.of(bar)));
        }
        Material material = completed.weakest(
                Stream.concat(own.stream().map(Bar::material), parts.stream().map(part -> part.member.material()))
                        .toList());
        return completed.description(
                bars,
                chain.length() == 0 && bars.size() == 1 ? length : said.span(),
                length,
                first.section(up),
                material,
                parts);
    }

    /** Openings that the user gives to beams which are solid in the model: those say only where the steel ends. */
    static MemberDescription onSolidBeams(MemberDescription said, List<PairedMember> parts, Structure structure) {
        BarChain chain = BarChain.of(structure, said.bars());
        Line line = line(structure, chain).orElse(null);
        SteelEnds ends = new SteelEnds();
        double depth = 0;
        for (PairedMember part : parts) {
            Line axis = part.member.axis();
            if (line != null && axis != null && NearbyBars.runsAlong(part.member, axis, line)) {
                ends.add(line.along(axis.start()), line.along(axis.end()));
                depth = Math.max(depth, part.member.section().depth());
            }
        }
        Setbacks setbacks = ends.setbacks(chain.length(), depth);
        return SteelEnds.note(setbacks, chain.length())
                .map(said.withSetbacks(setbacks)::noting)
                .orElse(said);
    }

    private static Note lengthFrom(PairedMember part) {
        return MatchNote.LENGTH_FROM_BEAM.note(
                "Its bar has no length, so the forces are laid over the " + Unit.MM.text(part.length()) + " of "
                        + part.name + ". If the nodes are farther apart, the forces near the ends are misplaced.");
    }

    /** From the chain's start to its end; empty where its nodes are not placed. */
    static Optional<Line> line(Structure structure, BarChain chain) {
        BarSpan first = chain.spans().get(0);
        BarSpan last = chain.spans().get(chain.spans().size() - 1);
        return structure
                .line(structure.bar(first.bar()))
                .flatMap(start -> structure
                        .line(structure.bar(last.bar()))
                        .map(end -> new Line(
                                first.reversed() ? start.end() : start.start(),
                                last.reversed() ? end.start() : end.end())));
    }

    /** The part's start lies at x = start, and it runs on at the given rate, which is ±1 when they are parallel. */
    private void place(PairedMember part, double start, double rate, double length, Vector3 up) {
        double flip = Math.signum(up.dot(part.member.up()));
        List<Opening> own = new ArrayList<>();
        for (int i = 0; i < part.member.openings().size(); i++) {
            Opening opening = part.member.openings().get(i);
            double x = Math.rint(10 * (start + rate * opening.x())) / 10;
            if (x > -opening.length() / 2 && x < length + opening.length() / 2) {
                own.add(opening.at(x, flip * opening.offset() + 0.0));
                part.placed.set(i);
            }
        }
        openings.addAll(own);
        ends.add(start, start + rate * part.length());
    }

    /** Centres the part on the member, where the two models share no coordinates. */
    private void centre(PairedMember part, double alignment, double length, Vector3 up) {
        double sense = alignment < -0.9 ? -1 : 1;
        place(part, (length - sense * part.length()) / 2, sense, length, up);
        List<Opening> cells = part.member.openings();
        boolean symmetric = IntStream.range(0, cells.size()).allMatch(i -> {
            Opening one = cells.get(i);
            Opening mirror = cells.get(cells.size() - 1 - i);
            return Math.abs(one.x() + mirror.x() - part.length()) < SAME
                    && one.at(0, 0).withId("").equals(mirror.at(0, 0).withId(""));
        });
        if (!symmetric && said.openings().isEmpty()) {
            notes.add(MatchNote.MATCH_DIRECTION_ASSUMED.note(
                    "The models do not put it in the same place, and its openings are not symmetric; the "
                            + (sense > 0 ? "start" : "end") + " of " + part.name + " is taken as the member's start."));
        }
    }

    private void compareWebs(PairedMember part, BarChain chain) {
        if (Math.abs(chain.up().dot(part.member.up())) < 0.98 && said.section() == null) {
            notes.add(MatchNote.MATCH_CONFLICT.note(
                    "The web of " + part.name + " is not in the plane of its bar's web."));
        }
    }

    private void compareSections(List<PairedMember> parts, List<Bar> bars, Vector3 up, double length) {
        Section section = parts.get(0).section(up);
        if (said.section() != null) {
            return;
        }
        if (parts.stream().anyMatch(part -> !part.section(up).equals(section))) {
            notes.add(MatchNote.MATCH_CONFLICT.note("It is made of members with different sections: "
                    + Spelling.listed(parts.stream().map(part -> part.name).toList()) + "."));
        }
        double covered = parts.stream().mapToDouble(PairedMember::length).sum();
        if (length - covered > 2 * section.depth() + 0.05 * length) {
            notes.add(MatchNote.MODELS_DIFFER.note("Only " + Unit.MM.text(covered) + " of its " + Unit.MM.text(length)
                    + " are of that section; the rest is taken as the same, and solid."));
        }
        bars.stream()
                .map(Bar::section)
                .filter(other -> SolidMemberBars.differ(other, section))
                .findFirst()
                .ifPresent(other -> notes.add(MatchNote.MODELS_DIFFER.note("The analysis model has " + other.name()
                        + " where the physical one has " + section.name() + ", which is checked.")));
    }

    private Material weakest(List<Material> materials) {
        List<Steel> steels = materials.stream()
                .filter(Steel.class::isInstance)
                .map(Steel.class::cast)
                .sorted(Comparator.comparingDouble(steel -> steel.fy(0)))
                .toList();
        if (steels.isEmpty()) {
            return materials.stream()
                    .filter(material -> !material.name().isEmpty())
                    .findFirst()
                    .orElse(materials.get(0));
        }
        Steel strongest = steels.get(steels.size() - 1);
        if (strongest.fy(0) > steels.get(0).fy(0) && said.material() == null) {
            notes.add(MatchNote.MODELS_DIFFER.note("The models give both "
                    + steels.get(0).name() + " and " + strongest.name() + "; the weaker is taken."));
        }
        return steels.get(0);
    }

    private MemberDescription description(
            List<String> bars,
            double span,
            double length,
            Section section,
            Material material,
            List<PairedMember> parts) {
        Setbacks setbacks = Setbacks.NONE;
        if (!openings.isEmpty() || !said.openings().isEmpty()) {
            setbacks = ends.setbacks(length, section.depth());
            SteelEnds.note(setbacks, length).ifPresent(notes::add);
        }
        if (said.openings().isEmpty()) {
            notes.addAll(ends.farPosts(openings, length, section.depth()));
        }
        if (said.section() == null) {
            parts.forEach(part -> notes.addAll(SectionWords.of(part.member)));
        }
        Stream<Note> found =
                parts.stream().flatMap(part -> part.member.notes().stream()).filter(note -> stillHolds(note, said));
        return said.withBars(bars)
                .withSpan(span)
                .withSection(Objects.requireNonNullElse(said.section(), section))
                .withMaterial(Objects.requireNonNullElse(said.material(), material))
                .withOpenings(
                        said.openings().isEmpty()
                                ? openings.stream().map(OpeningRow::single).toList()
                                : said.openings())
                .withIds(Stream.concat(said.ids().stream(), parts.stream().map(part -> part.member.id()))
                        .distinct()
                        .toList())
                .withNotes(Stream.of(said.notes().stream(), found, notes.stream())
                        .flatMap(some -> some)
                        .distinct()
                        .toList())
                .withSetbacks(setbacks);
    }

    /**
     * A note on the geometry is dropped once the user has described the openings. One that makes the member incomplete
     * needs the section too.
     */
    static boolean stillHolds(Note note, MemberDescription said) {
        if (note.kind() instanceof NameNote) {
            return !NameNote.isOverruled(
                    note,
                    said.section() != null,
                    said.material() != null,
                    !said.openings().isEmpty());
        }
        return said.openings().isEmpty() || (note.severity() == Severity.INCOMPLETE && said.section() == null);
    }
}
