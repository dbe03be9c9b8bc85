package org.castella.engine.tasks.submodel;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.castella.engine.base.note.InputException;
import org.castella.engine.base.note.Note;
import org.castella.engine.base.note.Severity;
import org.castella.engine.base.note.Spelling;
import org.castella.engine.mechanics.vierendeel.VierendeelModel;
import org.castella.engine.model.forces.Component;
import org.castella.engine.model.forces.ForceDiagram;
import org.castella.engine.model.forces.InternalForces;
import org.castella.engine.model.forces.LimitState;
import org.castella.engine.model.forces.Loading;
import org.castella.engine.model.material.Steel;
import org.castella.engine.model.member.Member;
import org.castella.engine.model.section.SectionProperties;
import org.castella.engine.model.structure.Bar;
import org.castella.engine.model.structure.Combination;
import org.castella.engine.model.structure.Fixity;
import org.castella.engine.model.structure.Load;
import org.castella.engine.model.structure.LoadCase;
import org.castella.engine.model.structure.Structure;
import org.castella.engine.model.structure.Vector3;
import org.castella.engine.result.Deflection;
import org.castella.engine.result.MemberResult;
import org.castella.engine.result.Results;
import org.castella.engine.rules.check.CheckNote;
import org.castella.engine.rules.cut.CutNote;
import org.castella.engine.tasks.submodel.Submodel.Part;

/** Collects the nodes, bars, loads and notes of a sub-model while it is being laid out. */
final class SubmodelBuilder {
    // A node's movements, in the order of a Fixity.
    static final int UX = 0;
    static final int UY = 1;
    static final int UZ = 2;
    static final int RX = 3;
    static final int RY = 4;
    static final int RZ = 5;

    /** Out-of-plane forces that use less than this share of the section's elastic resistance are not remarked on. */
    private static final double NEGLIGIBLE = 0.01;

    final Map<String, Vector3> nodes = new LinkedHashMap<>();
    final Map<String, Bar> bars = new LinkedHashMap<>();
    final Map<String, Fixity> supports = new LinkedHashMap<>();
    final List<LoadCase> cases = new ArrayList<>();
    final List<Combination> combinations = new ArrayList<>();
    final List<Load> loads = new ArrayList<>();
    final List<Part> parts = new ArrayList<>();
    final Set<Note> notes = new LinkedHashSet<>();
    private final List<Submodel.Source> sources = new ArrayList<>();
    private final Map<String, Map<String, ForceDiagram>> results = new LinkedHashMap<>();
    private final Results checked;

    SubmodelBuilder(Results checked) {
        this.checked = checked;
    }

    List<MemberResult> perforated() {
        List<MemberResult> members = checked.members().stream()
                .filter(result -> result.member().isPerforated() && VierendeelModel.canModel(result.member()))
                .toList();
        if (members.isEmpty()) {
            throw new InputException(SubmodelNote.NO_SUBMODEL.note("None of the members "
                    + Spelling.listed(
                            checked.members().stream().map(MemberResult::name).toList())
                    + " is an I-section with web openings."));
        }
        return members;
    }

    /** The combinations under which a check of these members, or a deflection, is worst. */
    static Set<String> governing(List<MemberResult> members) {
        Set<String> names = new HashSet<>();
        for (MemberResult member : members) {
            member.checks().forEach(check -> names.add(check.combination()));
            member.exhibit(Deflection.class).ifPresent(deflection -> names.add(deflection.combination()));
        }
        return names;
    }

    /** Adds, once, a combination of one load case that holds its factored loads, and returns that case's name. */
    String factoredCase(String combination, LimitState limitState) {
        LoadCase loadCase = LoadCase.of(combination + " loads", LoadCase.Nature.PERMANENT);
        if (!cases.contains(loadCase)) {
            cases.add(loadCase);
            combinations.add(new Combination(combination, limitState, Map.of(loadCase.name(), 1.0)));
        }
        return loadCase.name();
    }

    /**
     * Keeps our own forces for a member under the written combinations, and says what the format's bars cannot show.
     */
    void record(Lattice lattice, Map<String, Loading> loadings, boolean inPlaneOnly) {
        Member member = lattice.member();
        Map<String, InternalForces> peaks = new LinkedHashMap<>();
        loadings.forEach((name, loading) -> {
            results.computeIfAbsent(name, key -> new LinkedHashMap<>())
                    .putAll(lattice.forces(lattice.model().solve(loading)));
            peaks.put(name, PeakForces.of(loading.diagram()));
        });
        MemberResult result = checked.member(member.name()).orElseThrow();
        List<Note> doubts = new ArrayList<>(member.notes().stream()
                .filter(note -> note.severity() != Severity.INFO)
                .toList());
        if (inPlaneOnly && result.loadings().stream().anyMatch(loading -> leavesPlane(member, loading.diagram()))) {
            String message = "The sub-model of " + member.name() + " leaves out its minor-axis moment and its torque.";
            notes.add(SubmodelNote.SUBMODEL_OMITS.note(message));
            doubts.add(SubmodelNote.SUBMODEL_SOURCE_INCOMPLETE.note(message));
        }
        if (FrameContext.isPartOfRun(member)) {
            doubts.add(
                    SubmodelNote.SUBMODEL_SOURCE_WARNING.note(
                            "It is part of a longer run. The checks over that run are the original model's, and the deflection that is shown is only from the line between its own ends."));
        }
        // The schedule holds neither the other readings nor the cuts, so what they showed must travel as notes.
        result.notes().stream()
                .filter(note -> note.kind() == CheckNote.VERDICT_HANGS_ON || note.kind() == CutNote.CUT_NOT_PROVEN)
                .forEach(doubts::add);
        sources.add(new Submodel.Source(member, peaks, FrameContext.checks(result), doubts));
        notes.addAll(WrittenSections.effects(member, lattice.model(), loadings.values()));
    }

    private static boolean leavesPlane(Member member, ForceDiagram diagram) {
        SectionProperties section = member.section().properties();
        double limit = NEGLIGIBLE
                * (member.material() instanceof Steel steel
                        ? steel.fy(member.section().thickness())
                        : 0);
        return PeakForces.of(diagram, Component.MZ) > limit * section.welZ()
                || PeakForces.of(diagram, Component.MX)
                        > limit * section.it() / member.section().thickness();
    }

    /** Holds a node rigidly against these movements. */
    void hold(String node, int... movements) {
        double[] six = supports.containsKey(node) ? supports.get(node).toArray() : new double[6];
        for (int movement : movements) {
            six[movement] = Fixity.RIGID;
        }
        supports.put(node, Fixity.of(six));
    }

    Submodel done(Structure.Plane plane) {
        Structure structure = new Structure(plane, nodes, bars, supports, cases, loads, combinations);
        if (loads.isEmpty()) {
            notes.add(SubmodelNote.SUBMODEL_OMITS.note(
                    "The sub-model has no loads: the inputs give none, and no forces from which to find them."));
        }
        return new Submodel(
                structure,
                Submodel.Numbering.of(structure, checked.model().structure()),
                List.copyOf(parts),
                List.copyOf(sources),
                results,
                checked.model().settings(),
                List.copyOf(notes));
    }
}
