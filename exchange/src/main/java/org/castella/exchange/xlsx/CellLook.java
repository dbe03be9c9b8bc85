package org.castella.exchange.xlsx;

import org.castella.exchange.xlsx.content.SheetCell;
import org.castella.exchange.xlsx.content.SheetColumn;
import org.castella.exchange.xlsx.content.Tone;

/** How a cell looks: its font, fill, alignment and number format. Both the .xls and the .xlsx writer use it. */
record CellLook(Role role, Tone tone, int decimals) {
    static final CellLook TITLE = new CellLook(Role.TITLE, Tone.PLAIN, 0);
    static final CellLook SUBTITLE = new CellLook(Role.SUBTITLE, Tone.PLAIN, 0);
    static final String HEADER_FILL = "1F3A5F";

    enum Role {
        TITLE,
        SUBTITLE,
        TEXT_HEADER,
        NUMBER_HEADER,
        UPRIGHT_HEADER,
        TEXT,
        PROSE,
        GENERAL,
        FIXED
    }

    static CellLook header(SheetColumn column) {
        Role role = switch (column.kind()) {
            case TEXT, PROSE -> Role.TEXT_HEADER;
            case GENERAL, FIXED, RATIO -> Role.NUMBER_HEADER;
            case NARROW -> Role.UPRIGHT_HEADER;
        };
        return new CellLook(role, Tone.PLAIN, 0);
    }

    static CellLook of(SheetColumn column, SheetCell cell) {
        int more = cell instanceof SheetCell.Figure figure ? figure.moreDecimals() : 0;
        Role role = switch (column.kind()) {
            case TEXT -> cell instanceof SheetCell.Figure ? Role.GENERAL : Role.TEXT;
            case PROSE -> Role.PROSE;
            case GENERAL -> Role.GENERAL;
            case FIXED, NARROW, RATIO -> Role.FIXED;
        };
        return new CellLook(role, cell.tone(), column.decimals() + more);
    }

    String numberFormat() {
        if (role != Role.FIXED) {
            return role == Role.TEXT ? "@" : "General";
        }
        String digits = decimals == 0 ? "0" : "0." + "0".repeat(decimals);
        return tone == Tone.ASIDE ? "\\(" + digits + "\\)" : digits;
    }

    boolean isHeader() {
        return role == Role.TEXT_HEADER || role == Role.NUMBER_HEADER || isUpright();
    }

    boolean isUpright() {
        return role == Role.UPRIGHT_HEADER;
    }

    boolean bold() {
        return role == Role.TITLE || isHeader() || tone == Tone.BAD || tone == Tone.CAUTION;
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
        return (isHeader() && !isUpright()) || role == Role.PROSE || role == Role.TEXT;
    }

    boolean alignsRight() {
        return role == Role.FIXED || role == Role.GENERAL || role == Role.NUMBER_HEADER || isUpright();
    }

    String ink() {
        return isHeader() ? "FFFFFF" : role == Role.TITLE ? HEADER_FILL : tone.ink();
    }

    String fill() {
        return isHeader() ? HEADER_FILL : tone.fill();
    }
}
