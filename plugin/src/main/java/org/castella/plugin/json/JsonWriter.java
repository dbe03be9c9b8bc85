package org.castella.plugin.json;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import tools.jackson.core.JsonGenerator;
import tools.jackson.core.ObjectWriteContext;
import tools.jackson.core.PrettyPrinter;
import tools.jackson.core.StreamWriteFeature;
import tools.jackson.core.io.SerializedString;
import tools.jackson.core.json.JsonFactory;
import tools.jackson.core.util.MinimalPrettyPrinter;

/**
 * Writes JSON that people can read too: the outer levels are indented, inner ones stay on one line, and numbers have 8
 * digits.
 */
final class JsonWriter implements AutoCloseable {
    private static final JsonFactory FACTORY = JsonFactory.builder()
            .disable(StreamWriteFeature.AUTO_CLOSE_TARGET)
            .enable(StreamWriteFeature.USE_FAST_DOUBLE_WRITER)
            .build();
    /** Items are written in batches that keep every core busy, and are small enough to need little memory. */
    private static final int BATCH = 8 * Runtime.getRuntime().availableProcessors();

    private static final int DIGITS = 8;
    private static final double LARGEST_PLAIN = 1e15;
    private static final double ROUND_OFF = 1e-12;
    private static final double[] TENS = IntStream.rangeClosed(0, 22)
            .mapToDouble(power -> Math.pow(10, power))
            .toArray();

    private final JsonGenerator out;
    private final char[] digits = new char[32];
    private final OutputStream stream;
    private final int indentedLevels;

    JsonWriter(OutputStream stream, int indentedLevels) {
        this(stream, indentedLevels, 0);
    }

    /** For a value that will stand at this depth in a larger document. */
    private JsonWriter(OutputStream stream, int indentedLevels, int depth) {
        this.stream = stream;
        this.indentedLevels = indentedLevels;
        out = FACTORY.createGenerator(
                new ObjectWriteContext.Base() {
                    @Override
                    public PrettyPrinter getPrettyPrinter() {
                        return new Indenter(indentedLevels, depth);
                    }

                    @Override
                    public boolean hasPrettyPrinter() {
                        return true;
                    }
                },
                stream);
    }

    /** Names the value that follows. */
    JsonWriter key(String name) {
        out.writeName(name);
        return this;
    }

    void object(Runnable content) {
        out.writeStartObject();
        content.run();
        out.writeEndObject();
    }

    <T> void list(Iterable<T> items, Consumer<T> item) {
        out.writeStartArray();
        items.forEach(item);
        out.writeEndArray();
    }

    <T> void objects(Iterable<T> items, Consumer<T> content) {
        list(items, item -> object(() -> content.accept(item)));
    }

    /** As {@link #objects}, but in parallel. Each item must write to the writer that it is given. */
    <T> void objectsSideBySide(List<T> items, BiConsumer<JsonWriter, T> content) {
        out.writeStartArray();
        int depth = out.streamWriteContext().getNestingDepth();
        for (int from = 0; from < items.size(); from += BATCH) {
            items.subList(from, Math.min(from + BATCH, items.size())).parallelStream()
                    .map(item -> {
                        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
                        JsonWriter part = new JsonWriter(bytes, indentedLevels, depth);
                        part.object(() -> content.accept(part, item));
                        part.out.close();
                        return bytes;
                    })
                    .toList()
                    .forEach(this::insert);
        }
        out.writeEndArray();
    }

    private void insert(ByteArrayOutputStream value) {
        // An empty value makes the generator count it and write what goes before it.
        out.writeRawValue("");
        out.flush();
        try {
            value.writeTo(stream);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    void text(String text) {
        out.writeString(text);
    }

    void flag(boolean flag) {
        out.writeBoolean(flag);
    }

    /** Writes a number, or null if it is not finite. */
    void number(double value) {
        if (!Double.isFinite(value)) {
            out.writeNull();
            return;
        }
        double size = Math.abs(value);
        if (size >= LARGEST_PLAIN) {
            out.writeNumber(value);
            return;
        }
        // Digits are set by hand: a large model has millions of numbers, and BigDecimal takes four times as long.
        int decimals = 0;
        while (size >= ROUND_OFF && size * TENS[decimals] < TENS[DIGITS - 1]) {
            decimals++;
        }
        long rest = Math.round(size * TENS[decimals]);
        while (decimals > 0 && rest % 10 == 0) {
            rest /= 10;
            decimals--;
        }
        boolean negative = value < 0 && rest > 0;
        int at = digits.length;
        for (int place = 0; place <= decimals || rest > 0; place++) {
            if (place == decimals && place > 0) {
                digits[--at] = '.';
            }
            digits[--at] = (char) ('0' + rest % 10);
            rest /= 10;
        }
        if (negative) {
            digits[--at] = '-';
        }
        out.writeRawValue(digits, at, digits.length - at);
    }

    void numbers(double... values) {
        out.writeStartArray();
        for (double value : values) {
            number(value);
        }
        out.writeEndArray();
    }

    /** Leaves the key out when the text is empty. */
    void optional(String name, String text) {
        if (!text.isEmpty()) {
            key(name).text(text);
        }
    }

    /** Leaves the key out when the value is not finite. */
    void optional(String name, double value) {
        if (Double.isFinite(value)) {
            key(name).number(value);
        }
    }

    @Override
    public void close() {
        out.writeRaw('\n');
        out.close();
    }

    private static final class Indenter extends MinimalPrettyPrinter {
        private static final long serialVersionUID = 1L;
        private static final SerializedString COLON = new SerializedString(": ");
        private static final SerializedString SPACE = new SerializedString(" ");
        private static final SerializedString NOTHING = new SerializedString("");
        private final int levels;
        private final int outerDepth;
        private final transient List<SerializedString> indents;

        Indenter(int levels, int outerDepth) {
            this.outerDepth = outerDepth;
            this.levels = levels;
            this.indents = IntStream.rangeClosed(0, levels)
                    .mapToObj(depth -> new SerializedString("\n" + "  ".repeat(depth)))
                    .toList();
        }

        @Override
        public void beforeObjectEntries(JsonGenerator json) {
            newLine(json, 0, NOTHING);
        }

        @Override
        public void beforeArrayValues(JsonGenerator json) {
            newLine(json, 0, NOTHING);
        }

        @Override
        public void writeObjectNameValueSeparator(JsonGenerator json) {
            json.writeRaw(COLON);
        }

        @Override
        public void writeObjectEntrySeparator(JsonGenerator json) {
            json.writeRaw(',');
            newLine(json, 0, SPACE);
        }

        @Override
        public void writeArrayValueSeparator(JsonGenerator json) {
            writeObjectEntrySeparator(json);
        }

        @Override
        public void writeEndObject(JsonGenerator json, int entries) {
            end(json, entries, '}');
        }

        @Override
        public void writeEndArray(JsonGenerator json, int values) {
            end(json, values, ']');
        }

        private void end(JsonGenerator json, int count, char bracket) {
            if (count > 0) {
                newLine(json, 1, NOTHING);
            }
            json.writeRaw(bracket);
        }

        private void newLine(JsonGenerator json, int outdent, SerializedString otherwise) {
            int depth = outerDepth + json.streamWriteContext().getNestingDepth();
            json.writeRaw(depth <= levels ? indents.get(depth - outdent) : otherwise);
        }
    }
}
