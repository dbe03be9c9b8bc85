package org.castella.engine.assembly.members;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import org.castella.engine.assembly.stations.ExportedForces;
import org.castella.engine.assembly.stations.ImpliedLength;
import org.castella.engine.assembly.stations.StationNote;
import org.castella.engine.base.note.Problems;
import org.castella.engine.base.note.Spelling;
import org.castella.engine.base.trace.Unit;
import org.castella.engine.model.forces.BarForces;
import org.castella.engine.model.input.MemberDescription;
import org.castella.engine.model.input.Model;
import org.castella.engine.model.member.BarSpan;
import org.castella.engine.model.structure.Structure;

/** Makes the members: one of each description, and one of each bar that no description claims. */
public final class Assembler {
    private static final double SPAN_TOLERANCE = 0.005;

    private final Structure structure;
    private final Map<String, BarForces> forces = new HashMap<>();
    private final Problems problems;
    private final Map<String, String> memberOfBar = new HashMap<>();
    private final Set<String> names = new HashSet<>();

    private Assembler(List<Model> parts, Problems problems) {
        this.structure = parts.stream()
                .map(Model::structure)
                .reduce((first, second) -> ModelMerge.structure(first, second, problems))
                .orElseThrow();
        this.problems = problems;
        parts.forEach(part -> forces.putAll(part.forces()));
    }

    /**
     * Makes the members of each part of a model, the described ones first. No name and no bar may serve twice, even in
     * two parts. A member that has an error is left out, and the error goes to the problems.
     */
    public static List<List<AssembledMember>> members(List<Model> parts, Problems problems) {
        Assembler assembler = new Assembler(parts, problems);
        List<List<AssembledMember>> described = parts.stream()
                .map(part -> assembler.described(part.descriptions()))
                .toList();
        List<List<AssembledMember>> all = new ArrayList<>();
        for (int i = 0; i < parts.size(); i++) {
            List<AssembledMember> members = new ArrayList<>(described.get(i));
            parts.get(i)
                    .structure()
                    .bars()
                    .keySet()
                    .forEach(bar -> assembler.unclaimed(bar).ifPresent(members::add));
            all.add(ImplausibleSizes.questioned(members, assembler.structure));
        }
        return all;
    }

    private List<AssembledMember> described(List<MemberDescription> descriptions) {
        return descriptions.stream()
                .flatMap(description -> described(description).stream())
                .toList();
    }

    private Optional<AssembledMember> unclaimed(String bar) {
        return memberOfBar.containsKey(bar)
                ? Optional.empty()
                : described(MemberDescription.ofBars(names.contains(bar) ? "bar " + bar : bar, List.of(bar)));
    }

    private Optional<AssembledMember> described(MemberDescription description) {
        MemberMaker maker = new MemberMaker(description, problems);
        if (!names.add(description.name())) {
            maker.note(AssemblyNote.MEMBER_NAMED_TWICE.note("It is described more than once."));
        }
        boolean freeStanding = description.bars().isEmpty()
                && description.span() > 0
                && (!description.loads().isEmpty() || !structure.bars().containsKey(description.name()));
        if (freeStanding) {
            return maker.member(description.span(), List.of(), List.of())
                    .map(member -> new AssembledMember(member, description, null));
        }
        List<String> bars = description.barsOrOwnName();
        if (!claim(bars, description, maker)) {
            return Optional.empty();
        }
        BarChain chain =
                BarChain.of(structure, bars, description.span() > 0 ? description.span() : impliedLength(bars, maker));
        chain.notes().forEach(maker::note);
        checkLength(chain, description, maker);
        return maker.member(
                        chain.length(),
                        chain.spans(),
                        bars.stream().map(structure::bar).toList())
                .map(member -> new AssembledMember(member, description, chain));
    }

    /** The last resort for a lone bar whose length nothing gives; zero if its forces do not tell either. */
    private double impliedLength(List<String> bars, MemberMaker maker) {
        String bar = bars.get(0);
        if (bars.size() > 1
                || structure.length(structure.bar(bar)) > 0
                || !(forces.get(bar) instanceof ExportedForces exported)) {
            return 0;
        }
        OptionalDouble length = ImpliedLength.of(exported);
        length.ifPresent(found ->
                maker.note(StationNote.LENGTH_FROM_STATICS.note("The inputs do not give its length. It was taken as "
                        + Unit.MM.text(found) + ", the only length at which its shears and moments agree.")));
        return length.orElse(0);
    }

    private boolean claim(List<String> bars, MemberDescription description, MemberMaker maker) {
        if (!description.loads().isEmpty()) {
            maker.note(
                    description.bars().isEmpty()
                            ? AssemblyNote.LENGTH_MISSING.note("It has loads but no span.")
                            : AssemblyNote.LOADS_ON_BARS.note("It has both bars and loads of its own."));
            return false;
        }
        List<String> unknown =
                bars.stream().filter(bar -> !structure.bars().containsKey(bar)).toList();
        if (!unknown.isEmpty()) {
            maker.note(AssemblyNote.UNKNOWN_BAR.note("The inputs have no bar " + Spelling.listed(unknown)
                    + (structure.bars().isEmpty()
                            ? ", nor any other."
                            : "; they have " + Spelling.listed(structure.bars().keySet()) + ".")));
        }
        boolean free = true;
        for (String bar : bars) {
            String owner = memberOfBar.putIfAbsent(bar, description.name());
            if (owner != null) {
                maker.note(AssemblyNote.BAR_CLAIMED_TWICE.note("Bar " + bar + " is already in member " + owner + "."));
                free = false;
            }
        }
        return free && unknown.isEmpty();
    }

    private static void checkLength(BarChain chain, MemberDescription description, MemberMaker maker) {
        if (chain.length() == 0) {
            List<String> bars = chain.spans().stream()
                    .filter(span -> span.length() == 0)
                    .map(BarSpan::bar)
                    .toList();
            AssemblyNote kind = maker.isTyped() ? AssemblyNote.LENGTH_MISSING : AssemblyNote.NO_LENGTH;
            maker.note(kind.note("The inputs do not give the length of bar " + Spelling.listed(bars) + "."));
        } else if (description.span() > 0 && Math.abs(description.span() / chain.length() - 1) > SPAN_TOLERANCE) {
            maker.note(AssemblyNote.SPAN_DIFFERS.note("Its span is given as " + Unit.MM.text(description.span())
                    + ", but its bars are " + Unit.MM.text(chain.length()) + " long."));
        }
    }
}
