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
import org.castella.engine.model.member.Member;
import org.castella.engine.model.structure.Structure;
import org.jspecify.annotations.Nullable;

/** Makes the members: one of each description, and one of each bar that no description claims. */
public final class Assembler {
    private static final double SPAN_TOLERANCE = 0.005;

    /** A member, with where it came from. A free-standing one has no chain. */
    public record Assembled(
            Member member,
            MemberDescription description,
            @Nullable Chain chain) {}

    private final Structure structure;
    private final Map<String, BarForces> forces;
    private final Problems problems;
    private final Map<String, String> memberOfBar = new HashMap<>();
    private final Set<String> names = new HashSet<>();

    private Assembler(Model model, Problems problems) {
        this.structure = model.structure();
        this.forces = model.forces();
        this.problems = problems;
    }

    /** Described members first. A member that has an error is left out, and the error goes to the problems. */
    public static List<Assembled> members(Model model, Problems problems) {
        Assembler assembler = new Assembler(model, problems);
        List<Assembled> members = new ArrayList<>();
        model.descriptions()
                .forEach(description -> assembler.described(description).ifPresent(members::add));
        for (String bar : model.structure().bars().keySet()) {
            if (!assembler.memberOfBar.containsKey(bar)) {
                String name = assembler.names.contains(bar) ? "bar " + bar : bar;
                assembler
                        .described(MemberDescription.ofBars(name, List.of(bar)))
                        .ifPresent(members::add);
            }
        }
        return ImplausibleSizes.questioned(members, model.structure());
    }

    private Optional<Assembled> described(MemberDescription description) {
        MemberMaker maker = new MemberMaker(description, problems);
        if (!names.add(description.name())) {
            maker.note(AssemblyNote.MEMBER_NAMED_TWICE.note("It is described more than once."));
        }
        boolean freeStanding = description.bars().isEmpty()
                && description.span() > 0
                && (!description.loads().isEmpty() || !structure.bars().containsKey(description.name()));
        if (freeStanding) {
            return maker.member(description.span(), List.of(), List.of())
                    .map(member -> new Assembled(member, description, null));
        }
        List<String> bars = description.bars().isEmpty() ? List.of(description.name()) : description.bars();
        if (!claim(bars, description, maker)) {
            return Optional.empty();
        }
        Chain chain =
                Chain.of(structure, bars, description.span() > 0 ? description.span() : impliedLength(bars, maker));
        chain.notes().forEach(maker::note);
        checkLength(chain, description, maker);
        return maker.member(
                        chain.length(),
                        chain.spans(),
                        bars.stream().map(structure::bar).toList())
                .map(member -> new Assembled(member, description, chain));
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

    private static void checkLength(Chain chain, MemberDescription description, MemberMaker maker) {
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
