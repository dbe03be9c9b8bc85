package org.castella.exchange.xlsx;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.castella.exchange.xlsx.content.Tone;
import org.castella.exchange.xlsx.parts.XmlElement;

/** Adds our cell styles to a workbook's styles part. They go after the user's, so the user's keep their numbers. */
final class StylesXml {
    static final String BLANK = """
            <styleSheet xmlns="%s"><fonts count="1"><font><sz val="10"/><name val="Arial"/></font></fonts>\
            <fills count="2"><fill><patternFill patternType="none"/></fill>\
            <fill><patternFill patternType="gray125"/></fill></fills>\
            <borders count="1"><border><left/><right/><top/><bottom/><diagonal/></border></borders>\
            <cellStyleXfs count="1"><xf numFmtId="0" fontId="0" fillId="0" borderId="0"/></cellStyleXfs>\
            <cellXfs count="1"><xf numFmtId="0" fontId="0" fillId="0" borderId="0" xfId="0"/></cellXfs>\
            <cellStyles count="1"><cellStyle name="Normal" xfId="0" builtinId="0"/></cellStyles></styleSheet>""";
    private static final List<String> ORDER =
            List.of("numFmts", "fonts", "fills", "borders", "cellStyleXfs", "cellXfs", "cellStyles", "dxfs");
    private static final Map<String, Integer> BUILT_IN = Map.of("General", 0, "0", 1, "0.00", 2, "@", 49);
    private static final int LAST_BUILT_IN = 163;

    private final XmlElement root;
    private final Map<CellLook, Integer> known = new HashMap<>();

    StylesXml(XmlElement root) {
        this.root = root;
        // The first entries of each list are the workbook's defaults, and must not become ours.
        XmlElement blank = XmlElement.of(BLANK);
        Map.of("fonts", "font", "fills", "fill", "borders", "border", "cellXfs", "xf")
                .forEach((list, entry) -> {
                    List<XmlElement> defaults = blank.child(list).all(entry);
                    defaults.stream()
                            .skip(list(list).all(entry).size())
                            .forEach(missing -> list(list).indexOf(missing.markup()));
                });
    }

    int index(CellLook style) {
        return known.computeIfAbsent(style, this::add);
    }

    /** Returns the number of the style that a conditional format lays over a cell. */
    int overlay(Tone tone) {
        return list("dxfs")
                .indexOf("<dxf><font><b/><color rgb=\"FF" + tone.ink()
                        + "\"/></font><fill><patternFill><bgColor rgb=\"FF" + tone.fill()
                        + "\"/></patternFill></fill></dxf>");
    }

    private int add(CellLook style) {
        int font = list("fonts")
                .indexOf("<font>" + (style.bold() ? "<b/>" : "") + (style.italic() ? "<i/>" : "") + "<sz val=\""
                        + style.points() + "\"/><color rgb=\"FF" + style.ink() + "\"/><name val=\"Arial\"/></font>");
        int fill = style.fill().isEmpty()
                ? 0
                : list("fills")
                        .indexOf("<fill><patternFill patternType=\"solid\"><fgColor rgb=\"FF" + style.fill()
                                + "\"/></patternFill></fill>");
        int border = !style.inTable()
                ? 0
                : list("borders")
                        .indexOf(
                                "<border><left/><right/><top/><bottom style=\"thin\"><color rgb=\"FFD9DEE5\"/></bottom><diagonal/></border>");
        String alignment = "<alignment horizontal=\""
                + (style.alignsRight() ? "right" : "left")
                + "\" vertical=\"" + (style.inTable() ? "top" : "center") + "\""
                + (style.wraps() ? " wrapText=\"1\"" : "")
                + (style.inTable() && !style.alignsRight() ? " indent=\"1\"" : "")
                + (style.isUpright() ? " textRotation=\"90\"" : "") + "/>";
        return list("cellXfs")
                .indexOf("<xf numFmtId=\"" + format(style.numberFormat()) + "\" fontId=\"" + font + "\" fillId=\""
                        + fill + "\" borderId=\"" + border
                        + "\" applyNumberFormat=\"1\" applyFont=\"1\" applyFill=\"1\" applyBorder=\"1\" applyAlignment=\"1\">"
                        + alignment + "</xf>");
    }

    private int format(String code) {
        Integer builtIn = BUILT_IN.get(code);
        if (builtIn != null) {
            return builtIn;
        }
        int last = LAST_BUILT_IN;
        for (XmlElement format : list("numFmts").all("numFmt")) {
            if (format.get("formatCode").equals(code)) {
                return format.integer("numFmtId");
            }
            last = Math.max(last, format.integer("numFmtId"));
        }
        // Conditional formats number theirs from the same series.
        for (XmlElement overlays : root.all("dxfs")) {
            for (XmlElement overlay : overlays.all("dxf")) {
                for (XmlElement format : overlay.all("numFmt")) {
                    last = Math.max(last, format.integer("numFmtId"));
                }
            }
        }
        list("numFmts").indexOf("<numFmt numFmtId=\"" + (last + 1) + "\" formatCode=\"" + code + "\"/>");
        return last + 1;
    }

    private XmlElement list(String name) {
        return root.child(name, ORDER.subList(0, ORDER.indexOf(name)).toArray(String[]::new));
    }
}
