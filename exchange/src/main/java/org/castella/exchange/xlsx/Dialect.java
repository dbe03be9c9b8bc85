package org.castella.exchange.xlsx;

/** The two sets of namespaces in which Excel saves a workbook. */
enum Dialect {
    TRANSITIONAL("http://schemas.openxmlformats.org/", "/2006"),
    STRICT("http://purl.oclc.org/ooxml/", "");

    private final String base;
    private final String year;

    Dialect(String base, String year) {
        this.base = base;
        this.year = year;
    }

    static Dialect of(String relationshipType) {
        return relationshipType.startsWith(STRICT.base) ? STRICT : TRANSITIONAL;
    }

    String spreadsheet() {
        return base + "spreadsheetml" + year + "/main";
    }

    String drawing(String kind) {
        return base + "drawingml" + year + "/" + kind;
    }

    String relationships() {
        return base + "officeDocument" + year + "/relationships";
    }

    String relationship(String kind) {
        return relationships() + "/" + kind;
    }
}
