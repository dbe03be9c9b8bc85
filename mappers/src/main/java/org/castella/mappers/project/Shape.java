package org.castella.mappers.project;

import java.util.List;

/** What a value in a project file may look like. The reader, the JSON Schema and the manual share these. */
public sealed interface Shape {
    /** A name or other text. */
    record Text() implements Shape {}

    /** True or false. */
    record Flag() implements Shape {}

    /** A number, or text that holds one with its unit; the unit here is that of a bare number. */
    record Amount(String unit) implements Shape {}

    /** One of some words. */
    record Words(List<String> words) implements Shape {}

    /** A list; a lone item stands for a list of one. */
    record ListOf(Shape item) implements Shape {}

    /** Values under names that the user chooses. */
    record Named(Shape value) implements Shape {}

    /** Either of two shapes. */
    record Either(Shape first, Shape second) implements Shape {}

    /** Values under fixed keys. */
    record Form(String title, List<Key> keys) implements Shape {
        public static Form of(String title, Key... keys) {
            return new Form(title, List.of(keys));
        }

        public List<String> names() {
            return keys.stream().map(Key::name).toList();
        }
    }

    /** One key of a form. */
    record Key(String name, Shape shape, String meaning) {}
}
