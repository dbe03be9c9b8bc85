package org.castella.exchange.xlsx;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;

/**
 * What a copy of a workbook gains. A sheet that an earlier copy gained is known by its name and its mark together, and
 * is replaced where it stands, so that formulas which refer to it go on working.
 *
 * @param prefix with which each added sheet's name starts
 * @param mark with which the first cell of each added sheet starts
 */
public record Additions(String prefix, String mark, List<Sheet> sheets, List<SideColumns> sides) {
    /** Excel names a copy of a sheet "Name (2)": that copy is the user's. */
    boolean mayHaveAdded(String name) {
        return name.startsWith(prefix) && !name.endsWith(")");
    }

    /** The sheets under names that none of the user's has, then an empty one for each earlier sheet left over. */
    List<Layout> laidOut(Collection<String> names, Collection<String> earlier, int mostRows) {
        Set<String> taken = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
        names.stream().filter(name -> !earlier.contains(name)).forEach(taken::add);
        List<Layout> layouts = new ArrayList<>();
        for (Sheet sheet : sheets) {
            for (Layout page : Layout.pages(sheet, mostRows)) {
                int number = 1;
                while (!taken.add(Sheet.numbered(prefix + sheet.name(), number))) {
                    number++;
                }
                layouts.add(page.named(Sheet.numbered(prefix + sheet.name(), number)));
            }
        }
        for (String name : earlier) {
            if (taken.add(name)) {
                layouts.addAll(Layout.pages(
                        Sheet.of(name, List.of(), List.of())
                                .headed(mark, "This sheet is no longer used, and may be deleted."),
                        mostRows));
            }
        }
        return layouts;
    }
}
