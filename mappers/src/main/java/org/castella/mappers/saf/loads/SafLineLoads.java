package org.castella.mappers.saf.loads;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.castella.engine.base.trace.Unit;
import org.castella.engine.model.forces.LoadLevel;
import org.castella.engine.model.section.CircularTube;
import org.castella.engine.model.section.RectangularTube;
import org.castella.engine.model.section.RoundBar;
import org.castella.engine.model.section.Section;
import org.castella.engine.model.structure.Load;
import org.castella.engine.model.structure.LoadCase;
import org.castella.engine.model.structure.Vector3;
import org.castella.mappers.saf.file.SafFile;
import org.castella.mappers.saf.file.SafNote;
import org.castella.mappers.saf.file.SafRow;
import org.castella.mappers.saf.members.SafFrame;
import org.castella.mappers.saf.members.SafMember;
import org.castella.mappers.saf.members.TurnedSection;
import org.castella.mappers.table.UnitKind;

/** Forces and moments that are spread along members. */
final class SafLineLoads {
    /** The engine has no spread moment, so one acts at this many points. */
    private static final int POINTS = 24;

    /** A load this share of the section's size beyond its face is still on it. */
    private static final double ON_FACE = 0.05;

    /** A load from its lower distance to its higher, per length of the member, in global axes. */
    private record LineLoad(SafMember member, String loadCase, double from, double to, Vector3 start, Vector3 end) {}

    private final SafFile file;
    private final SafFrame frame;
    private final Map<String, LoadCase> cases;
    private final List<Load> loads = new ArrayList<>();

    private SafLineLoads(SafFile file, SafFrame frame, Map<String, LoadCase> cases) {
        this.file = file;
        this.frame = frame;
        this.cases = cases;
    }

    static List<Load> read(SafFile file, SafFrame frame, Map<String, LoadCase> cases) {
        SafLineLoads reader = new SafLineLoads(file, frame, cases);
        file.eachForAnalysis("StructuralCurveAction", reader::force);
        file.eachForAnalysis("StructuralCurveMoment", reader::moment);
        return reader.loads;
    }

    private void force(SafRow row) {
        if (SafEdgeLoads.isOnEdge(row)) {
            return;
        }
        lineLoad(row, end -> row.load("Value " + end, "Vector " + end, UnitKind.LINE_LOAD))
                .ifPresent(load -> {
                    SafMember member = load.member();
                    Vector3 arm = new Vector3(0, row.small("Eccentricity ey"), row.small("Eccentricity ez"));
                    loads.add(new Load.Spread(
                            load.loadCase(),
                            member.bar().name(),
                            load.from(),
                            load.to(),
                            load.start(),
                            load.end(),
                            Load.Direction.GLOBAL,
                            level(row, load, arm)));
                    Vector3 global = member.axes().toGlobal(arm);
                    spread(load, global.cross(load.start()), global.cross(load.end()));
                });
    }

    private void moment(SafRow row) {
        lineLoad(
                        row,
                        end -> row.direction()
                                .times(row.row().number(row.required("Value " + end))
                                        * row.momentPerLength("Value " + end)))
                .ifPresent(load -> spread(load, load.start(), load.end()));
    }

    /** @param valueAt the row's value at its end "1" or "2" */
    private Optional<LineLoad> lineLoad(SafRow row, Function<String, Vector3> valueAt) {
        if (!row.choice("Force action").matches("onbeam|")) {
            file.gaps().unanalysed(row, row.name() + ", which is on no curve member");
            return Optional.empty();
        }
        SafMember member = row.among("Member", frame.members());
        if (row.choice("Extent").equals("span") && !member.innerNodes().isEmpty()) {
            file.gaps().unanalysed(row, row.name() + ", which is on one span of its member");
            return Optional.empty();
        }
        Vector3 first = perLength(row, member, valueAt.apply("1"));
        Vector3 second =
                row.choice("Distribution").startsWith("trapez") ? perLength(row, member, valueAt.apply("2")) : first;
        double from = row.position("Start point", member.length());
        double to = row.position("End point", member.length());
        if (from == to) {
            throw row.error("End point", "leaves the load no length");
        }
        String loadCase = row.among("Load case", cases).name();
        return Optional.of(
                from < to
                        ? new LineLoad(member, loadCase, from, to, first, second)
                        : new LineLoad(member, loadCase, to, from, second, first));
    }

    private static Vector3 perLength(SafRow row, SafMember member, Vector3 value) {
        Vector3 load = member.global(row, value);
        return row.choice("Location").equals("projection")
                        && !row.choice("Coordinate system").equals("local")
                ? onProjection(load, member.axes().x())
                : load;
    }

    /** Per length along the direction x, from a load per length of its projection. */
    static Vector3 onProjection(Vector3 load, Vector3 x) {
        return new Vector3(
                load.x() * Math.hypot(x.y(), x.z()),
                load.y() * Math.hypot(x.x(), x.z()),
                load.z() * Math.hypot(x.x(), x.y()));
    }

    private void spread(LineLoad load, Vector3 start, Vector3 end) {
        if (start.length() + end.length() < 1e-6) {
            return;
        }
        double step = (load.to() - load.from()) / POINTS;
        for (int i = 0; i < POINTS; i++) {
            double share = (i + 0.5) / POINTS;
            loads.add(new Load.Point(
                    load.loadCase(),
                    load.member().bar().name(),
                    load.from() + (i + 0.5) * step,
                    Vector3.ZERO,
                    start.plus(end.minus(start).times(share)).times(step),
                    Load.Direction.GLOBAL,
                    LoadLevel.CENTRE));
        }
    }

    /** The rules know loads on either flange. One that pushes from beyond a flange destabilises more than they allow for. */
    private LoadLevel level(SafRow row, LineLoad load, Vector3 arm) {
        SafMember member = load.member();
        TurnedSection placed = member.definition().placed();
        Vector3 top = TurnedSection.turned(Vector3.Z, placed.turns());
        double height = arm.dot(top);
        if (height == 0) {
            return LoadLevel.TOP;
        }
        Vector3 side = top.times(Math.signum(height));
        Vector3 outwards = member.axes().toGlobal(side);
        boolean pushes = Math.min(load.start().dot(outwards), load.end().dot(outwards)) < -1e-9;
        double beyond = Math.abs(height) - placed.reach(side);
        double margin = ON_FACE * placed.section().depth();
        Section section = placed.section();
        boolean cannotTip = section instanceof CircularTube
                || section instanceof RoundBar
                || (section instanceof RectangularTube box && box.h() <= box.b());
        if (pushes && beyond > margin && !cannotTip) {
            file.gaps()
                    .incomplete(
                            row,
                            "load height",
                            SafNote.SAF_LOAD_HEIGHT
                                    .note("Load " + row.name() + " acts " + Unit.MM.text(beyond)
                                            + (outwards.z() > 0.5 ? " above" : " beyond")
                                            + " the flange, and buckling was checked with it on the flange.")
                                    .at(row.row().place()));
        }
        boolean underneath = Math.abs(outwards.z()) > 1e-6 ? outwards.z() < 0 : height < 0;
        return underneath && (pushes || beyond > -margin) ? LoadLevel.BOTTOM : LoadLevel.TOP;
    }
}
