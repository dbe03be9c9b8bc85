package org.castella.exchange.step;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * One record, with its attributes counted from 0. An attribute past the last is unset, since exporters write too few.
 * An attribute that is needed and is not there, or is of the wrong kind, throws a {@link StepException}.
 */
public final class Entity {
    private final StepFile file;
    private final int position;
    private final long id;
    private final String type;
    private final int line;
    private @Nullable List<StepValue> decoded;

    Entity(StepFile file, int position, long id, String type, int line) {
        this.file = file;
        this.position = position;
        this.id = id;
        this.type = type;
        this.line = line;
    }

    public long id() {
        return id;
    }

    /** The record's type, in upper case. */
    public String type() {
        return type;
    }

    public int line() {
        return line;
    }

    int position() {
        return position;
    }

    public boolean is(String name) {
        return type.equals(name);
    }

    public List<StepValue> attributes() {
        if (decoded == null) {
            try {
                decoded = file.parser(position).attributes();
            } catch (StepException e) {
                throw fault("is damaged: " + e.reason());
            }
        }
        return decoded;
    }

    public StepValue get(int index) {
        return index < attributes().size() ? attributes().get(index) : StepValue.Absent.UNSET;
    }

    public boolean has(int index) {
        return !(get(index).bare() instanceof StepValue.Absent);
    }

    /** The attribute as a text; empty when it is not one. */
    public String text(int index) {
        return get(index).bare() instanceof StepValue.Text text ? text.value() : "";
    }

    /** The attribute as an enumeration's item; empty when it is not one. */
    public String symbol(int index) {
        return get(index).bare() instanceof StepValue.Symbol symbol ? symbol.name() : "";
    }

    public double number(int index) {
        return number(get(index));
    }

    public double number(int index, double ifUnset) {
        return has(index) ? number(index) : ifUnset;
    }

    /** A value from among this record's attributes, as a number. */
    public double number(StepValue value) {
        if (value.bare() instanceof StepValue.Real real) {
            return real.value();
        }
        throw fault("lacks a number that it needs");
    }

    /** A list from among this record's attributes, as numbers. */
    public double[] numbers(StepValue list) {
        List<StepValue> items = list.items();
        double[] numbers = new double[items.size()];
        for (int i = 0; i < numbers.length; i++) {
            numbers[i] = number(items.get(i));
        }
        return numbers;
    }

    public Entity ref(int index) {
        return ref(get(index));
    }

    public Optional<Entity> optionalRef(int index) {
        return has(index) ? Optional.of(ref(index)) : Optional.empty();
    }

    /** A value from among this record's attributes, as the record that it refers to. */
    public Entity ref(StepValue value) {
        if (value instanceof StepValue.Ref ref) {
            return file.find(ref.id())
                    .orElseThrow(() -> fault("refers to #" + ref.id() + ", which is missing or damaged"));
        }
        throw fault("lacks a reference that it needs");
    }

    public List<Entity> refs(int index) {
        List<Entity> entities = new ArrayList<>();
        for (StepValue item : get(index).items()) {
            entities.add(ref(item));
        }
        return entities;
    }

    /** The numbers that a reference or a list of them holds, whether or not those records exist. */
    public List<Long> ids(int index) {
        List<Long> ids = new ArrayList<>();
        for (StepValue item : get(index).items()) {
            if (item instanceof StepValue.Ref ref) {
                ids.add(ref.id());
            }
        }
        return ids;
    }

    /** Makes an exception whose message is the record's number and type, followed by these words. */
    public StepException fault(String words) {
        return new StepException(this + " " + words, line);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Entity entity && entity.id == id && entity.file.equals(file);
    }

    @Override
    public int hashCode() {
        return Long.hashCode(id);
    }

    @Override
    public String toString() {
        return "#" + id + " " + type;
    }
}
