package org.castella.exchange.step;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;

/** Decodes the attributes of one record. */
final class StepParser {
    private static final int DEEPEST = 32;

    /** Powers of ten that a double holds exactly. */
    private static final double[] TENS = IntStream.rangeClosed(0, 22)
            .mapToDouble(i -> Double.parseDouble("1e" + i))
            .toArray();

    private final byte[] data;
    private final int line;
    private int at;

    StepParser(byte[] data, int at, int line) {
        this.data = data;
        this.at = at;
        this.line = line;
    }

    List<StepValue> attributes() {
        return list(0);
    }

    /** The position just past the record's semicolon. */
    int end() {
        list(0);
        peek();
        return at + 1;
    }

    private List<StepValue> list(int depth) {
        if (depth > DEEPEST) {
            throw new StepException("its lists are nested more than " + DEEPEST + " deep", line);
        }
        if (peek() != '(') {
            throw unexpected();
        }
        at++;
        List<StepValue> values = new ArrayList<>();
        if (peek() == ')') {
            at++;
            return values;
        }
        while (true) {
            values.add(value(depth));
            byte next = peek();
            if (next != ',' && next != ')') {
                throw unexpected();
            }
            at++;
            if (next == ')') {
                return values;
            }
        }
    }

    private StepValue value(int depth) {
        byte c = peek();
        if (c == '#') {
            return reference();
        } else if (c == '$' || c == '*') {
            at++;
            return c == '$' ? StepValue.Absent.UNSET : StepValue.Absent.DERIVED;
        } else if (c == '(') {
            return new StepValue.Items(list(depth + 1));
        } else if (c == '\'') {
            return text();
        } else if (c == '-' || c == '+' || isDigit(c) || (c == '.' && isDigit(byteAt(at + 1)))) {
            return number();
        } else if (c == '.' || c == '"') {
            at++;
            String name = word();
            if (byteAt(at) != c) {
                throw unexpected();
            }
            at++;
            return new StepValue.Symbol(name);
        } else if (c == ',' || c == ')') {
            return StepValue.Absent.UNSET;
        }
        String type = word();
        List<StepValue> inner = list(depth + 1);
        return new StepValue.Typed(type, inner.size() == 1 ? inner.get(0) : new StepValue.Items(inner));
    }

    private StepValue reference() {
        int start = ++at;
        long id = 0;
        while (isDigit(byteAt(at)) && at - start < 18) {
            id = 10 * id + (data[at++] - '0');
        }
        if (at == start) {
            throw unexpected();
        }
        return new StepValue.Ref(id);
    }

    private StepValue text() {
        int start = ++at;
        while (at < data.length && (data[at] != '\'' || byteAt(at + 1) == '\'')) {
            at += data[at] == '\'' ? 2 : StepText.isShiftedQuote(data, at) ? 4 : 1;
        }
        if (at >= data.length) {
            throw unexpected();
        }
        return new StepValue.Text(StepText.decode(data, start, at++));
    }

    private StepValue number() {
        int start = at;
        at += data[at] == '-' || data[at] == '+' ? 1 : 0;
        long mantissa = 0;
        int digits = 0;
        int point = -1;
        for (byte c = byteAt(at); isDigit(c) || (c == '.' && point < 0); c = byteAt(++at)) {
            if (c == '.') {
                point = digits;
            } else {
                mantissa = 10 * mantissa + (c - '0');
                digits++;
            }
        }
        boolean exponent = byteAt(at) == 'E' || byteAt(at) == 'e';
        if (!exponent && digits > 0 && digits <= 18) {
            // One division: exact to 15 digits, and within the last bit beyond.
            double size = mantissa / TENS[point < 0 ? 0 : digits - point];
            return new StepValue.Real(data[start] == '-' ? -size : size);
        }
        if (exponent) {
            at += byteAt(at + 1) == '-' || byteAt(at + 1) == '+' ? 2 : 1;
            while (isDigit(byteAt(at))) {
                at++;
            }
        }
        String typed = new String(data, start, at - start, StandardCharsets.ISO_8859_1);
        try {
            double value = Double.parseDouble(typed);
            if (Double.isFinite(value)) {
                return new StepValue.Real(value);
            }
        } catch (NumberFormatException e) {
            throw new StepException(typed + " is not a number", line);
        }
        throw new StepException("a number in it is too large", line);
    }

    private String word() {
        int start = at;
        while (byteAt(at) >= 'A' || isDigit(byteAt(at))) {
            at++;
        }
        return new String(data, start, at - start, StandardCharsets.ISO_8859_1).toUpperCase(Locale.ROOT);
    }

    /** The next byte that is neither blank nor in a comment. */
    private byte peek() {
        while (at < data.length) {
            byte c = data[at];
            if (c >= 0 && c <= ' ') {
                at++;
            } else if (c == '/' && byteAt(at + 1) == '*') {
                at += 2;
                while (at < data.length && !(data[at] == '*' && byteAt(at + 1) == '/')) {
                    at++;
                }
                at += 2;
            } else {
                return c;
            }
        }
        return 0;
    }

    private byte byteAt(int i) {
        return i < data.length ? data[i] : 0;
    }

    private StepException unexpected() {
        int from = Math.min(at, data.length);
        String next = new String(data, from, Math.min(12, data.length - from), StandardCharsets.ISO_8859_1);
        return new StepException("it cannot be read from \"" + next.replaceAll("(?s)[^ -~].*", "") + "\" on", line);
    }

    private static boolean isDigit(byte c) {
        return c >= '0' && c <= '9';
    }
}
