package org.castella.exchange.xlsx.content;

import java.util.List;

/**
 * The sheets and columns to add to a copy of the user's workbook. A sheet that an earlier check added is recognised by
 * its name and its mark together. It is replaced where it stands, so that formulas which refer to it still work.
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
