package org.castella.mappers.project.syntax;

import java.util.List;

/** What a value in a project file may look like. The reader, the JSON Schema and the manual share these. */
public sealed interface ValueShape {
    /** A name or other text. */
    record Text() implements ValueShape {}

    /** True or false. */
    record Flag() implements ValueShape {}

    /** A number, which may carry a unit. The unit here is the one that a bare number has. */
    record Amount(String unit) implements ValueShape {}

    /** One of some words. */
    record Words(List<String> words) implements ValueShape {}

    /** A list; a lone item stands for a list of one. */
    record ListOf(ValueShape item) implements ValueShape {}

    /** Values under names that the user chooses. */
    record Named(ValueShape value) implements ValueShape {}

    /** Either of two shapes. */
    record Either(ValueShape first, ValueShape second) implements ValueShape {}

    /** Values under fixed keys. */
    record Form(String title, List<Key> keys) implements ValueShape {
        public static Form of(String title, Key... keys) {
            return new Form(title, List.of(keys));
        }

        public List<String> names() {
            return keys.stream().map(Key::name).toList();
        }
    }

    /** One key of a form. */
    record Key(String name, ValueShape shape, String meaning) {}
}
