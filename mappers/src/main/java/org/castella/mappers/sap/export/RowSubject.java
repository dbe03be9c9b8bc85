package org.castella.mappers.sap.export;

import org.castella.mappers.table.Header;
import org.castella.mappers.table.TableColumn;

/** What each row of a table is about, with the fields that name it. */
enum RowSubject {
    FRAME("objectname", "uniquename", "frame"),
    JOINT("uniquename", "joint", "elementname", "elementlabel"),
    AREA("uniquename", "area"),
    SECTION("sectionname", "name"),
    MATERIAL("material", "name"),
    PATTERN("loadpat", "name", "loadcase"),
    CASE("case", "name"),
    COMBINATION("comboname", "name", "combo", "loadcombination"),
    PROPERTY("name", "section"),
    MODEL;

    private final String keys;

    RowSubject(String... keys) {
        this.keys = String.join(" ", keys);
    }

    /** Absent where the table does not name it. */
    TableColumn key(Header header) {
        return this == MODEL ? TableColumn.ABSENT : header.find(keys.split(" ", -1));
    }
}
