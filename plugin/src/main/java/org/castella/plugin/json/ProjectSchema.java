package org.castella.plugin.json;

import java.io.OutputStream;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.castella.mappers.project.syntax.ValueShape;

/** Writes the project file's JSON Schema, which is kept in the folder {@code schemas} for editors to use. */
public final class ProjectSchema {
    private static final int INDENTED_LEVELS = 4;

    private final JsonWriter json;
    private final Map<String, ValueShape.Form> forms = new LinkedHashMap<>();

    private ProjectSchema(JsonWriter json) {
        this.json = json;
    }

    /** Does not close the stream. */
    public static void write(ValueShape.Form root, OutputStream out) {
        try (JsonWriter json = new JsonWriter(out, INDENTED_LEVELS)) {
            ProjectSchema schema = new ProjectSchema(json);
            json.object(() -> {
                json.key("$schema").text("https://json-schema.org/draft/2020-12/schema");
                json.key("title").text("Castella project file");
                schema.form(root);
                json.key("$defs").object(() -> {
                    // Writing one form may bring up others.
                    for (int i = 0; i < schema.forms.size(); i++) {
                        ValueShape.Form form =
                                List.copyOf(schema.forms.values()).get(i);
                        json.key(idOf(form)).object(() -> schema.form(form));
                    }
                });
            });
        }
    }

    private void form(ValueShape.Form form) {
        json.key("type").list(List.of("object", "null"), json::text);
        json.key("additionalProperties").flag(false);
        json.key("properties")
                .object(() -> form.keys()
                        .forEach(key -> json.key(key.name()).object(() -> {
                            json.key("description")
                                    .text(key.meaning()
                                            + (key.shape() instanceof ValueShape.Amount amount
                                                            && !amount.unit().isEmpty()
                                                    ? " (" + amount.unit() + ")"
                                                    : ""));
                            shape(key.shape());
                        })));
    }

    private void shape(ValueShape shape) {
        if (shape instanceof ValueShape.Form form) {
            forms.putIfAbsent(idOf(form), form);
            json.key("$ref").text("#/$defs/" + idOf(form));
        } else if (shape instanceof ValueShape.Words words) {
            json.key("enum").list(words.words(), json::text);
        } else if (shape instanceof ValueShape.ListOf list) {
            json.key("anyOf").objects(List.of(true, false), several -> {
                if (several) {
                    json.key("type").text("array");
                    json.key("items").object(() -> shape(list.item()));
                } else {
                    shape(list.item());
                }
            });
        } else if (shape instanceof ValueShape.Named named) {
            json.key("type").text("object");
            json.key("additionalProperties").object(() -> shape(named.value()));
        } else if (shape instanceof ValueShape.Either either) {
            json.key("anyOf").objects(List.of(either.first(), either.second()), this::shape);
        } else {
            json.key("type")
                    .list(
                            shape instanceof ValueShape.Flag ? List.of("boolean") : List.of("string", "number"),
                            json::text);
        }
    }

    private static String idOf(ValueShape.Form form) {
        return form.title().replaceFirst("^(an?|the) ", "").replace("'s", "").replace(' ', '-');
    }
}
