package org.castella.mappers.ifc.physical.cuts;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;
import org.castella.engine.base.note.Note;
import org.castella.engine.base.trace.Unit;
import org.castella.engine.model.section.ISection;
import org.castella.engine.model.section.OtherSection;
import org.castella.engine.model.section.Section;
import org.castella.engine.model.structure.Line;
import org.castella.engine.model.structure.Vector3;
import org.castella.exchange.step.Entity;
import org.castella.exchange.step.StepException;
import org.castella.mappers.ifc.geometry.Body;
import org.castella.mappers.ifc.geometry.BodyMeasures;
import org.castella.mappers.ifc.geometry.Extent;
import org.castella.mappers.ifc.geometry.Placement;
import org.castella.mappers.ifc.geometry.Prism;
import org.castella.mappers.ifc.source.IfcNote;
import org.castella.mappers.ifc.source.PlacedSection;
import org.jspecify.annotations.Nullable;

/**
 * A member's section, axis and cuts, as measured on its body in its product's coordinates.
 *
 * @param up towards the section's top flange, from which the openings' offsets are measured
 */
public record MeasuredBody(PlacedSection shaped, @Nullable Entity profile, Line axis, Vector3 up, BodyCuts cuts) {
    /** A part that is shorter than this, in mm, is a nut, a plate or a cleat that was exported as a beam. */
    public static final double SHORTEST = 500;

    /** Measures a body less its tools. The drawn axis, if there is one, says which end is the start. */
    public static MeasuredBody of(Body body, List<CuttingTool> tools, UncutBar uncutBar, @Nullable Line drawn) {
        Placement axes = uncutBar.axes();
        Extent uncut = uncutReach(body, axes);
        if (runsBackwards(axes, uncut, drawn, uncutBar.section(), body)) {
            axes = new Placement(
                    axes.origin(), axes.x().times(-1), axes.y(), axes.z().times(-1));
            uncut = new Extent(-uncut.to(), -uncut.from());
        }
        if (!(uncut.length() > 0.01 && uncut.length() < Body.FAR / 2)) {
            throw new StepException("its body is " + Unit.MM.text(uncut.length()) + " long");
        }
        boolean plain = tools.isEmpty()
                && body instanceof Prism prism
                && Math.abs(prism.frame().z().unit().dot(axes.x())) > 0.999;
        Extent reach = uncut;
        BodyCuts found = BodyCuts.NONE;
        try {
            if (!plain && uncutBar.section() instanceof ISection section) {
                ISectionCuts web = new ISectionCuts(body, tools, section, axes);
                reach = web.reach();
                found = web.cuts(uncut);
            } else if (!plain && uncut.length() > SHORTEST) {
                Body cut = new Body.Difference(
                        body, tools.stream().map(CuttingTool::solid).toList());
                OtherShapeCuts others = new OtherShapeCuts(cut, axes, uncut, uncutBar.section());
                List<Note> notes = new ArrayList<>(others.notes());
                boolean unmeasured = !notes.isEmpty();
                for (CuttingTool tool : uncutBar.section() instanceof OtherSection ? List.<CuttingTool>of() : tools) {
                    tool.missing(uncutBar.section(), axes, uncut).ifPresent(notes::add);
                }
                // The holes of a body that is bent or much cut cannot be measured; it has its note.
                found = new BodyCuts(
                        List.of(),
                        unmeasured ? others.copes() : others.cuts(),
                        notes.stream().distinct().toList());
            }
        } catch (StepException fault) {
            found = BodyCuts.noting(
                    List.of(IfcNote.IFC_GEOMETRY_UNREAD.note("Its openings cannot be found: " + fault.reason() + ".")));
        }
        Line axis = new Line(
                axes.point(reach.from(), 0, 0), axes.point(reach.from() + Math.rint(100 * reach.length()) / 100, 0, 0));
        return new MeasuredBody(uncutBar.shaped(), uncutBar.profile(), axis, axes.y(), found);
    }

    private static Extent uncutReach(Body body, Placement axes) {
        if (body instanceof Prism prism && Math.abs(prism.frame().z().unit().dot(axes.x())) > 1 - 1e-9) {
            double start = axes.local(prism.frame().origin()).x();
            double end = start + prism.frame().z().dot(axes.x());
            return new Extent(Math.min(start, end), Math.max(start, end));
        }
        return BodyMeasures.extent(body.pieces(false).toList(), axes.origin(), axes.x());
    }

    /** A member starts where its drawn axis does, else at the end where it is placed, else where its sweep does. */
    private static boolean runsBackwards(
            Placement axes, Extent reach, @Nullable Line drawn, Section section, Body body) {
        if (drawn != null && Math.abs(drawn.direction().dot(axes.x())) > 0.9) {
            return drawn.direction().dot(axes.x()) < 0;
        }
        Vector3 origin = axes.local(Vector3.ZERO);
        double near = Math.max(2 * section.depth(), 300);
        if (Math.hypot(origin.y(), origin.z()) < near && Math.abs(origin.x() - reach.middle()) > reach.length() / 4) {
            return origin.x() > reach.middle();
        }
        Body base = body.uncut();
        Vector3 x = axes.x();
        double leading =
                DoubleStream.of(x.x(), x.y(), x.z()).reduce(0, (a, b) -> Math.abs(b) > Math.abs(a) + 1e-6 ? b : a);
        return !(base instanceof Prism || base instanceof Body.Swept) && leading < 0;
    }
}
