package org.castella.exchange.xlsx.parts;

import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Locale;
import java.util.regex.Pattern;

/** Writes XML as UTF-8 without making objects for each cell, since a large model has millions of cells. */
public final class XmlOut {
    public static final String DECLARATION = "<?xml version=\"1.0\" encoding=\"UTF-8\" standalone=\"yes\"?>\n";
    private static final Pattern ESCAPE_LIKE = Pattern.compile("_(?=x\\p{XDigit}{4}_)");
    private static final int LONGEST_TEXT = 32_767;
    private static final int LONGEST_NUMBER = 24;

    private final OutputStream out;
    private final byte[] buffer = new byte[1 << 16];
    private int size;

    XmlOut(OutputStream out) {
        this.out = out;
    }

    public static byte[] bytes(String markup) {
        return markup.getBytes(StandardCharsets.UTF_8);
    }

    public XmlOut raw(String markup) {
        return raw(bytes(markup));
    }

    public XmlOut raw(byte[] bytes) {
        return raw(bytes, 0, bytes.length);
    }

    XmlOut raw(byte[] bytes, int from, int length) {
        if (length > buffer.length - size) {
            flush();
        }
        if (length > buffer.length) {
            write(bytes, from, length);
        } else {
            System.arraycopy(bytes, from, buffer, size, length);
            size += length;
        }
        return this;
    }

    /** Writes a number rounded to so many decimals, without trailing zeros. */
    public XmlOut number(double value, int decimals) {
        double scaled = Math.abs(value);
        for (int i = 0; i < decimals; i++) {
            scaled *= 10;
        }
        if (scaled >= 1e15) {
            return raw(Double.toString(value));
        }
        long digits = Math.round(scaled);
        int places = decimals;
        while (places > 0 && digits % 10 == 0) {
            digits /= 10;
            places--;
        }
        if (buffer.length - size < LONGEST_NUMBER + places) {
            flush();
        }
        if (value < 0 && digits != 0) {
            buffer[size++] = '-';
        }
        int count = 1;
        for (long rest = digits; rest >= 10; rest /= 10) {
            count++;
        }
        count = Math.max(count, places + 1);
        size += count + (places > 0 ? 1 : 0);
        for (int i = 0, at = size; i < count; i++, digits /= 10) {
            if (i == places && places > 0) {
                buffer[--at] = '.';
            }
            buffer[--at] = (byte) ('0' + digits % 10);
        }
        return this;
    }

    void flush() {
        write(buffer, 0, size);
        size = 0;
    }

    /** Escapes text for an element or an attribute. What XML cannot hold is spelt as in ECMA-376, 22.9.2.19. */
    public static String escaped(String text) {
        String fitting = text.length() > LONGEST_TEXT ? text.substring(0, LONGEST_TEXT - 1) + "…" : text;
        String plain = fitting.contains("_x") ? ESCAPE_LIKE.matcher(fitting).replaceAll("_x005F_") : fitting;
        StringBuilder escaped = new StringBuilder(plain.length() + 8);
        for (int i = 0; i < plain.length(); i++) {
            char c = plain.charAt(i);
            switch (c) {
                case '&' -> escaped.append("&amp;");
                case '<' -> escaped.append("&lt;");
                case '>' -> escaped.append("&gt;");
                case '"' -> escaped.append("&quot;");
                case '\n', '\t' -> escaped.append(c);
                default -> {
                    if (c < ' ' || c >= 0xFFFE) {
                        escaped.append(String.format(Locale.ROOT, "_x%04X_", (int) c));
                    } else {
                        escaped.append(c);
                    }
                }
            }
        }
        return escaped.toString();
    }

    private void write(byte[] bytes, int from, int length) {
        try {
            out.write(bytes, from, length);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
