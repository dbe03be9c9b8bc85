package org.castella.plugin.report.drawing;

import java.util.Comparator;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.castella.engine.member.Member;
import org.castella.engine.member.Opening;
import org.castella.engine.member.OpeningShape;
import org.castella.engine.member.Restraints;
import org.castella.engine.member.Stiffener;
import org.castella.engine.result.Check;
import org.castella.engine.result.MemberResult;
import org.castella.engine.result.Place;
import org.castella.engine.result.Status;
import org.castella.engine.result.VierendeelView;
import org.castella.engine.section.ISection;
import org.castella.engine.trace.Numbers;

/** A member from the side, to scale: its steel coloured by utilisation, or pale under its Vierendeel model. */
public final class Elevation {
    private static final double ABOVE = 30;
    private static final double LEAST_DEPTH = 4;
    private static final int CURVE_STEPS = 8;

    private final MemberResult result;
    private final Member member;
    private final Span span;
    private final double half;
    private final double middle;

    public Elevation(MemberResult result) {
        this.result = result;
        member = result.member();
        span = Span.of(member);
        half = Math.max(LEAST_DEPTH, span.size(member.section().depth())) / 2;
        middle = ABOVE + half;
    }

    public Markup steel() {
        Svg svg = new Svg(middle + half + 52, "Elevation of " + member.name());
        Optional<Check> solid =
                result.governing().filter(check -> !member.isPerforated() && result.status() != Status.INCOMPLETE);
        svg.path(
                solid.map(check -> "web zone " + Band.of(check).style()).orElse("web"),
                Svg.trace().box(Span.LEFT, middle - half, span.right(), middle + half));
        List<Check> worst = worstByPlace(EnumSet.of(Place.Kind.OPENING, Place.Kind.POST, Place.Kind.END_POST));
        worst.stream()
                .sorted(Comparator.comparing(check -> check.place().kind()))
                .forEach(check -> zone(svg, check));
        // A deep opening leaves too little tee to show a colour, so its rim has it too.
        for (Check check : worst) {
            opening(check).ifPresent(opening -> {
                Svg.Trace rim = Svg.trace();
                outline(rim, opening);
                svg.path("rim " + Band.of(check).style(), rim, hint(check));
            });
        }
        holes(svg, "hole");
        plates(svg);
        restraints(svg, member.restraints().top(), middle - half - 6);
        restraints(svg, member.restraints().bottom(), middle + half + 6);
        crossSection(svg);
        for (Check check : worst) {
            double y = check.place().kind() == Place.Kind.OPENING ? middle - half - 15 : middle + half + 23;
            svg.label(
                    check.fails() ? "figure over" : "figure",
                    span.at(check.x()),
                    y,
                    Numbers.utilisation(check.utilisation()));
        }
        if (worst.stream().anyMatch(check -> check.place().kind() == Place.Kind.OPENING)) {
            svg.text("faint start", 0, middle - half - 15, "openings");
        }
        if (worst.stream().anyMatch(check -> check.place().kind() != Place.Kind.OPENING)) {
            svg.text("faint start", 0, middle + half + 23, "posts");
        }
        span.axis(svg, middle + half + 32);
        return svg.done();
    }

    /** Nothing for a member that has none. */
    public Markup vierendeel() {
        List<VierendeelView.Part> parts = result.exhibits(VierendeelView.class).stream()
                .flatMap(view -> view.parts().stream())
                .toList();
        if (parts.isEmpty()) {
            return Markup.NONE;
        }
        Svg svg = new Svg(middle + half + 20, "Vierendeel model of " + member.name());
        svg.path("ghost", Svg.trace().box(Span.LEFT, middle - half, span.right(), middle + half));
        holes(svg, "hole pale");
        Map<String, Check> checks = new LinkedHashMap<>();
        worstByPlace(EnumSet.of(Place.Kind.BAR))
                .forEach(check -> checks.put(check.place().label(), check));
        Svg.Trace links = Svg.trace();
        parts.stream().filter(part -> part.role() == VierendeelView.Role.LINK).forEach(part -> bar(links, part));
        svg.path("link", links);
        List<VierendeelView.Part> bars = parts.stream()
                .filter(part -> part.role() != VierendeelView.Role.LINK)
                .toList();
        for (String weight : List.of("", " stiff")) {
            Svg.Trace casing = Svg.trace();
            bars.stream().filter(part -> weight(part).equals(weight)).forEach(part -> bar(casing, part));
            svg.path("casing" + weight, casing);
        }
        Map<String, VierendeelView.Role> roles = new HashMap<>();
        for (VierendeelView.Part part : bars) {
            Check check = checks.get(part.name());
            svg.path(
                    "bar" + weight(part) + " " + (check == null ? Band.NONE : Band.of(check)).style(),
                    bar(Svg.trace(), part),
                    check == null ? part.name() : hint(check));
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
        Span.caption(svg, middle - 2, "Vierendeel", checks.isEmpty() ? "has no say" : "model");
        return svg.done();
    }

    private static String weight(VierendeelView.Part part) {
        return part.role() == VierendeelView.Role.CHORD || part.role() == VierendeelView.Role.POST ? "" : " stiff";
    }

    private Svg.Trace bar(Svg.Trace trace, VierendeelView.Part part) {
        return trace.from(span.at(part.x1()), z(part.z1())).to(span.at(part.x2()), z(part.z2()));
    }

    /** The worst deciding check at each place, worst first, so that it is the lesser labels that give way. */
    private List<Check> worstByPlace(Set<Place.Kind> kinds) {
        Set<String> seen = new HashSet<>();
        return result.checks().stream()
                .filter(check -> check.decides() && kinds.contains(check.place().kind()))
                .sorted(Comparator.comparingDouble(check -> -check.utilisation()))
                .filter(check -> seen.add(check.place().label()))
                .toList();
    }

    /** The tees above and below an opening, or the web between two openings or beyond the last. */
    private void zone(Svg svg, Check check) {
        List<Opening> openings = member.openings();
        Svg.Trace zone = Svg.trace();
        Opening opening = opening(check).orElse(null);
        if (opening != null) {
            zone.box(
                            span.at(opening.start()),
                            middle - half,
                            span.at(opening.end()),
                            z(opening.offset() + opening.height() / 2))
                    .box(
                            span.at(opening.start()),
                            z(opening.offset() - opening.height() / 2),
                            span.at(opening.end()),
                            middle + half);
        } else if (!openings.isEmpty()) {
            int next = (int)
                    openings.stream().takeWhile(other -> other.x() < check.x()).count();
            Opening before = openings.get(Math.max(0, next - 1));
            Opening after = openings.get(Math.min(openings.size() - 1, next));
            zone.box(
                    span.at(next == 0 ? 0 : before.x()),
                    z(Math.min(before.offset() + before.height() / 2, after.offset() + after.height() / 2)),
                    span.at(next == openings.size() ? member.length() : after.x()),
                    z(Math.max(before.offset() - before.height() / 2, after.offset() - after.height() / 2)));
        }
        svg.path("zone " + Band.of(check).style(), zone, hint(check));
    }

    private Optional<Opening> opening(Check check) {
        int number = check.place().number();
        boolean known = check.place().kind() == Place.Kind.OPENING
                && number >= 1
                && number <= member.web().cells().size();
        return known ? Optional.of(member.web().cells().get(number - 1)) : Optional.empty();
    }

    private static String hint(Check check) {
        return check.place().label() + ": " + Numbers.utilisation(check.utilisation()) + ", "
                + check.id().title();
    }

    private void holes(Svg svg, String style) {
        Svg.Trace open = Svg.trace();
        Svg.Trace filled = Svg.trace();
        member.web().cells().forEach(cell -> outline(cell.filled() ? filled : open, cell));
        svg.path(style, open);
        svg.path("infill", filled);
    }

    private void outline(Svg.Trace trace, Opening cell) {
        if (cell.shape() == OpeningShape.CIRCULAR) {
            trace.circle(span.at(cell.x()), z(cell.offset()), span.size(cell.height()) / 2);
            return;
        }
        double curved = switch (cell.shape()) {
            case RECTANGULAR -> cell.cornerRadius();
            case CIRCULAR, ELONGATED -> cell.height() / 2;
            case HEXAGONAL, SINUSOIDAL -> (cell.length() - cell.flat()) / 2;
        };
        int steps = curved == 0 || cell.shape() == OpeningShape.HEXAGONAL ? 1 : CURVE_STEPS;
        for (int corner = 0; corner < 4; corner++) {
            for (int i = 0; i <= steps; i++) {
                double share = (corner % 2 == 0 ? i : steps - i) / (double) steps;
                double distance = cell.length() / 2 - curved * (1 - Math.cos(share * Math.PI / 2));
                trace.to(
                        span.at(cell.x() + (corner == 1 || corner == 2 ? distance : -distance)),
                        z(cell.offset() + (corner < 2 ? 0.5 : -0.5) * cell.heightAt(distance)));
            }
        }
        trace.close();
    }

    private void plates(Svg svg) {
        Svg.Trace plates = Svg.trace();
        if (member.section() instanceof ISection section) {
            plates.box(
                    Span.LEFT,
                    middle - half,
                    span.right(),
                    middle - half + span.size(section.top().tf()));
            plates.box(Span.LEFT, middle + half - span.size(section.bottom().tf()), span.right(), middle + half);
        }
        for (Opening opening : member.openings()) {
            Stiffener flats = opening.stiffener();
            for (int side = -1; flats != null && side <= 1; side += 2) {
                double near = opening.offset() + side * (opening.height() / 2 + flats.gap());
                plates.box(
                        span.at(opening.start() - flats.anchorage()),
                        z(near),
                        span.at(opening.end() + flats.anchorage()),
                        z(near + side * flats.thickness()));
            }
        }
        member.web()
                .stiffeners()
                .forEach(flats -> plates.box(
                        span.at(flats.x() - flats.thickness() / 2),
                        middle - half,
                        span.at(flats.x() + flats.thickness() / 2),
                        middle + half));
        svg.path("plate", plates);
    }

    private void restraints(Svg svg, Restraints.Flange flange, double y) {
        if (flange.continuous()) {
            svg.path(
                    "restraint continuous",
                    Svg.trace().to(Span.LEFT, y).to(span.right(), y),
                    "Continuous lateral restraint");
        }
        Svg.Trace crosses = Svg.trace();
        flange.at().stream()
                .map(span::at)
                .forEach(x -> crosses.from(x - 3, y - 3)
                        .to(x + 3, y + 3)
                        .from(x - 3, y + 3)
                        .to(x + 3, y - 3));
        svg.path("restraint", crosses, "Lateral restraint");
    }

    private void crossSection(Svg svg) {
        double x = Span.LEFT / 2 - 8;
        if (member.section() instanceof ISection section && span.size(section.width()) < 2 * x) {
            double top = span.size(section.top().b()) / 2;
            double bottom = span.size(section.bottom().b()) / 2;
            double web = span.size(section.tw()) / 2;
            svg.path(
                    "plate",
                    Svg.trace()
                            .box(
                                    x - top,
                                    middle - half,
                                    x + top,
                                    middle - half + span.size(section.top().tf()))
                            .box(x - web, middle - half, x + web, middle + half)
                            .box(
                                    x - bottom,
                                    middle + half - span.size(section.bottom().tf()),
                                    x + bottom,
                                    middle + half));
        }
    }

    private double z(double aboveMiddle) {
        return middle - span.size(aboveMiddle);
    }
}
