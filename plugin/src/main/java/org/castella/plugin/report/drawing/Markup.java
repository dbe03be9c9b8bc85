package org.castella.plugin.report.drawing;

import gg.jte.html.HtmlContent;
import gg.jte.html.HtmlTemplateOutput;

/** HTML or SVG that a template takes as it is, because all the text in it has been escaped. */
public record Markup(String html) implements HtmlContent {
    public static final Markup NONE = new Markup("");

    public boolean isEmpty() {
        return html.isEmpty();
    }

    @Override
    public void writeTo(HtmlTemplateOutput output) {
        output.writeContent(html);
    }

    /** For an element or a quoted attribute. */
    public static String escaped(String text) {
        return text.replace("&", "&amp;")
                .replace("<", "&lt;")
                .replace(">", "&gt;")
                .replace("\"", "&quot;");
    }
}
