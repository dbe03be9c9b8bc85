package org.castella.exchange.xlsx.content;

import java.util.List;

/**
 * What a copy of a workbook gains. A sheet that an earlier copy gained is known by its name and its mark together, and
 * is replaced where it stands, so that formulas which refer to it go on working.
 *
 * @param prefix with which each added sheet's name starts
 * @param mark with which the first cell of each added sheet starts
 */
public record Additions(String prefix, String mark, List<TableSheet> sheets, List<SideColumns> sides) {
    /** Excel names a copy of a sheet "Name (2)": that copy is the user's. */
    public boolean mayHaveAdded(String name) {
        return name.startsWith(prefix) && !name.endsWith(")");
    }
}
