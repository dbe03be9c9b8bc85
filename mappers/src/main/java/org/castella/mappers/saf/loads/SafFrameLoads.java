package org.castella.mappers.saf.loads;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.castella.engine.model.forces.LoadLevel;
import org.castella.engine.model.structure.Load;
import org.castella.engine.model.structure.LoadCase;
import org.castella.engine.model.structure.Vector3;
import org.castella.mappers.saf.combinations.SafCases;
import org.castella.mappers.saf.file.SafFile;
import org.castella.mappers.saf.file.SafRow;
import org.castella.mappers.saf.members.SafFrame;
import org.castella.mappers.saf.members.SafMember;
import org.castella.mappers.table.UnitKind;

/** The loads on nodes and members. One that bars cannot carry is kept as such, so that its case cannot pass unnoticed. */
public final class SafFrameLoads {
    private static final int MOST_REPEATS = 1000;

    private final SafFile file;
    private final SafFrame frame;
    private final Map<String, LoadCase> cases;
    private final List<Load> loads = new ArrayList<>();

    private SafFrameLoads(SafFile file, SafFrame frame, Map<String, LoadCase> cases) {
        this.file = file;
        this.frame = frame;
        this.cases = cases;
    }

    public static List<Load> read(SafFile file, SafFrame frame, SafCases cases) {
        SafFrameLoads reader = new SafFrameLoads(file, frame, cases.cases());
        cases.selfWeights().forEach(reader::selfWeight);
        file.eachForAnalysis("StructuralPointAction", row -> reader.point(row, UnitKind.FORCE));
        file.eachForAnalysis("StructuralPointMoment", row -> reader.point(row, UnitKind.MOMENT));
        reader.loads.addAll(SafLineLoads.read(file, frame, cases.cases()));
        file.eachForAnalysis("StructuralCurveActionThermal", reader::thermal);
        return reader.loads;
    }

    /** The engine joins bars only at nodes that something uses, so a node inside two members gets a load of zero. */
    public static Stream<Load> atCrossings(SafFrame frame, String loadCase) {
        Set<String> seen = new HashSet<>();
        return frame.members().values().stream()
                .flatMap(member -> member.innerNodes().stream())
                .filter(node -> !seen.add(node))
                .distinct()
                .filter(frame::isOnMember)
                .map(node -> new Load.Nodal(loadCase, node, Vector3.ZERO, Vector3.ZERO));
    }

    private void selfWeight(String loadCase) {
        Vector3 down = Vector3.Z.times(-1);
        loads.add(new Load.SelfWeight(loadCase, "", down));
        frame.members().forEach((name, member) -> {
            if (member.definition().weightLeftOut() > 0) {
                loads.add(new Load.SelfWeight(
                        loadCase, name, down.times(member.definition().weightLeftOut())));
            }
        });
    }

    private void point(SafRow row, UnitKind measure) {
        String loadCase = row.among("Load case", cases).name();
        Vector3 value = row.load("Value", "Vector", measure);
        if (row.choice("Force action").equals("innode")
                || (row.choice("Force action").isEmpty()
                        && !row.text("Reference node").isEmpty())) {
            row.among("Reference node", frame.nodes());
            if (!frame.isOnMember(row.name("Reference node"))) {
                uncarried(row, "which is on no curve member");
                return;
            }
            Vector3 global = row.conventions().upright(value);
            loads.add(new Load.Nodal(
                    loadCase,
                    row.name("Reference node"),
                    measure == UnitKind.FORCE ? global : Vector3.ZERO,
                    measure == UnitKind.FORCE ? Vector3.ZERO : global));
            return;
        }
        if (!frame.members().containsKey(row.text("Reference member"))) {
            uncarried(row, "which is on no curve member");
            return;
        }
        SafMember member = row.among("Reference member", frame.members());
        Vector3 global = member.global(row, value);
        double repeats = Math.max(1, row.plain("Repeat", 1));
        if (repeats > MOST_REPEATS) {
            throw row.error("Repeat", "is more than " + MOST_REPEATS);
        }
        double step = repeats > 1 ? (row.fromEnd() ? -1 : 1) * row.distance("Delta x", member.length()) : 0;
        for (int i = 0; i < repeats; i++) {
            double x = row.position("Position x", member.length()) + i * step;
            if (x < -1 || x > member.length() + 1) {
                throw row.error("Repeat", "takes the load past the member's end");
            }
            loads.add(new Load.Point(
                    loadCase,
                    member.bar().name(),
                    Math.max(0, Math.min(member.length(), x)),
                    measure == UnitKind.FORCE ? global : Vector3.ZERO,
                    measure == UnitKind.FORCE ? Vector3.ZERO : global,
                    Load.Direction.GLOBAL,
                    LoadLevel.TOP));
        }
    }

    private void thermal(SafRow row) {
        SafMember member = frame.members().get(row.text("Member"));
        boolean linear = row.choice("Variation").equals("linear");
        double top = linear ? kelvin(row, "TempT") : kelvin(row, "deltaT");
        double bottom = linear ? kelvin(row, "TempB") : top;
        double rise = (top + bottom) / 2;
        if (member == null
                || Math.abs(row.position("End point", member.length()) - row.position("Start point", member.length()))
                        < member.length() - 1) {
            uncarried(row, "a temperature that is not the same all along a member");
        } else if (linear
                && (member.definition().placed().turns() != 0
                        || Math.abs(kelvin(row, "TempL") - rise) + Math.abs(kelvin(row, "TempR") - rise) > 0.1)) {
            uncarried(row, "a temperature that does not vary over the depth alone");
        } else {
            loads.add(new Load.Temperature(
                    row.among("Load case", cases).name(), member.bar().name(), rise, top - bottom));
        }
    }

    private static double kelvin(SafRow row, String column) {
        return row.row().number(row.required(column)) / (row.isImperial(column, "F") ? 1.8 : 1);
    }

    private void uncarried(SafRow row, String why) {
        file.gaps().unanalysed(row, row.name() + ", " + why);
    }
}
