package org.castella.engine.assembly.matching;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.castella.engine.base.note.Note;
import org.castella.engine.base.note.Problems;
import org.castella.engine.base.note.Spelling;
import org.castella.engine.model.input.MemberDescription;
import org.castella.engine.model.input.Model;
import org.castella.engine.model.input.Voids;
import org.castella.engine.model.structure.Bar;
import org.castella.engine.model.structure.Structure;
import org.castella.engine.result.Status;

/** Joins a physical model to the analysis model and to the user's descriptions. */
public final class Matching {
    private final Structure structure;
    private final Problems problems;
    private final List<PairedMember> parts;
    private final Pairing pairing;
    private final BarsWithoutBody standIns;

    /** By name, by the name that the model gives, and by GlobalId. */
    private final Map<String, List<PairedMember>> partsNamed = new HashMap<>();

    private final Map<String, MemberDescription> claims = new HashMap<>();
    private final Map<String, Bar> bars;
    private final Set<String> names = new HashSet<>();
    private final Set<PairedMember> standing = new HashSet<>();
    private final List<MemberDescription> members = new ArrayList<>();

    private Matching(Model model, Problems problems) {
        this.structure = DuplicateBars.removed(model);
        this.problems = problems;
        this.parts = new ArrayList<>(PairedMember.of(model.physicalMembers()));
        this.pairing = new Pairing(structure);
        this.standIns = new BarsWithoutBody(structure, model.voids(), pairing, model.descriptions());
        this.bars = new LinkedHashMap<>(structure.bars());
        parts.forEach(part -> Stream.of(part.name, part.member.name(), part.member.id())
                .distinct()
                .forEach(name -> partsNamed
                        .computeIfAbsent(name, key -> new ArrayList<>(1))
                        .add(part)));
    }

    /**
     * The model with its physical members turned into descriptions, and with each description that names a member by
     * its GlobalId or physical name resolved. A description with a span and no bars or loads is a member with no forces.
     */
    public static Model resolve(Model model, Problems problems) {
        if (model.physicalMembers().isEmpty()
                && model.voids().equals(Voids.NONE)
                && model.structure().bars().values().stream()
                        .allMatch(bar -> bar.ids().isEmpty())) {
            return model;
        }
        Matching matching = new Matching(model, problems);
        matching.run(model.descriptions());
        problems.addAll(model.voids().astray());
        return model.withStructure(matching.structure.withBars(matching.bars.values()))
                .withDescriptions(matching.members)
                .withPhysicalMembers(
                        matching.parts.stream().map(part -> part.member).toList())
                .withVoids(Voids.NONE);
    }

    private void run(List<MemberDescription> described) {
        described.forEach(said -> names.add(said.name()));
        described.forEach(
                said -> partNamedBy(said).ifPresent(part -> pairing.join(part, listedBars(said), "the project file")));
        pairing.match(parts, this::barsNamed);
        parts.addAll(standIns.joined());
        described.forEach(this::describe);
        for (PairedMember part : parts) {
            for (List<String> run : part.isPerforated()
                    ? PerforatedLines.of(part, pairing, structure, bar -> !claims.containsKey(bar))
                    : List.<List<String>>of()) {
                add(MemberDescription.ofBars(freeName(part, run), run), run);
            }
        }
        completeBars();
        listUnmatched();
    }

    private Optional<PairedMember> partNamedBy(MemberDescription said) {
        List<PairedMember> named = partsNamed.getOrDefault(said.name(), List.of());
        if (named.size() > 1 && said.bars().isEmpty() && barsNamed(said.name()).isEmpty()) {
            problems.add(MatchNote.NAME_AMBIGUOUS
                    .note(named.size() + " members are named " + said.name() + ": "
                            + Spelling.listed(
                                    named.stream().map(part -> part.member.id()).toList()) + ".")
                    .at(said.place()));
        }
        return named.size() == 1 ? Optional.of(named.get(0)) : Optional.empty();
    }

    private List<String> barsNamed(String name) {
        return structure.bars().containsKey(name) ? List.of(name) : pairing.barsWithId(name);
    }

    /** A name that matches no bar is kept, so that the assembler refuses it. */
    private List<String> listedBars(MemberDescription said) {
        return said.bars().stream()
                .flatMap(name -> barsNamed(name).isEmpty() ? Stream.of(name) : barsNamed(name).stream())
                .toList();
    }

    private void describe(MemberDescription said) {
        PairedMember part = partNamedBy(said).orElse(null);
        List<String> own = listedBars(said);
        if (own.isEmpty() && said.loads().isEmpty()) {
            own = barsNamed(said.name());
            // A bar's number may also be the name of some other, physical member.
            if (part != null && (own.isEmpty() || part.bars.containsAll(own))) {
                own = PerforatedLines.of(part, pairing, structure, bar -> true).stream()
                        .flatMap(List::stream)
                        .toList();
            }
        }
        if (!own.isEmpty()) {
            add(said, own);
        } else if (part != null && (said.span() > 0 || said.loads().isEmpty() || part.length() > 0)) {
            stand(said, part);
        } else if (part != null && Status.of(part.member.notes()) == Status.INCOMPLETE) {
            // Its body could not be read, so the loads have no span to lie on; its notes say why.
            stand(MemberDescription.of(said.name(), said.place()).withNotes(said.notes()), part);
        } else {
            members.add(said);
        }
    }

    private void add(MemberDescription said, List<String> own) {
        own.forEach(bar -> claims.putIfAbsent(bar, said));
        List<PairedMember> under = own.stream()
                .flatMap(bar -> pairing.partsOf(bar).stream())
                .distinct()
                .toList();
        List<PairedMember> perforated =
                under.stream().filter(PairedMember::isPerforated).toList();
        if (!structure.bars().keySet().containsAll(own)) {
            members.add(said.withBars(own));
        } else if (!perforated.isEmpty()) {
            members.add(CompletedDescription.onBars(said, own, perforated, structure));
        } else if (said.openings().isEmpty()) {
            members.add(said.withBars(own));
        } else {
            members.add(CompletedDescription.onSolidBeams(said.withBars(own), under, structure));
        }
    }

    /**
     * Lists a physical member that has no bars. If its length is not known, it gets a bar of no length, so that it can
     * be assembled.
     */
    private void stand(MemberDescription said, PairedMember part) {
        standing.add(part);
        MemberDescription member = CompletedDescription.alone(said, part);
        if (member.span() == 0) {
            bars.put(said.name(), Bar.of(said.name(), "", "", part.member.section(), part.member.material()));
        }
        members.add(member);
    }

    /**
     * Finds a name that no member has yet: the physical member's own, or its one bar's where several physical members
     * share a name.
     */
    private String freeName(PairedMember part, List<String> run) {
        boolean shared = !part.name.equals(part.member.name());
        return Stream.concat(
                        Stream.of(shared && run.size() == 1 ? run.get(0) : part.name, part.name),
                        Stream.iterate(1, n -> n + 1)
                                .map(n -> part.member.name() + " " + part.member.id() + (n == 1 ? "" : " " + n)))
                .filter(name -> run.containsAll(barsNamed(name)) && !names.contains(name))
                .peek(names::add)
                .findFirst()
                .orElseThrow();
    }

    private void completeBars() {
        boolean anyPerforated = parts.stream().anyMatch(part -> part.isPerforated() && !part.standsIn);
        MemberDescription nothing = MemberDescription.ofBars("", List.of());
        for (Bar given : structure.bars().values()) {
            Bar bar = given;
            MemberDescription said = claims.getOrDefault(bar.name(), nothing);
            for (PairedMember part : pairing.partsOf(bar.name())) {
                int lost = part.member.openings().size() - part.placed.cardinality();
                if (!part.isPerforated()) {
                    bar = SolidMemberBars.onBar(bar, part, structure, said);
                } else if (lost > 0 && said.openings().isEmpty()) {
                    bar = bar.noting(MatchNote.MATCH_CONFLICT.note(
                            lost + " of the openings of " + part.name + " lie on none of its bars."));
                }
            }
            if (anyPerforated
                    && pairing.partsOf(bar.name()).isEmpty()
                    && said.openings().isEmpty()) {
                bar = bar.noting(MatchNote.BAR_NOT_MATCHED.note(
                        "No physical member was found for bar " + bar.name() + "; it is taken as solid."));
            }
            if (said.openings().isEmpty()) {
                bar = standIns.doubt(given).map(bar::noting).orElse(bar);
            }
            bars.put(bar.name(), bar);
        }
    }

    private void listUnmatched() {
        List<String> left = new ArrayList<>();
        for (PairedMember part : parts.stream()
                .filter(one -> one.bars.isEmpty() && !standing.contains(one))
                .toList()) {
            boolean doubtful = part.mayBePerforated();
            if (!structure.bars().isEmpty() && !part.isPerforated() && !doubtful) {
                left.add(part.name);
                continue;
            }
            List<Note> notes = List.of();
            if (!structure.bars().isEmpty()) {
                notes = List.of(
                        MatchNote.BEAM_NOT_MATCHED.note(
                                part.name + (doubtful ? " may have" : " has")
                                        + " openings, but no bar was found for it. If it is one of the bars, that bar is checked as solid."));
                problems.addAll(notes);
            }
            stand(MemberDescription.of(freeName(part, List.of()), "").withNotes(notes), part);
        }
        if (!left.isEmpty()) {
            problems.add(MatchNote.MEMBERS_NOT_MATCHED.note(
                    "No bar was found for these members without openings, which are not checked: "
                            + Spelling.listed(left) + "."));
        }
    }
}
