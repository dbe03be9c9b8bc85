package org.castella.validation;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.castella.engine.mechanics.vierendeel.VierendeelLayout;
import org.castella.engine.mechanics.vierendeel.VierendeelModel;
import org.castella.engine.mechanics.vierendeel.VierendeelSolution;
import org.castella.engine.model.forces.LimitState;
import org.castella.engine.model.forces.Loading;
import org.castella.engine.model.input.AnalysisResult;
import org.castella.engine.model.input.LoadedMember;
import org.castella.engine.model.input.LoadedModel;
import org.castella.engine.model.structure.Bar;
import org.castella.engine.model.structure.Structure;
import org.castella.engine.model.structure.Vector3;
import org.castella.engine.result.Deflection;
import org.castella.engine.result.MemberResult;
import org.castella.engine.result.Results;
import org.castella.engine.result.VierendeelView;
import org.castella.engine.tasks.submodel.Submodel;
import org.castella.mappers.table.Row;
import org.castella.plugin.job.Job;
import org.junit.jupiter.api.Tag;

/** Written sub-models, read back and solved by the general frame analysis and by CalculiX. */
@Tag("slow")
class SubmodelRoundTripTest extends Study {
    @Override
    protected String title() {
        return "Sub-models read back";
    }

    @Override
    protected String method() {
        return """
        `submodel` writes two beams that between them have every shape of opening, eccentric, stiffened and filled ones, point \
        loads and axial force; and with `--frame` a portal whose sloping rafter is hinged at one end. Each file is read back and \
        solved by `analyse`, which shares no solver with the Vierendeel model. The rows give the largest difference in a \
        chord's axial force, as a share of the member's largest, and the largest difference in a member's deflection. CalculiX \
        gets the floor beam's bars and loads from the IFC file, each bar a rectangle of its area and inertia; its reactions are compared with \
        statics.""";
    }

    @Override
    protected List<Row> rows() throws Exception {
        Path folder = Files.createTempDirectory("castella-submodels");
        try {
            List<Row> rows = new ArrayList<>();
            for (String format : Submodels.FORMATS) {
                rows.addAll(compare(format + ", beams", Submodels.write(folder, Submodels.BEAMS, format), false));
                rows.addAll(compare(
                        format + ", literal beams",
                        Submodels.write(folder, Submodels.BEAMS + "settings: {model: literal}\n", format),
                        false));
                rows.addAll(compare(
                        format + ", portal", Submodels.write(folder, Submodels.PORTAL, format, "--frame"), true));
            }
            rows.addAll(calculix(folder, Submodels.write(folder, Submodels.BEAMS, "ifc", "--members", "floor")));

            return rows;
        } finally {
            Submodels.delete(folder);
        }
    }

    private static List<Row> compare(String what, Submodels.Written written, boolean frame) {
        Job job = Job.of(List.of(written.project()));
        Results checked = job.check();
        Submodel ours = frame ? Submodel.inFrame(checked, job.loaded()) : Submodel.alone(checked);
        LoadedModel back = Submodels.analyse(written.model());
        boolean numbered = written.model().toString().endsWith(".str");
        Map<String, LoadedMember> bars = back.members().stream()
                .collect(Collectors.toMap(bar -> bar.member().name(), bar -> bar));
        AnalysisResult service = back.analysis().stream()
                .filter(result -> result.limitState() == LimitState.SLS)
                .findFirst()
                .orElseThrow();
        double forces = 0;
        double deflection = 0;
        for (Submodel.Source source : ours.members()) {
            List<Submodel.Part> parts = ours.parts().stream()
                    .filter(part -> part.member().equals(source.member().name()))
                    .toList();
            double largest = 0;
            double difference = 0;
            for (Submodel.Part part : parts.stream()
                    .filter(each -> each.role() == VierendeelView.Role.CHORD)
                    .toList()) {
                double own = ours.results().get("ULS1").get(part.bar()).after(0).n();
                Loading theirs =
                        bars.get(numbered ? "" + ours.numbers().bar(part.bar()) : part.bar()).loadings().stream()
                                .filter(loading -> loading.limitState() == LimitState.ULS)
                                .findFirst()
                                .orElseThrow();
                largest = Math.max(largest, Math.abs(own));
                difference =
                        Math.max(difference, Math.abs(theirs.diagram().after(0).n() - own));
            }
            forces = Math.max(forces, difference / largest);
            deflection = Math.max(
                    deflection,
                    sagDifference(
                            ours,
                            checked.member(source.member().name()).orElseThrow(),
                            parts,
                            node -> service.displacements()
                                    .get(numbered ? "" + ours.numbers().node(node) : node)
                                    .along()));
        }
        return List.of(
                Row.between(what + ": chord forces, %", 100 * forces, Double.NEGATIVE_INFINITY, 2),
                Row.between(what + ": deflection, %", 100 * deflection, Double.NEGATIVE_INFINITY, 3));
    }

    /** At the start of each pair of tees, from the line between the member's ends. */
    private static double sagDifference(
            Submodel ours, MemberResult member, List<Submodel.Part> parts, Function<String, Vector3> movement) {
        VierendeelModel model = VierendeelModel.of(member.member(), ours.settings());
        VierendeelLayout layout = model.layout();
        VierendeelSolution own = model.solve(member.loadings().stream()
                .filter(loading -> loading.limitState() == LimitState.SLS)
                .findFirst()
                .orElseThrow());
        BiFunction<Integer, Boolean, Double> fall = (element, start) -> {
            Bar bar = ours.structure()
                    .bar(parts.stream()
                            .filter(part -> part.element()
                                    .equals(layout.element(element).name()))
                            .reduce((a, b) -> start ? a : b)
                            .orElseThrow()
                            .bar());
            Vector3 down =
                    Vector3.Y.cross(ours.structure().axes(bar).orElseThrow().x());
            return movement.apply((start ? bar.start() : bar.end()).node()).dot(down);
        };
        BiFunction<VierendeelLayout.Bay, Boolean, Double> mean =
                (bay, start) -> (fall.apply(bay.top(), start) + fall.apply(bay.bottom(), start)) / 2;
        double first = mean.apply(layout.bays().get(0), true);
        double last = mean.apply(layout.bays().get(layout.bays().size() - 1), false);
        return layout.cells().stream()
                        .map(VierendeelLayout.Cell::over)
                        .mapToDouble(bay -> Math.abs(mean.apply(bay, true)
                                - first
                                - (last - first) * bay.from() / layout.length()
                                - own.deflection(bay.from())))
                        .max()
                        .orElseThrow()
                / member.exhibit(Deflection.class).orElseThrow().largest();
    }

    private static List<Row> calculix(Path folder, Submodels.Written written) throws Exception {
        Structure read = Submodels.analyse(written.model()).model().structure();
        CalculixBars solved = CalculixBars.solve(read, "ULS1 loads", folder);
        double own = Submodel.alone(Job.of(List.of(written.project())).check())
                .results()
                .get("ULS1")
                .get("floor-bottom-10")
                .after(0)
                .n();
        return List.of(
                Row.near(
                        "CalculiX: reaction at the start, kN",
                        (1.35 * 12 + 1.5 * 8) * 12 / 2,
                        solved.reactionAt(0) / 1e3,
                        1),
                Row.near(
                        "CalculiX: reaction at the end, kN",
                        (1.35 * 12 + 1.5 * 8) * 12 / 2,
                        solved.reactionAt(12000) / 1e3,
                        1),
                Row.near(
                        "bottom chord at mid-span against CalculiX, kN",
                        solved.axialForce("floor-bottom-10") / 1e3,
                        own / 1e3,
                        2));
    }
}
