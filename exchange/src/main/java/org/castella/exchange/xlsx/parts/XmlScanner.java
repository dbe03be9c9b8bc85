package org.castella.exchange.xlsx.parts;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Steps through UTF-8 XML tag by tag. Unlike a parser it keeps each tag's bytes, so that whatever is not edited can be
 * copied exactly as the user's program wrote it. It expands no entity that a document defines.
 */
public final class XmlScanner {
    public enum Kind {
        OPEN,
        EMPTY,
        CLOSE,
        TEXT,
        OTHER
    }

    private static final int LONGEST_TOKEN = 1 << 26;
    private static final Pattern ENTITY = Pattern.compile("&(#x\\p{XDigit}{1,5}|#\\d{1,6}|amp|lt|gt|quot|apos);");

    private final InputStream in;
    private byte[] buffer = new byte[1 << 16];
    private int limit;
    private int start;
    private int length;
    private int localName;
    private int nameEnd;
    private Kind kind = Kind.OTHER;

    public XmlScanner(InputStream in) {
        this.in = in;
    }

    /** Moves to the next tag, comment or run of text; false at the end. */
    public boolean next() throws IOException {
        start += length;
        length = 0;
        int first = peek(0);
        if (first < 0) {
            return false;
        }
        if (first != '<') {
            for (int c = first; c >= 0 && c != '<'; c = peek(length)) {
                length++;
            }
            kind = Kind.TEXT;
        } else if (need(1) == '!' || need(1) == '?') {
            String end = need(1) == '?' ? "?>" : need(2) == '-' ? "-->" : need(2) == '[' ? "]]>" : ">";
            length = end.length() + 1;
            while (need(length - 1) != '>' || !matches(length - end.length(), end)) {
                length++;
            }
            kind = Kind.OTHER;
        } else {
            tag();
        }
        return true;
    }

    private void tag() throws IOException {
        boolean closing = need(1) == '/';
        int at = closing ? 2 : 1;
        localName = at;
        for (int c = need(at); c > ' ' && c != '>' && c != '/'; c = need(++at)) {
            if (c == ':') {
                localName = at + 1;
            }
        }
        nameEnd = at;
        int quote = 0;
        for (int c = need(at); c != '>' || quote != 0; c = need(++at)) {
            if (c == quote) {
                quote = 0;
            } else if (quote == 0 && (c == '"' || c == '\'')) {
                quote = c;
            }
        }
        length = at + 1;
        kind = closing ? Kind.CLOSE : buffer[start + at - 1] == '/' ? Kind.EMPTY : Kind.OPEN;
    }

    public Kind kind() {
        return kind;
    }

    /** Whether an element of this name, under any prefix, starts here. */
    public boolean starts(String name) {
        return (kind == Kind.OPEN || kind == Kind.EMPTY) && isNamed(name);
    }

    public boolean ends(String name) {
        return kind == Kind.CLOSE && isNamed(name);
    }

    /** Returns a starting tag's namespace prefix with its colon. Most tags have none. */
    public String prefix() {
        return string(1, localName);
    }

    String name() {
        return string(localName, nameEnd);
    }

    /** Returns an attribute's value as it is written, whatever its prefix; empty if there is none. */
    public String attribute(String name) {
        int at = nameEnd;
        while (true) {
            int local = at;
            for (; at < length && buffer[start + at] != '='; at++) {
                boolean parts = buffer[start + at] == ':' || isSpace(at);
                if (parts && !isSpace(at + 1) && buffer[start + at + 1] != '=') {
                    local = at + 1;
                }
            }
            int end = local + name.length();
            boolean wanted = end <= at && matches(local, name) && (end == at || isSpace(end));
            while (at < length && buffer[start + at] != '"' && buffer[start + at] != '\'') {
                at++;
            }
            if (at >= length) {
                return "";
            }
            int from = ++at;
            while (at < length && buffer[start + at] != buffer[start + from - 1]) {
                at++;
            }
            if (wanted) {
                return string(from, at);
            }
            at++;
        }
    }

    public String markup() {
        return string(0, length);
    }

    public void copyTo(XmlOut out) {
        out.raw(buffer, start, length);
    }

    /** Moves to the end of the element that starts here, and gives the text within it. */
    public String content() throws IOException {
        StringBuilder text = new StringBuilder();
        for (int depth = kind == Kind.OPEN ? 1 : 0; depth > 0 && next(); ) {
            depth += kind == Kind.OPEN ? 1 : kind == Kind.CLOSE ? -1 : 0;
            if (kind == Kind.TEXT) {
                text.append(markup());
            }
        }
        return unescaped(text.toString());
    }

    static String unescaped(String markup) {
        return markup.indexOf('&') < 0
                ? markup
                : ENTITY.matcher(markup).replaceAll(found -> Matcher.quoteReplacement(entity(found.group(1))));
    }

    private static String entity(String name) {
        return switch (name) {
            case "amp" -> "&";
            case "lt" -> "<";
            case "gt" -> ">";
            case "quot" -> "\"";
            case "apos" -> "'";
            default ->
                Character.toString(
                        name.startsWith("#x")
                                ? Integer.parseInt(name.substring(2), 16)
                                : Integer.parseInt(name.substring(1)));
        };
    }

    private boolean isSpace(int at) {
        return (buffer[start + at] & 0xFF) <= ' ';
    }

    private boolean isNamed(String name) {
        return nameEnd - localName == name.length() && matches(localName, name);
    }

    private boolean matches(int from, String ascii) {
        for (int i = 0; i < ascii.length(); i++) {
            if (buffer[start + from + i] != ascii.charAt(i)) {
                return false;
            }
        }
        return true;
    }

    private String string(int from, int to) {
        return new String(buffer, start + from, to - from, StandardCharsets.UTF_8);
    }

    private int need(int offset) throws IOException {
        int c = peek(offset);
        if (c < 0) {
            throw new IOException("a part of the workbook ends in the middle of a tag");
        }
        return c;
    }

    private int peek(int offset) throws IOException {
        return start + offset < limit || fill(offset) ? buffer[start + offset] & 0xFF : -1;
    }

    private boolean fill(int offset) throws IOException {
        System.arraycopy(buffer, start, buffer, 0, limit - start);
        limit -= start;
        start = 0;
        while (offset >= limit) {
            if (limit == buffer.length) {
                if (limit >= LONGEST_TOKEN) {
                    throw new IOException("a part of the workbook holds a tag or a text of over 64 MB");
                }
                buffer = Arrays.copyOf(buffer, 2 * limit);
            }
            int read = in.read(buffer, limit, buffer.length - limit);
            if (read < 0) {
                return false;
            }
            limit += read;
        }
        return true;
    }
}
