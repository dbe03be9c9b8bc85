package org.castella.exchange.step;

import java.math.BigDecimal;
import java.math.MathContext;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Writes records, one a line, numbered in the order that they are added. */
public final class StepWriter {
    private final StringBuilder out = new StringBuilder();
    private long next;

    public StepWriter() {
        this(1);
    }

    public StepWriter(long firstId) {
        next = firstId;
    }

    public static StepValue symbol(String name) {
        return new StepValue.Symbol(name);
    }

    public static StepValue typed(String type, String text) {
        return new StepValue.Typed(type, new StepValue.Text(text));
    }

    public static StepValue typed(String type, double number) {
        return new StepValue.Typed(type, new StepValue.Real(number));
    }

    public static StepValue typed(String type, boolean truth) {
        return new StepValue.Typed(type, symbol(truth ? "T" : "F"));
    }

    /**
     * Adds a record. Each attribute is null (unset), a {@link StepValue}, an {@link Entity}, a String, a Double, an
     * Integer, a Boolean, a list of those, or a map entry of a type's name and one of those.
     */
    public StepValue.Ref add(String type, @Nullable Object... attributes) {
        out.append('#').append(next).append('=').append(type);
        write(Arrays.asList(attributes));
        out.append(";\n");
        return new StepValue.Ref(next++);
    }

    public String records() {
        return out.toString();
    }

    /** Wraps the records in a whole file. Its time stamp is fixed, so that the same records give the same bytes. */
    public byte[] file(String schema, String description, String name, String program) {
        String text = "ISO-10303-21;\nHEADER;\nFILE_DESCRIPTION((" + StepText.encode(description)
                + "),'2;1');\nFILE_NAME("
                + StepText.encode(name) + ",'1970-01-01T00:00:00',(''),('')," + StepText.encode(program) + ","
                + StepText.encode(program) + ",'');\nFILE_SCHEMA((" + StepText.encode(schema) + "));\nENDSEC;\nDATA;\n"
                + out + "ENDSEC;\nEND-ISO-10303-21;\n";
        return text.getBytes(StandardCharsets.US_ASCII);
    }

    private void write(@Nullable Object value) {
        if (value == null || value instanceof StepValue.Absent) {
            out.append(StepValue.Absent.DERIVED.equals(value) ? '*' : '$');
        } else if (value instanceof StepValue.Ref ref) {
            out.append('#').append(ref.id());
        } else if (value instanceof Entity entity) {
            out.append('#').append(entity.id());
        } else if (value instanceof String text) {
            out.append(StepText.encode(text));
        } else if (value instanceof Double number) {
            out.append(real(number));
        } else if (value instanceof Integer number) {
            out.append(number);
        } else if (value instanceof Boolean truth) {
            out.append(truth ? ".T." : ".F.");
        } else if (value instanceof List<?> list) {
            out.append('(');
            for (int i = 0; i < list.size(); i++) {
                out.append(i > 0 ? "," : "");
                write(list.get(i));
            }
            out.append(')');
        } else if (value instanceof Map.Entry<?, ?> typed) {
            out.append(typed.getKey());
            write(List.of(typed.getValue()));
        } else if (value instanceof StepValue.Symbol symbol) {
            out.append('.').append(symbol.name()).append('.');
        } else if (value instanceof StepValue.Typed typed) {
            out.append(typed.type());
            write(List.of(typed.value()));
        } else if (value instanceof StepValue.Text text) {
            write(text.value());
        } else if (value instanceof StepValue.Real real) {
            write(real.value());
        } else if (value instanceof StepValue.Items items) {
            write(items.values());
        } else {
            throw new IllegalArgumentException("No STEP form for " + value.getClass());
        }
    }

    /** Writes a real to twelve digits, which hides the noise of arithmetic, and always with its point. */
    private static String real(double value) {
        BigDecimal rounded = new BigDecimal(value, new MathContext(12)).stripTrailingZeros();
        String text = Math.abs(rounded.scale()) > 20 ? rounded.toString() : rounded.toPlainString();
        return text.contains(".") ? text : text.contains("E") ? text.replace("E", ".E") : text + ".";
    }
}
