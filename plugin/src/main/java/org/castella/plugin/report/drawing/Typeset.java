package org.castella.plugin.report.drawing;

import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Sets what the engine spells as {@code M_pl,Rd} and {@code x^0.5} with real subscripts and superscripts. */
public final class Typeset {
    private static final String SUBSCRIPT = "_([\\p{L}\\d]+(?:[,_][\\p{L}\\d]+)*)";
    private static final Pattern IN_FORMULA = Pattern.compile(SUBSCRIPT);
    /** A sentence may hold a user's names, so only a lone letter that engineers use as a symbol takes a subscript. */
    private static final Pattern IN_SENTENCE =
            Pattern.compile("\"[^\"]*\"|(?<![\\p{L}\\d_.'\\\\-])([a-z\\p{IsGreek}AEFHILMNVW]\\p{M}?)(?=_[\\p{L}0])"
                    + SUBSCRIPT + "(?![\\p{L}\\d]|\\.\\p{L})");

    private static final Pattern NUMBER = Pattern.compile("[\\p{L}\\d.]+(?:<sub>.*?</sub>)?");

    private Typeset() {}

    public static Markup formula(String text) {
        String html = Markup.escaped(text);
        html = html.indexOf('_') < 0 ? html : IN_FORMULA.matcher(html).replaceAll("<sub>$1</sub>");
        for (int at = html.lastIndexOf('^'); at >= 0; at = html.lastIndexOf('^', at - 1)) {
            int end = exponentEnd(html, at + 1);
            if (end > at + 1) {
                html = html.substring(0, at) + "<sup>" + html.substring(at + 1, end) + "</sup>" + html.substring(end);
            }
        }
        return new Markup(html.replace("-", "−"));
    }

    public static Markup sentence(String text) {
        return new Markup(sentence(text, "<sub>", "</sub>"));
    }

    /** Names a combination in a sentence, where Robot's bare number would be taken for a value. */
    public static String combination(String name) {
        return name.matches("\\d+") ? "combination " + name : name;
    }

    static Markup inDrawing(String text) {
        return new Markup(sentence(text, "<tspan class=\"sub\">", "</tspan>"));
    }

    private static String sentence(String text, String open, String close) {
        if (text.indexOf('_') < 0) {
            return Markup.escaped(text);
        }
        StringBuilder html = new StringBuilder();
        int done = 0;
        for (Matcher symbol = IN_SENTENCE.matcher(text); symbol.find(); ) {
            if (symbol.group(1) != null) {
                html.append(Markup.escaped(text.substring(done, symbol.end(1))))
                        .append(open)
                        .append(symbol.group(2))
                        .append(close);
                done = symbol.end();
            }
        }
        return html + Markup.escaped(text.substring(done));
    }

    /** An exponent is a number, a symbol, or whatever a pair of brackets holds, with a function's name before it. */
    private static int exponentEnd(String html, int start) {
        Matcher atom = NUMBER.matcher(html).region(start, html.length());
        int end = atom.lookingAt() ? atom.end() : start;
        if (!html.startsWith("(", end)) {
            return end;
        }
        for (int depth = 0; end < html.length(); end++) {
            depth += html.charAt(end) == '(' ? 1 : html.charAt(end) == ')' ? -1 : 0;
            if (depth == 0) {
                return end + 1;
            }
        }
        return start;
    }
}
