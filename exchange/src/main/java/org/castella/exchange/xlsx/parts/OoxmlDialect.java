package org.castella.exchange.xlsx.parts;

/** The two sets of namespaces in which Excel saves a workbook. */
public enum OoxmlDialect {
    TRANSITIONAL("http://schemas.openxmlformats.org/", "/2006"),
    STRICT("http://purl.oclc.org/ooxml/", "");

    private final String base;
    private final String year;

    OoxmlDialect(String base, String year) {
        this.base = base;
        this.year = year;
    }

    public static OoxmlDialect of(String relationshipType) {
        return relationshipType.startsWith(STRICT.base) ? STRICT : TRANSITIONAL;
    }

    public String spreadsheet() {
        return base + "spreadsheetml" + year + "/main";
    }

    public String drawing(String kind) {
        return base + "drawingml" + year + "/" + kind;
    }

    public String relationships() {
        return base + "officeDocument" + year + "/relationships";
    }

    public String relationship(String kind) {
        return relationships() + "/" + kind;
    }
}
