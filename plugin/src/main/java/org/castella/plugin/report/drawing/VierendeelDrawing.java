package org.castella.plugin.report.drawing;

import java.util.EnumSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.castella.engine.base.trace.Numbers;
import org.castella.engine.result.Check;
import org.castella.engine.result.MemberResult;
import org.castella.engine.result.Place;
import org.castella.engine.result.VierendeelView;

/** Draws a member's Vierendeel model, coloured by utilisation, over a pale elevation. */
public final class VierendeelDrawing {
    private VierendeelDrawing() {}

    /** Nothing for a member that has none. */
    public static Markup of(MemberResult result) {
        SideView side = SideView.of(result);
        LengthScale span = side.span();
        double middle = side.middle();
        double half = side.half();
        List<VierendeelView.Part> parts = result.exhibits(VierendeelView.class).stream()
                .flatMap(view -> view.parts().stream())
                .toList();
        if (parts.isEmpty()) {
            return Markup.NONE;
        }
        Svg svg = new Svg(middle + half + 20, "Vierendeel model of " + result.name());
        svg.path("ghost", Svg.trace().box(LengthScale.LEFT, middle - half, span.right(), middle + half));
        side.holes(svg, "hole pale");
        Map<String, Check> checks = new LinkedHashMap<>();
        side.worstByPlace(EnumSet.of(Place.Kind.BAR))
                .forEach(check -> checks.put(check.place().label(), check));
        Svg.Trace links = Svg.trace();
        parts.stream().filter(part -> part.role() == VierendeelView.Role.LINK).forEach(part -> bar(side, links, part));
        svg.path("link", links);
        List<VierendeelView.Part> bars = parts.stream()
                .filter(part -> part.role() != VierendeelView.Role.LINK)
                .toList();
        for (String weight : List.of("", " stiff")) {
            Svg.Trace casing = Svg.trace();
            bars.stream().filter(part -> weight(part).equals(weight)).forEach(part -> bar(side, casing, part));
            svg.path("casing" + weight, casing);
        }
        Map<String, VierendeelView.Role> roles = new HashMap<>();
        for (VierendeelView.Part part : bars) {
            Check check = checks.get(part.name());
            svg.path(
                    "bar" + weight(part) + " "
                            + (check == null ? UtilisationBand.NONE : UtilisationBand.of(check)).style(),
                    bar(side, Svg.trace(), part),
                    check == null ? part.name() : SideView.hint(check));
            roles.put(part.name(), part.role());
        }
        // The worse chord's figure stands above, and the posts' and panels' below.
        for (Check check : checks.values()) {
            VierendeelView.Role role = roles.getOrDefault(check.place().label(), VierendeelView.Role.LINK);
            boolean chord = role == VierendeelView.Role.CHORD || role == VierendeelView.Role.STIFF_CHORD;
            if (role != VierendeelView.Role.STIFF_CHORD || check.fails() || !svg.hasLabels()) {
                svg.label(
                        check.fails() ? "figure over" : "figure",
                        span.at(check.x()),
                        chord ? middle - half - 7 : middle + half + 15,
                        Numbers.utilisation(check.utilisation()));
            }
        }
        LengthScale.caption(svg, middle - 2, "Vierendeel", checks.isEmpty() ? "has no say" : "model");
        return svg.done();
    }

    private static String weight(VierendeelView.Part part) {
        return part.role() == VierendeelView.Role.CHORD || part.role() == VierendeelView.Role.POST ? "" : " stiff";
    }

    private static Svg.Trace bar(SideView side, Svg.Trace trace, VierendeelView.Part part) {
        return trace.from(side.span().at(part.x1()), side.z(part.z1()))
                .to(side.span().at(part.x2()), side.z(part.z2()));
    }
}
