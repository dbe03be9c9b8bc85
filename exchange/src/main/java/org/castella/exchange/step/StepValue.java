package org.castella.exchange.step;

import java.util.List;

/** One attribute of a record. */
public sealed interface StepValue {
    /** An attribute that is unset ({@code $}) or derived ({@code *}). */
    enum Absent implements StepValue {
        UNSET,
        DERIVED
    }

    /** A reference to another record, such as {@code #12}. */
    record Ref(long id) implements StepValue {}

    /** A real or an integer: exporters mix them up, so the reader does not tell them apart. */
    record Real(double value) implements StepValue {}

    /** A string, with its escapes resolved. */
    record Text(String value) implements StepValue {}

    /** An enumeration's item or a boolean, without its dots. */
    record Symbol(String name) implements StepValue {}

    /** A list or a set. */
    record Items(List<StepValue> values) implements StepValue {}

    /** A value with its type's name, such as {@code IFCLABEL('a')}. */
    record Typed(String type, StepValue value) implements StepValue {}

    /** The value without the name of its type. */
    default StepValue bare() {
        return this instanceof Typed typed ? typed.value().bare() : this;
    }

    /** A list's items; none for an absent value; any other value stands for a list of one. */
    default List<StepValue> items() {
        StepValue bare = bare();
        return bare instanceof Items list ? list.values() : bare instanceof Absent ? List.of() : List.of(this);
    }
}
