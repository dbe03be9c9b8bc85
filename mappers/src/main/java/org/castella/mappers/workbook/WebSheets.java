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
import org.castella.exchange.xlsx.content.SheetCell;
import org.castella.exchange.xlsx.content.SheetColumn;
import org.castella.exchange.xlsx.content.TableSheet;

/** The sheets that go along each perforated member: its openings and posts, and the bars of its Vierendeel model. */
final class WebSheets {
    private static final Set<Place.Kind> IN_WEB = EnumSet.of(Place.Kind.OPENING, Place.Kind.POST, Place.Kind.END_POST);
    private static final double CM2 = 1e2;
    private static final double CM4 = 1e4;

    private WebSheets() {}

    /** An opening or a post. A post's length is its least width, and it has no height. */
    private record WebPlace(String label, double x, String shape, double height, double length) {}

    static TableSheet openings(Results results, List<MemberResult> members) {
        Set<String> found = new LinkedHashSet<>();
        members.forEach(member -> member.checks().forEach(check -> {
            if (IN_WEB.contains(check.place().kind())) {
                found.add(check.id().id());
            }
        }));
        List<String> ids = found.stream()
                .sorted(Comparator.comparing(id -> id.startsWith("opening") ? 0 : id.startsWith("post") ? 1 : 2))
                .toList();
        List<SheetColumn> columns = new ArrayList<>(List.of(
                SheetColumn.text("Member"),
                SheetColumn.text("Place"),
                SheetColumn.number("x (mm)", 0),
                SheetColumn.text("Shape"),
                SheetColumn.number("Height (mm)", 0),
                SheetColumn.number("Length (mm)", 0),
                SheetColumn.ratio("Utilisation"),
                SheetColumn.text("Governing check"),
                SheetColumn.text("Combination"),
                SheetColumn.text("Member status")));

        ids.forEach(id -> columns.add(SheetColumn.narrow(id, 2)));
        return TableSheet.streamed(
                "Openings and posts",
                columns,
                () -> members.stream().flatMap(member -> openingRows(results, member, ids)));
    }

    private static Stream<List<SheetCell>> openingRows(Results results, MemberResult member, List<String> ids) {
        Map<String, WebPlace> places = places(member.member());
        Map<String, List<Check>> checks = new HashMap<>();
        for (Check check : member.checks()) {
            Place place = check.place();
            if (IN_WEB.contains(place.kind())) {
                checks.computeIfAbsent(place.label(), label -> new ArrayList<>())
                        .add(check);
                places.computeIfAbsent(
                        place.label(), label -> new WebPlace(label, place.x(), "", Double.NaN, Double.NaN));
            }
        }
        SheetCell status = VerdictCells.status(results, member);
        return places.values().stream()
                .sorted(Comparator.comparingDouble(WebPlace::x))
                .map(place ->
                        openingRow(member.name(), status, place, checks.getOrDefault(place.label(), List.of()), ids));
    }

    /** The place, its governing check, and then the utilisation under each of the ids. */
    private static List<SheetCell> openingRow(
            String member, SheetCell status, WebPlace place, List<Check> checks, List<String> ids) {
        Check[] byId = new Check[ids.size()];
        Check governing = null;
        for (Check check : checks) {
            int i = ids.indexOf(check.id().id());
            byId[i] = byId[i] == null ? check : VerdictCells.worse(byId[i], check);
            if (check.decides()) {
                governing = governing == null ? check : VerdictCells.worse(governing, check);
            }
        }
        List<SheetCell> row = new ArrayList<>(10 + ids.size());
        Collections.addAll(
                row,
                SheetCell.of(member),
                SheetCell.of(place.label()),
                SheetCell.of(place.x()),
                SheetCell.of(place.shape()),
                SheetCell.of(place.height()),
                SheetCell.of(place.length()),
                governing == null ? SheetCell.BLANK : VerdictCells.utilisation(governing),
                SheetCell.of(governing == null ? "" : governing.id().id()),
                SheetCell.of(governing == null ? "" : governing.combination()),
                status);
        for (Check check : byId) {
            row.add(check == null ? SheetCell.BLANK : VerdictCells.utilisation(check));
        }
        return row;
    }

    private static Map<String, WebPlace> places(Member member) {
        Map<String, WebPlace> places = new LinkedHashMap<>();
        Web web = member.web();
        Opening before = null;
        for (Opening cell : web.cells()) {
            String label = Place.opening(web, cell).label();
            places.put(
                    label,
                    new WebPlace(
                            label,
                            cell.x(),
                            cell.shape().label() + (cell.filled() ? ", filled" : ""),
                            cell.height(),
                            cell.length()));
            if (!cell.filled()) {
                if (before != null) {
                    Place post = Place.post(web, before, cell);
                    places.put(
                            post.label(),
                            new WebPlace(post.label(), post.x(), "", Double.NaN, cell.start() - before.end()));
                }
                before = cell;
            }
        }
        return places;
    }

    static TableSheet vierendeel(List<MemberResult> members) {
        List<SheetColumn> columns = List.of(
                SheetColumn.text("Member"),
                SheetColumn.text("Bar"),
                SheetColumn.text("Role"),
                SheetColumn.number("x1 (mm)", 0),
                SheetColumn.number("z1 (mm)", 0),
                SheetColumn.number("x2 (mm)", 0),
                SheetColumn.number("z2 (mm)", 0),
                SheetColumn.text("Section"),
                SheetColumn.number("A (cm²)", 1),
                SheetColumn.number("I (cm⁴)", 0),
                SheetColumn.text("Combination"),
                SheetColumn.number("N (kN)", 1),
                SheetColumn.number("V (kN)", 1),
                SheetColumn.number("M (kNm)", 2),
                SheetColumn.ratio("Utilisation"),
                SheetColumn.number("For information", 2));
        return TableSheet.streamed("Vierendeel", columns, () -> members.stream().flatMap(WebSheets::barRows));
    }

    private static Stream<List<SheetCell>> barRows(MemberResult member) {
        Map<String, Check> checks = new HashMap<>();
        member.checks().stream()
                .filter(check -> check.place().kind() == Place.Kind.BAR)
                .forEach(check -> checks.merge(check.place().label(), check, VerdictCells::worse));
        SheetCell name = SheetCell.of(member.name());
        return member.exhibits(VierendeelView.class).stream()
                .flatMap(view -> view.parts().stream())
                .filter(part -> part.role() != VierendeelView.Role.LINK)
                .map(part -> {
                    Check check = checks.get(part.name());
                    boolean decides = check != null && check.decides();
                    SheetCell utilisation = check == null
                            ? VerdictCells.utilisation(part.utilisation(), false)
                            : VerdictCells.utilisation(check);
                    return List.of(
                            name,
                            SheetCell.of(part.name()),
                            SheetCell.of(role(part.role())),
                            SheetCell.of(part.x1()),
                            SheetCell.of(part.z1()),
                            SheetCell.of(part.x2()),
                            SheetCell.of(part.z2()),
                            SheetCell.of(part.section()),
                            SheetCell.of(part.area() / CM2),
                            SheetCell.of(part.inertia() / CM4),
                            SheetCell.of(part.combination()),
                            SheetCell.of(Unit.KN.shown(part.n())),
                            SheetCell.of(Unit.KN.shown(part.v())),
                            SheetCell.of(Unit.KNM.shown(part.m())),
                            decides ? utilisation : SheetCell.BLANK,
                            decides ? SheetCell.BLANK : utilisation);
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
