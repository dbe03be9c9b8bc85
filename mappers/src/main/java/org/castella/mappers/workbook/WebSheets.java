package org.castella.mappers.workbook;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.castella.engine.base.trace.Unit;
import org.castella.engine.model.member.Member;
import org.castella.engine.model.member.Opening;
import org.castella.engine.model.member.Web;
import org.castella.engine.result.Check;
import org.castella.engine.result.MemberResult;
import org.castella.engine.result.Place;
import org.castella.engine.result.Results;
import org.castella.engine.result.VierendeelView;
import org.castella.exchange.xlsx.Cell;
import org.castella.exchange.xlsx.Column;
import org.castella.exchange.xlsx.Sheet;

/** The sheets that go along each perforated member: its openings and posts, and the bars of its Vierendeel model. */
final class WebSheets {
    private static final Set<Place.Kind> IN_WEB = EnumSet.of(Place.Kind.OPENING, Place.Kind.POST, Place.Kind.END_POST);
    private static final double CM2 = 1e2;
    private static final double CM4 = 1e4;

    private WebSheets() {}

    /** An opening or a post, which has a width and no height. */
    private record Spot(String label, double x, String shape, double height, double length) {}

    static Sheet openings(Results results, List<MemberResult> members) {
        Set<String> found = new LinkedHashSet<>();
        members.forEach(member -> member.checks().forEach(check -> {
            if (IN_WEB.contains(check.place().kind())) {
                found.add(check.id().id());
            }
        }));
        List<String> ids = found.stream()
                .sorted(Comparator.comparing(id -> id.startsWith("opening") ? 0 : id.startsWith("post") ? 1 : 2))
                .toList();
        List<Column> columns = new ArrayList<>(List.of(
                Column.text("Member"),
                Column.text("Place"),
                Column.number("x (mm)", 0),
                Column.text("Shape"),
                Column.number("Height (mm)", 0),
                Column.number("Length (mm)", 0),
                Column.ratio("Utilisation"),
                Column.text("Governing check"),
                Column.text("Combination"),
                Column.text("Member status")));

        ids.forEach(id -> columns.add(Column.narrow(id, 2)));
        return Sheet.streamed(
                "Openings and posts",
                columns,
                () -> members.stream().flatMap(member -> openingRows(results, member, ids)));
    }

    private static Stream<List<Cell>> openingRows(Results results, MemberResult member, List<String> ids) {
        Map<String, Spot> spots = spots(member.member());
        Map<String, List<Check>> checks = new HashMap<>();
        for (Check check : member.checks()) {
            Place place = check.place();
            if (IN_WEB.contains(place.kind())) {
                checks.computeIfAbsent(place.label(), label -> new ArrayList<>())
                        .add(check);
                spots.computeIfAbsent(place.label(), label -> new Spot(label, place.x(), "", Double.NaN, Double.NaN));
            }
        }
        Cell status = Verdicts.status(results, member);
        return spots.values().stream()
                .sorted(Comparator.comparingDouble(Spot::x))
                .map(spot -> {
                    Check[] byId = new Check[ids.size()];
                    Check governing = null;
                    for (Check check : checks.getOrDefault(spot.label(), List.of())) {
                        int i = ids.indexOf(check.id().id());
                        byId[i] = byId[i] == null ? check : Verdicts.worse(byId[i], check);
                        if (check.decides()) {
                            governing = governing == null ? check : Verdicts.worse(governing, check);
                        }
                    }
                    List<Cell> row = new ArrayList<>(10 + ids.size());
                    Collections.addAll(
                            row,
                            Cell.of(member.name()),
                            Cell.of(spot.label()),
                            Cell.of(spot.x()),
                            Cell.of(spot.shape()),
                            Cell.of(spot.height()),
                            Cell.of(spot.length()),
                            governing == null ? Cell.BLANK : Verdicts.utilisation(governing),
                            Cell.of(governing == null ? "" : governing.id().id()),
                            Cell.of(governing == null ? "" : governing.combination()),
                            status);
                    for (Check check : byId) {
                        row.add(check == null ? Cell.BLANK : Verdicts.utilisation(check));
                    }
                    return row;
                });
    }

    private static Map<String, Spot> spots(Member member) {
        Map<String, Spot> spots = new LinkedHashMap<>();
        Web web = member.web();
        Opening before = null;
        for (Opening cell : web.cells()) {
            String label = Place.opening(web, cell).label();
            spots.put(
                    label,
                    new Spot(
                            label,
                            cell.x(),
                            cell.shape().label() + (cell.filled() ? ", filled" : ""),
                            cell.height(),
                            cell.length()));
            if (!cell.filled()) {
                if (before != null) {
                    Place post = Place.post(web, before, cell);
                    spots.put(
                            post.label(),
                            new Spot(post.label(), post.x(), "", Double.NaN, cell.start() - before.end()));
                }
                before = cell;
            }
        }
        return spots;
    }

    static Sheet vierendeel(List<MemberResult> members) {
        List<Column> columns = List.of(
                Column.text("Member"),
                Column.text("Bar"),
                Column.text("Role"),
                Column.number("x1 (mm)", 0),
                Column.number("z1 (mm)", 0),
                Column.number("x2 (mm)", 0),
                Column.number("z2 (mm)", 0),
                Column.text("Section"),
                Column.number("A (cm²)", 1),
                Column.number("I (cm⁴)", 0),
                Column.text("Combination"),
                Column.number("N (kN)", 1),
                Column.number("V (kN)", 1),
                Column.number("M (kNm)", 2),
                Column.ratio("Utilisation"),
                Column.number("For information", 2));
        return Sheet.streamed("Vierendeel", columns, () -> members.stream().flatMap(WebSheets::barRows));
    }

    private static Stream<List<Cell>> barRows(MemberResult member) {
        Map<String, Check> checks = new HashMap<>();
        member.checks().stream()
                .filter(check -> check.place().kind() == Place.Kind.BAR)
                .forEach(check -> checks.merge(check.place().label(), check, Verdicts::worse));
        Cell name = Cell.of(member.name());
        return member.exhibits(VierendeelView.class).stream()
                .flatMap(view -> view.parts().stream())
                .filter(part -> part.role() != VierendeelView.Role.LINK)
                .map(part -> {
                    Check check = checks.get(part.name());
                    boolean decides = check != null && check.decides();
                    Cell utilisation = check == null
                            ? Verdicts.utilisation(part.utilisation(), false)
                            : Verdicts.utilisation(check);
                    return List.of(
                            name,
                            Cell.of(part.name()),
                            Cell.of(role(part.role())),
                            Cell.of(part.x1()),
                            Cell.of(part.z1()),
                            Cell.of(part.x2()),
                            Cell.of(part.z2()),
                            Cell.of(part.section()),
                            Cell.of(part.area() / CM2),
                            Cell.of(part.inertia() / CM4),
                            Cell.of(part.combination()),
                            Cell.of(Unit.KN.shown(part.n())),
                            Cell.of(Unit.KN.shown(part.v())),
                            Cell.of(Unit.KNM.shown(part.m())),
                            decides ? utilisation : Cell.BLANK,
                            decides ? Cell.BLANK : utilisation);
                });
    }

    private static String role(VierendeelView.Role role) {
        return switch (role) {
            case CHORD -> "chord";
            case STIFF_CHORD -> "stiff chord";
            case POST -> "post";
            case PANEL -> "panel";
            case LINK -> "link";
        };
    }
}
