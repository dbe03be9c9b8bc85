package org.castella.mappers.saf;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.castella.engine.model.forces.LoadLevel;
import org.castella.engine.model.structure.Load;
import org.castella.engine.model.structure.LoadCase;
import org.castella.engine.model.structure.Vector3;
import org.castella.mappers.table.Column;
import org.castella.mappers.table.Measure;

/** The loads. One that bars cannot carry is kept as such, so that its case cannot pass unnoticed. */
final class SafLoads {
    private static final int MOST_REPEATS = 1000;
    /** Sheets of things that carry or tie the frame, and that the built-in analysis lacks. */
    private static final Pattern STRUCTURAL = Pattern.compile(
            "structuralsurfacemember|structuralcurvememberrib|structural(curve|edge|surface)connection|relconnectsrigid.*");

    private final SafFrame frame;
    private final Map<String, LoadCase> cases;
    private final List<Load> loads = new ArrayList<>();

    private SafLoads(SafFrame frame, Map<String, LoadCase> cases) {
        this.frame = frame;
        this.cases = cases;
    }

    /** To be read last: any sheet left that names load cases is one of loads. */
    static List<Load> read(SafFile file, SafFrame frame, SafCases cases) {
        SafLoads reader = new SafLoads(frame, cases.cases());
        cases.selfWeights().forEach(name -> reader.loads.add(new Load.SelfWeight(name, "", Vector3.Z.times(-1))));
        file.each("StructuralPointAction", row -> reader.point(row, Measure.FORCE));
        file.each("StructuralPointMoment", row -> reader.point(row, Measure.MOMENT));
        file.each("StructuralCurveAction", reader::spread);
        file.each("StructuralCurveActionThermal", reader::thermal);
        for (String sheet : file.unread()) {
            String key = Column.keyOf(sheet);
            if (!key.startsWith("result")) {
                file.each(sheet, row -> {
                    if (STRUCTURAL.matcher(key).matches()) {
                        file.cannotModel("the objects of " + sheet);
                    } else if (!row.text("Load case").isEmpty()) {
                        reader.loads.add(new Load.Uncarried(row.text("Load case"), "the loads of " + sheet));
                    }
                });
            }
        }
        List<String> loaded =
                reader.loads.stream().map(Load::loadCase).distinct().toList();
        file.unmodelled()
                .forEach(what ->
                        loaded.forEach(name -> reader.loads.add(new Load.Uncarried(name, "the effect of " + what))));
        Set<Load> said = new HashSet<>();
        return reader.loads.stream()
                .filter(load -> !(load instanceof Load.Uncarried) || said.add(load))
                .toList();
    }

    private void point(SafRow row, Measure measure) {
        String loadCase = row.among("Load case", cases).name();
        Vector3 value = vector(row, "Value", "Vector", measure);
        if (row.choice("Force action").equals("innode")
                || (row.choice("Force action").isEmpty()
                        && !row.text("Reference node").isEmpty())) {
            row.among("Reference node", frame.nodes());
            Vector3 global = row.conventions().upright(value);
            loads.add(new Load.Nodal(
                    loadCase,
                    row.name("Reference node"),
                    measure == Measure.FORCE ? global : Vector3.ZERO,
                    measure == Measure.FORCE ? Vector3.ZERO : global));
            return;
        }
        if (!frame.members().containsKey(row.text("Reference member"))) {
            uncarried(row, "which is on no curve member");
            return;
        }
        SafMember member = row.among("Reference member", frame.members());
        Vector3 global = global(row, member, value);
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
                    measure == Measure.FORCE ? global : Vector3.ZERO,
                    measure == Measure.FORCE ? Vector3.ZERO : global,
                    Load.Direction.GLOBAL,
                    LoadLevel.TOP));
        }
    }

    private void spread(SafRow row) {
        if (!row.choice("Force action").matches("onbeam|")) {
            uncarried(row, "which is on no curve member");
            return;
        }
        SafMember member = row.among("Member", frame.members());
        if (row.plain("Eccentricity ey", 0) != 0) {
            uncarried(row, "as far as it twists its member");
        }
        if (row.choice("Extent").equals("span") && !member.innerNodes().isEmpty()) {
            uncarried(row, "which is on one span of its member");
            return;
        }
        Vector3 first = global(row, member, vector(row, "Value 1", "Vector 1", Measure.LINE_LOAD));
        Vector3 second = row.choice("Distribution").startsWith("trapez")
                ? global(row, member, vector(row, "Value 2", "Vector 2", Measure.LINE_LOAD))
                : first;
        double from = row.position("Start point", member.length());
        double to = row.position("End point", member.length());
        if (from == to) {
            throw row.error("End point", "leaves the load no length");
        }
        loads.add(new Load.Spread(
                row.among("Load case", cases).name(),
                member.bar().name(),
                Math.min(from, to),
                Math.max(from, to),
                from < to ? first : second,
                from < to ? second : first,
                row.choice("Location").equals("projection") ? Load.Direction.PROJECTED : Load.Direction.GLOBAL,
                LoadLevel.TOP));
    }

    private void thermal(SafRow row) {
        SafMember member = frame.members().get(row.text("Member"));
        if (member == null
                || !row.choice("Variation").equals("constant")
                || Math.abs(row.position("End point", member.length()) - row.position("Start point", member.length()))
                        < member.length() - 1) {
            uncarried(row, "a temperature that is not the same all over a member");
            return;
        }
        loads.add(new Load.Temperature(
                row.among("Load case", cases).name(),
                member.bar().name(),
                row.row().number(row.required("deltaT")) / (row.conventions().imperial() ? 1.8 : 1),
                0));
    }

    private void uncarried(SafRow row, String why) {
        loads.add(new Load.Uncarried(row.among("Load case", cases).name(), row.name() + ", " + why));
    }

    private static Vector3 global(SafRow row, SafMember member, Vector3 value) {
        return row.choice("Coordinate system").equals("local")
                ? member.axes().toGlobal(value)
                : row.conventions().upright(value);
    }

    private static Vector3 vector(SafRow row, String value, String vector, Measure measure) {
        return switch (row.choice("Direction")) {
            case "x", "mx" -> Vector3.X.times(row.quantity(value, measure));
            case "y", "my" -> Vector3.Y.times(row.quantity(value, measure));
            case "z", "mz" -> Vector3.Z.times(row.quantity(value, measure));
            case "vector" -> {
                double[] parts = row.numbers(vector);
                if (parts.length != 3) {
                    throw row.error(vector, "does not have three parts");
                }
                Column column = row.column(vector);
                String unit = column.unit().isEmpty() || column.unit().contains(";")
                        ? row.conventions().usual(measure)
                        : column.unit();
                yield new Vector3(parts[0], parts[1], parts[2])
                        .times(measure.of(
                                new Column(column.index(), column.label(), column.key(), unit), row.header()));
            }
            default -> throw row.error("Direction", "is not X, Y, Z or Vector");
        };
    }
}
