package org.castella.exchange.xlsx;

/** The look of a cell. */
record Style(Role role, Tone tone, int decimals) {
    static final Style TITLE = new Style(Role.TITLE, Tone.PLAIN, 0);
    static final Style SUBTITLE = new Style(Role.SUBTITLE, Tone.PLAIN, 0);
    static final String HEADER_FILL = "1F3A5F";

    enum Role {
        TITLE,
        SUBTITLE,
        HEADER,
        TEXT,
        PROSE,
        GENERAL,
        FIXED
    }

    static final Style HEADER = new Style(Role.HEADER, Tone.PLAIN, 0);

    static Style of(Column column, Cell cell) {
        int more = cell instanceof Cell.Figure figure ? figure.moreDecimals() : 0;
        Role role = switch (column.kind()) {
            case TEXT -> cell instanceof Cell.Figure ? Role.GENERAL : Role.TEXT;
            case PROSE -> Role.PROSE;
            case GENERAL -> Role.GENERAL;
            case FIXED, RATIO -> Role.FIXED;
        };
        return new Style(role, cell.tone(), column.decimals() + more);
    }

    String numberFormat() {
        if (role != Role.FIXED) {
            return role == Role.TEXT ? "@" : "General";
        }
        String digits = decimals == 0 ? "0" : "0." + "0".repeat(decimals);
        return tone == Tone.ASIDE ? "\\(" + digits + "\\)" : digits;
    }

    boolean bold() {
        return role == Role.TITLE || role == Role.HEADER || tone == Tone.BAD || tone == Tone.CAUTION;
    }

    boolean italic() {
        return tone == Tone.ASIDE;
    }

    int points() {
        return role == Role.TITLE ? 14 : 10;
    }

    boolean inTable() {
        return role != Role.TITLE && role != Role.SUBTITLE;
    }

    boolean wraps() {
        return role == Role.HEADER || role == Role.PROSE || role == Role.TEXT;
    }

    boolean alignsRight() {
        return role == Role.FIXED || role == Role.GENERAL;
    }

    String ink() {
        return role == Role.HEADER ? "FFFFFF" : role == Role.TITLE ? HEADER_FILL : tone.ink();
    }

    String fill() {
        return role == Role.HEADER ? HEADER_FILL : tone.fill();
    }
}
