package org.castella.plugin.json;

import java.io.OutputStream;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import tools.jackson.core.JsonGenerator;
import tools.jackson.core.ObjectWriteContext;
import tools.jackson.core.PrettyPrinter;
import tools.jackson.core.StreamWriteFeature;
import tools.jackson.core.json.JsonFactory;
import tools.jackson.core.util.MinimalPrettyPrinter;

/** Streams JSON for people and programs alike: outer levels indented, inner ones on one line, numbers to 8 digits. */
final class Json implements AutoCloseable {
    private static final JsonFactory FACTORY = JsonFactory.builder()
            .disable(StreamWriteFeature.AUTO_CLOSE_TARGET)
            .enable(StreamWriteFeature.USE_FAST_DOUBLE_WRITER)
            .build();
    private static final int DIGITS = 8;
    private static final double ROUND_OFF = 1e-12;
    private static final double[] TENS = IntStream.rangeClosed(0, 22)
            .mapToDouble(power -> Math.pow(10, power))
            .toArray();

    private final JsonGenerator out;

    Json(OutputStream stream, int indentedLevels) {
        out = FACTORY.createGenerator(
                new ObjectWriteContext.Base() {
                    @Override
                    public PrettyPrinter getPrettyPrinter() {
                        return new Layout(indentedLevels);
                    }

                    @Override
                    public boolean hasPrettyPrinter() {
                        return true;
                    }
                },
                stream);
    }

    /** Names the value that follows. */
    Json key(String name) {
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

    void text(String text) {
        out.writeString(text);
    }

    void flag(boolean flag) {
        out.writeBoolean(flag);
    }

    /** Null unless it is finite. */
    void number(double value) {
        if (!Double.isFinite(value)) {
            out.writeNull();
            return;
        }
        int decimals = Math.abs(value) < ROUND_OFF
                ? 0
                : Math.max(0, DIGITS - 1 - (int) Math.floor(Math.log10(Math.abs(value))));
        double rounded = Math.rint(value * TENS[decimals]) / TENS[decimals];
        if (rounded == Math.rint(rounded) && Math.abs(rounded) < 1e15) {
            out.writeNumber((long) rounded);
        } else {
            out.writeNumber(rounded);
        }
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

    private static final class Layout extends MinimalPrettyPrinter {
        private static final long serialVersionUID = 1L;
        private final int levels;

        Layout(int levels) {
            this.levels = levels;
        }

        @Override
        public void beforeObjectEntries(JsonGenerator json) {
            newLine(json, 0, "");
        }

        @Override
        public void beforeArrayValues(JsonGenerator json) {
            newLine(json, 0, "");
        }

        @Override
        public void writeObjectNameValueSeparator(JsonGenerator json) {
            json.writeRaw(": ");
        }

        @Override
        public void writeObjectEntrySeparator(JsonGenerator json) {
            json.writeRaw(',');
            newLine(json, 0, " ");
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
                newLine(json, 1, "");
            }
            json.writeRaw(bracket);
        }

        private void newLine(JsonGenerator json, int outdent, String otherwise) {
            int depth = json.streamWriteContext().getNestingDepth();
            json.writeRaw(depth <= levels ? "\n" + "  ".repeat(depth - outdent) : otherwise);
        }
    }
}
