package org.castella.engine.result;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.castella.engine.base.note.ProjectLines;
import org.castella.engine.base.note.Spelling;

/**
 * Members that share one line in a view, in place of one each.
 *
 * @param groups their names, by material or by the reason for their exclusion
 * @param remedy the line of a project file that excludes them; empty if they are excluded
 */
public record SummaryLine(String title, String status, Map<String, List<String>> groups, String remedy) {
    /** That of the members which are not steel, then that of the excluded ones, if there are any. */
    static List<SummaryLine> of(List<MemberResult> notSteel, List<Excluded> excluded) {
        List<SummaryLine> rolls = new ArrayList<>();
        if (!notSteel.isEmpty()) {
            Map<String, List<String>> groups =
                    grouped(notSteel, result -> result.member().material().nameOrKind(), MemberResult::name);
            rolls.add(new SummaryLine(
                    "Not steel",
                    Status.INCOMPLETE.label(),
                    groups,
                    ProjectLines.exclusion("materials", groups.keySet())));
        }
        if (!excluded.isEmpty()) {
            rolls.add(new SummaryLine(
                    "Excluded",
                    Excluded.LABEL,
                    grouped(excluded, Excluded::reason, one -> one.member().name()),
                    ""));
        }
        return rolls;
    }

    public int count() {
        return groups.values().stream().mapToInt(List::size).sum();
    }

    /** As "12 members". */
    public String counted() {
        return counted(count());
    }

    /** As "C30/37, 2 members (B1, B2); GL24h, 1 member (T1)", with at most so many names in a group. */
    public String names(int most) {
        return groups.entrySet().stream()
                .map(group -> group.getKey()
                        + (groups.size() > 1 ? ", " + counted(group.getValue().size()) : "") + " ("
                        + Spelling.listed(group.getValue(), most) + ")")
                .collect(Collectors.joining("; "));
    }

    /** What becomes of them. The remedy, if there is one, follows it. */
    public String advice() {
        return remedy.isEmpty()
                ? "They stay in the structure, but are not checked and have no say in the verdict."
                : "They are not checked, and so incomplete. To leave them out of the verdict, add this to the project file:";
    }

    /** All of it, as plain text. */
    public String line(int most) {
        return (title + ", " + counted() + ": " + names(most) + ". " + advice() + " " + remedy).strip();
    }

    private static String counted(int count) {
        return count + (count == 1 ? " member" : " members");
    }

    private static <T> Map<String, List<String>> grouped(
            List<T> members, Function<T, String> group, Function<T, String> name) {
        return members.stream()
                .collect(Collectors.groupingBy(
                        group, LinkedHashMap::new, Collectors.mapping(name, Collectors.toList())));
    }
}
