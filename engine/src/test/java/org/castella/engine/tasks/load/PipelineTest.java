package org.castella.engine.tasks.load;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.Map;
import org.castella.engine.base.note.InputException;
import org.castella.engine.model.forces.BarForces;
import org.castella.engine.model.forces.LimitState;
import org.castella.engine.model.forces.LoadLevel;
import org.castella.engine.model.forces.SimpleBeam;
import org.castella.engine.model.forces.SpanLoad;
import org.castella.engine.model.input.BeamLoad;
import org.castella.engine.model.input.LoadedMember;
import org.castella.engine.model.input.LoadedModel;
import org.castella.engine.model.input.MemberDescription;
import org.castella.engine.model.input.Model;
import org.castella.engine.model.material.Steel;
import org.castella.engine.model.section.Section;
import org.castella.engine.model.section.catalogue.Sections;
import org.castella.engine.model.structure.Bar;
import org.castella.engine.model.structure.Combination;
import org.castella.engine.model.structure.Fixity;
import org.castella.engine.model.structure.Load;
import org.castella.engine.model.structure.LoadCase;
import org.castella.engine.model.structure.Structure;
import org.castella.engine.model.structure.Vector3;
import org.junit.jupiter.api.Test;

/** A model that holds an exported bar, a loaded frame and free-standing beams. Every span is simple, so M = q L² / 8. */
class PipelineTest {
    private static final Section IPE = Sections.findOrOther("IPE 400");
    private static final Steel STEEL = Steel.withYield(355);
    private static final double SPAN = 6000;
    private static final Fixity FORK = new Fixity(Fixity.RIGID, Fixity.RIGID, Fixity.RIGID, Fixity.RIGID, 0, 0);
    private static final Fixity ROLLER = new Fixity(0, Fixity.RIGID, Fixity.RIGID, Fixity.RIGID, 0, 0);

    /** The export has 10 kN/m on bar E. The frame has 20 kN/m on bar F, times 1.5. */
    private static Model mixed(MemberDescription... descriptions) {
        Vector3 down = Vector3.Z.times(-20);
        Structure structure = Structure.EMPTY
                .withNodes(Map.of(
                        "1",
                        Vector3.ZERO,
                        "2",
                        new Vector3(SPAN, 0, 0),
                        "3",
                        new Vector3(0, 5000, 0),
                        "4",
                        new Vector3(SPAN, 5000, 0)))
                .withBars(List.of(Bar.of("E", "1", "2", IPE, STEEL), Bar.of("F", "3", "4", IPE, STEEL)))
                .withSupports(Map.of("1", FORK, "2", ROLLER, "3", FORK, "4", ROLLER))
                .withCases(List.of(LoadCase.of("G", LoadCase.Nature.PERMANENT)))
                .withLoads(
                        List.of(new Load.Spread("G", "F", 0, SPAN, down, down, Load.Direction.GLOBAL, LoadLevel.TOP)))
                .withCombinations(List.of(new Combination("Own", LimitState.ULS, Map.of("G", 1.5))));
        BarForces exported = length ->
                new BarForces.Diagrams(List.of(SimpleBeam.uniform("Exported", LimitState.ULS, length, 10)), List.of());
        return Model.of(structure, Map.of("E", exported)).withDescriptions(List.of(descriptions));
    }

    /** With 4 kN/m, times 1.5. */
    private static MemberDescription freeBeam(String name) {
        return MemberDescription.of(name, "")
                .withSpan(SPAN)
                .withSection(IPE)
                .withMaterial(STEEL)
                .withLoads(List.of(new BeamLoad.Across("G", new SpanLoad.Spread(0, SPAN, 4, 4, LoadLevel.TOP))));
    }

    private static double midspanMoment(LoadedModel model, String name) {
        LoadedMember loaded = model.members().stream()
                .filter(one -> one.member().name().equals(name))
                .findFirst()
                .orElseThrow();
        assertThat(loaded.loadings()).hasSize(1);
        return loaded.loadings().get(0).at(SPAN / 2).my() / 1e6;
    }

    @Test
    void eachMemberHasItsForcesFromItsOwnSource() {
        LoadedModel model = Pipeline.load(mixed(freeBeam("B")));
        assertThat(midspanMoment(model, "E")).isCloseTo(45, withinPercentage(0.01));
        assertThat(midspanMoment(model, "F")).isCloseTo(135, withinPercentage(0.01));
        assertThat(midspanMoment(model, "B")).isCloseTo(27, withinPercentage(0.01));
        assertThat(model.model().structure().bars()).containsOnlyKeys("E", "F");
    }

    @Test
    void aBeamNamedLikeAnExportedBarDoesNotHideIt() {
        LoadedModel model = Pipeline.load(mixed(freeBeam("E")));
        assertThat(midspanMoment(model, "E")).isCloseTo(27, withinPercentage(0.01));
        assertThat(midspanMoment(model, "bar E")).isCloseTo(45, withinPercentage(0.01));
    }

    @Test
    void oneNameCannotServeInBothParts() {
        Model model = mixed(MemberDescription.ofBars("M", List.of("E")), MemberDescription.ofBars("M", List.of("F")));
        assertThatThrownBy(() -> Pipeline.load(model))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("Member M: It is described more than once.");
    }

    @Test
    void oneMemberCannotHaveBarsInBothParts() {
        Model model = mixed(MemberDescription.ofBars("M", List.of("F", "E")));
        assertThatThrownBy(() -> Pipeline.load(model))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("Bar E does not go on from bar F.");
    }
}
