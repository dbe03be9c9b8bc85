package org.castella.exchange.step;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** Makes one pass over the bytes to find each record's number, type and place. It decodes nothing else. */
final class StepScanner {
    private static final int MOST_DAMAGE = 10_000;
    private static final boolean[] MATTERS = new boolean[256];

    static {
        "'();=/\n\r".chars().forEach(c -> MATTERS[c] = true);
    }

    final StepIndex index = new StepIndex();
    final List<DamagedRecord> damage = new ArrayList<>();
    final Map<String, Integer> header = new HashMap<>();

    /** Where the keyword that ends the last data section begins. */
    int dataEnd = -1;

    private final byte[] data;
    private final String[] recentNames = new String[1024];
    private final int[] recentTypes = new int[1024];
    private int nameSlot;
    private int at;
    private int line = 1;

    StepScanner(byte[] data) {
        this.data = data;
    }

    void scan() {
        at = data.length > 2 && data[0] == (byte) 0xEF ? 3 : 0;
        skipBlanks();
        if (!name().equals("ISO-10303-21")) {
            throw new StepException("This is not a STEP file: it does not begin with ISO-10303-21.");
        }
        boolean inData = false;
        for (skipBlanks(); at < data.length; skipBlanks()) {
            int start = at;
            if (data[at] == '#') {
                record();
                inData = true;
                continue;
            }
            if (data[at] == ';') {
                at++;
                continue;
            }
            int firstLine = line;
            String keyword = name();
            skipBlanks();
            switch (keyword) {
                case "END-ISO-10303-21" -> {
                    dataEnd = inData || dataEnd < 0 ? start : dataEnd;
                    return;
                }
                case "ENDSEC" -> {
                    dataEnd = inData ? start : dataEnd;
                    inData = false;
                }
                case "HEADER" -> {}
                case "DATA" -> {
                    inData = true;
                    statement();
                }
                default -> {
                    int body = at;
                    if (statement().isEmpty() && !inData) {
                        header.putIfAbsent(keyword, body);
                    } else if (inData) {
                        damaged(firstLine, "", "it does not begin with a record's number", start);
                    }
                    at = Math.max(at, start + 1);
                }
            }
        }
        throw new StepException("The file is cut short: it does not end with END-ISO-10303-21.", line);
    }

    private void record() {
        int firstLine = line;
        int digits = ++at;
        long id = 0;
        while (at < data.length && isDigit(data[at]) && at - digits < 18) {
            id = 10 * id + (data[at++] - '0');
        }
        boolean numbered = at > digits;
        skipBlanks();
        numbered &= at < data.length && data[at] == '=';
        if (numbered) {
            at++;
            index.reserve(id);
        }
        skipBlanks();
        String type = name();
        skipBlanks();
        int body = at;
        boolean formed = numbered && at < data.length && data[at] == '(';
        String fault = statement();
        if (!formed) {
            fault = "it is not of the form #1=TYPE(...)";
        } else if (fault.isEmpty() && !index.add(id, recentTypes[nameSlot], body, firstLine)) {
            int first = index.start(index.find(id));
            fault = Arrays.equals(data, body, at, data, first, first + at - body)
                    ? ""
                    : "an earlier record has its number, #" + id;
        }
        if (!fault.isEmpty()) {
            damaged(firstLine, formed ? type : "", fault, body);
        }
    }

    /** Moves past the statement's semicolon, or to the next record where that comes first. Returns what is wrong. */
    private String statement() {
        byte[] bytes = data;
        int start = at;
        int depth = 0;
        int closings = 0;
        int i = at;
        while (i < bytes.length) {
            byte c = bytes[i++];
            if (!MATTERS[c & 0xFF]) {
                continue;
            }
            if (c == '(') {
                depth++;
            } else if (c == ')') {
                closings += --depth <= 0 ? 1 : 0;
            } else if (c == ';') {
                at = i;
                return depth == 0 && closings <= 1 ? "" : "its brackets do not pair";
            } else if (c == '\'') {
                at = i;
                if (!skipString()) {
                    return "a text in it has no closing quote";
                }
                i = at;
            } else if (c == '=') {
                int next = i - 2;
                while (next >= start && (isDigit(bytes[next]) || bytes[next] == ' ')) {
                    next--;
                }
                if (next >= start && bytes[next] == '#') {
                    at = next;
                    return "it has no end";
                }
            } else {
                at = i - 1;
                skipBlanks();
                i = Math.max(i, at);
            }
        }
        at = i;
        return "it has no end";
    }

    /**
     * A text may run over lines, but not into one that begins a record: BIMserver leaves quotes in its header
     * unescaped.
     */
    private boolean skipString() {
        while (at < data.length) {
            byte c = data[at++];
            if (c == '\'') {
                return true;
            } else if (c == '\\' && StepText.isShiftedQuote(data, at - 1)) {
                at += 3;
            } else if (endsLine(at - 1)) {
                line++;
                if (beginsRecord()) {
                    return false;
                }
            }
        }
        return false;
    }

    private boolean beginsRecord() {
        String next = new String(data, at, Math.min(40, data.length - at), StandardCharsets.ISO_8859_1);
        return next.matches("(?s)\\s*(#\\d+ *= *[A-Za-z]|ENDSEC;|FILE_[A-Z]+ *\\().*");
    }

    private void skipBlanks() {
        while (at < data.length) {
            if (data[at] >= 0 && data[at] <= ' ') {
                line += endsLine(at++) ? 1 : 0;
            } else if (data[at] == '/' && at + 1 < data.length && data[at + 1] == '*') {
                for (at += 2;
                        at < data.length && !(data[at] == '*' && at + 1 < data.length && data[at + 1] == '/');
                        at++) {
                    line += endsLine(at) ? 1 : 0;
                }
                at = Math.min(at + 2, data.length);
            } else {
                return;
            }
        }
    }

    private boolean endsLine(int i) {
        return data[i] == '\n' || (data[i] == '\r' && (i + 1 == data.length || data[i + 1] != '\n'));
    }

    /** Reads a name, in upper case. Recent names are cached, since a few of them recur a million times. */
    private String name() {
        int start = at;
        int hash = 0;
        while (at < data.length && (data[at] >= 'A' || isDigit(data[at]) || data[at] == '-')) {
            hash = 31 * hash + data[at++];
        }
        nameSlot = (hash ^ hash >>> 15) & (recentNames.length - 1);
        String known = recentNames[nameSlot];
        boolean same = known != null && known.length() == at - start;
        for (int i = start; same && i < at; i++) {
            same = known.charAt(i - start) == data[i];
        }
        if (!same) {
            recentNames[nameSlot] =
                    new String(data, start, at - start, StandardCharsets.ISO_8859_1).toUpperCase(Locale.ROOT);
            recentTypes[nameSlot] = index.typeNumber(recentNames[nameSlot]);
        }
        return recentNames[nameSlot];
    }

    private void damaged(int firstLine, String type, String reason, int from) {
        if (damage.size() == MOST_DAMAGE) {
            throw new StepException(
                    "More than " + MOST_DAMAGE + " records are damaged.",
                    damage.get(0).line());
        }
        damage.add(DamagedRecord.of(firstLine, type, reason, data, from, at));
    }

    private static boolean isDigit(byte c) {
        return c >= '0' && c <= '9';
    }
}
