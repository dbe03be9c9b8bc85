package org.castella.plugin.report.drawing;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.castella.engine.base.trace.Numbers;
import org.castella.engine.model.input.AnalysisResult;
import org.castella.engine.model.member.BarSpan;
import org.castella.engine.model.member.Member;
import org.castella.engine.model.structure.Bar;
import org.castella.engine.model.structure.Fixity;
import org.castella.engine.model.structure.Line;
import org.castella.engine.model.structure.Structure;
import org.castella.engine.model.structure.Vector3;
import org.castella.engine.result.MemberResult;
import org.castella.engine.result.Results;
import org.castella.engine.result.Status;

/** Draws the whole frame. A member that fails is thick and an incomplete one is dashed, whatever their colours. */
public final class FrameDrawing {
    /** With more members than this, lines are thin and only those that do not pass are named. */
    private static final int FEW = 60;

    private static final int MODE_STEPS = 8;
    private static final double MODE_SIZE = 24;

    private FrameDrawing() {}

    /** Each member links to its anchor. Nothing is drawn when the inputs place no member. */
    public static Markup of(Results results, Function<MemberResult, String> anchor) {
        Structure structure = results.model().structure();
        Map<String, Line> physical = new HashMap<>();
        results.model()
                .physicalMembers()
                .forEach(member ->
                        Optional.ofNullable(member.axis()).ifPresent(axis -> physical.put(member.id(), axis)));
        // The others are drawn as the plain bars behind these.
        List<MemberResult> members = results.listed();
        List<List<Line>> lines = members.stream()
                .map(member -> lines(member.member(), structure, physical))
                .toList();
        List<Line> bars = bars(structure);
        List<Vector3> points = ends(Stream.concat(bars.stream(), lines.stream().flatMap(List::stream)));
        if (points.isEmpty()) {
            return Markup.NONE;
        }
        Projection view = Projection.of(points);
        Svg svg = new Svg(view.height(), "The frame, coloured by utilisation");
        background(svg, view, structure, bars);
        boolean few = members.size() <= FEW;
        for (int i = members.size() - 1; i >= 0; i--) {
            MemberResult member = members.get(i);
            Svg.Trace trace = Svg.trace();
            lines.get(i).forEach(line -> view.line(trace, line));
            String style = (few ? "member " : "member thin ")
                    + (results.judged() ? style(member) : UtilisationBand.NONE.style());
            Svg.Trace holes = Svg.trace();
            if (few) {
                member.member()
                        .openings()
                        .forEach(opening -> along(member.member(), structure, opening.x())
                                .ifPresent(
                                        at -> holes.from(view.x(at), view.y(at)).close()));
            }
            svg.link(anchor.apply(member), () -> {
                svg.path(style, trace, label(results, member));
                svg.path("cells", holes);
            });
        }
        for (int i = 0; i < Math.min(FEW, members.size()); i++) {
            MemberResult member = members.get(i);
            if (!lines.get(i).isEmpty() && (few || i < 5 || member.status() != Status.PASS)) {
                Line line = lines.get(i).get(lines.get(i).size() / 2);
                Vector3 middle = along(
                                member.member(), structure, member.member().length() / 2)
                        .orElse(line.start().plus(line.end()).times(0.5));
                tag(
                        svg,
                        view,
                        line,
                        middle,
                        member.status() == Status.FAIL && results.judged() ? "tag over" : "tag",
                        label(results, member));
            }
        }
        return svg.done();
    }

    /** Puts a label clear of its line: beside a steep line and above any other, or opposite if that place is taken. */
    private static void tag(Svg svg, Projection view, Line line, Vector3 at, String style, String text) {
        double run = Math.abs(view.x(line.end()) - view.x(line.start()));
        double rise = Math.abs(view.y(line.end()) - view.y(line.start()));
        double half = Svg.widthOf(text) / 2;
        double right = rise > run ? half + 6 : 0;
        double up = rise >= run ? 0 : 11 + half * rise / run;
        if (!svg.label(style, view.x(at) + right, view.y(at) + 4 - up, text)) {
            svg.label(style, view.x(at) - right, view.y(at) + 4 + up, text);
        }
    }

    /** The buckled shape, through the nodes' movements and turns. Nothing when there is no mode. */
    public static Markup mode(Structure structure, AnalysisResult analysis) {
        List<Line> bars = bars(structure);
        if (bars.isEmpty() || analysis.mode().isEmpty()) {
            return Markup.NONE;
        }
        Projection view = Projection.of(ends(bars.stream()));
        Svg svg = new Svg(view.height(), "Buckling mode under " + analysis.combination());
        background(svg, view, structure, bars);
        Svg.Trace shape = Svg.trace();
        for (Bar bar : structure.bars().values()) {
            AnalysisResult.Six start = analysis.mode().get(bar.start().node());
            AnalysisResult.Six end = analysis.mode().get(bar.end().node());
            Line line = structure.line(bar).orElse(null);
            for (int i = 0; start != null && end != null && line != null && i <= MODE_STEPS; i++) {
                double t = i / (double) MODE_STEPS;
                Vector3 chord = end.along().minus(start.along());
                Vector3 moved = start.along()
                        .plus(chord.times(t))
                        .plus(bend(bar.start(), start, line, chord).times(t * (1 - t) * (1 - t)))
                        .minus(bend(bar.end(), end, line, chord).times(t * t * (1 - t)));
                Vector3 at = line.start()
                        .plus(line.direction().times(t * line.length()))
                        .plus(moved.times(MODE_SIZE / view.factor()));
                if (i == 0) {
                    shape.from(view.x(at), view.y(at));
                } else {
                    shape.to(view.x(at), view.y(at));
                }
            }
        }
        svg.path("curve", shape);
        return svg.done();
    }

    /** The end's slope off the chord, times the length. A hinged end does not turn with its node. */
    private static Vector3 bend(Bar.End end, AnalysisResult.Six node, Line line, Vector3 chord) {
        Vector3 across = chord.minus(line.direction().times(chord.dot(line.direction())));
        return end.fixity().equals(Fixity.FIXED)
                ? node.about().cross(line.end().minus(line.start())).minus(across)
                : Vector3.ZERO;
    }

    private static void background(Svg svg, Projection view, Structure structure, List<Line> bars) {
        Svg.Trace all = Svg.trace();
        bars.forEach(line -> view.line(all, line));
        svg.path("link", all);
        Svg.Trace supports = Svg.trace();
        structure.supports().forEach((name, fixity) -> {
            Vector3 node = structure.nodes().get(name);
            if (node != null && fixity.uz() > 0) {
                double x = view.x(node);
                double y = view.y(node);
                if (fixity.ry() > 0) {
                    supports.box(x - 7, y, x + 7, y + 6);
                } else {
                    supports.from(x, y).to(x + 6, y + 10).to(x - 6, y + 10).close();
                }
            }
        });
        svg.path("support", supports);
    }

    private static String style(MemberResult member) {
        return switch (member.status()) {
            case FAIL -> "fails " + UtilisationBand.OVER.style();
            case INCOMPLETE -> "unfinished";
            case PASS ->
                member.governing()
                        .map(UtilisationBand::of)
                        .orElse(UtilisationBand.NONE)
                        .style();
        };
    }

    private static String label(Results results, MemberResult member) {
        if (!results.judged()) {
            return member.name();
        }
        String utilisation = member.governing()
                .map(check -> " · " + Numbers.utilisation(check.utilisation()))
                .orElse("");
        return member.name()
                + (member.status() == Status.INCOMPLETE
                        ? " · incomplete"
                        : utilisation + (member.status() == Status.FAIL ? " fails" : ""));
    }

    private static List<Line> bars(Structure structure) {
        return structure.bars().values().stream()
                .flatMap(bar -> structure.line(bar).stream())
                .toList();
    }

    private static List<Vector3> ends(Stream<Line> lines) {
        return lines.flatMap(line -> Stream.of(line.start(), line.end())).toList();
    }

    private static List<Line> lines(Member member, Structure structure, Map<String, Line> physical) {
        List<Line> own = member.bars().stream()
                .flatMap(span -> line(structure, span).stream())
                .toList();
        return own.isEmpty()
                ? member.ids().stream()
                        .flatMap(id -> Stream.ofNullable(physical.get(id)))
                        .toList()
                : own;
    }

    private static Optional<Line> line(Structure structure, BarSpan span) {
        return Optional.ofNullable(structure.bars().get(span.bar()))
                .flatMap(structure::line)
                .map(line -> span.reversed() ? new Line(line.end(), line.start()) : line);
    }

    private static Optional<Vector3> along(Member member, Structure structure, double x) {
        return member.bars().stream()
                .filter(span -> x <= span.start() + span.length())
                .findFirst()
                .flatMap(span -> line(structure, span)
                        .map(line -> line.start().plus(line.direction().times(x - span.start()))));
    }
}
