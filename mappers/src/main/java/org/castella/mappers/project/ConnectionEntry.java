package org.castella.mappers.project;

import static org.castella.mappers.project.syntax.Keys.LENGTH;
import static org.castella.mappers.project.syntax.Keys.NUMBER;
import static org.castella.mappers.project.syntax.Keys.key;
import static org.castella.mappers.project.syntax.Keys.words;

import java.util.List;
import java.util.Locale;
import org.castella.engine.model.member.EndConnection;
import org.castella.mappers.project.syntax.ProjectEntry;
import org.castella.mappers.project.syntax.ValueShape;

/** Reads how a member's ends are fastened. */
public final class ConnectionEntry {
    public static final List<String> TYPES = List.of("welded", "bolted", "threaded", "concentric");
    private static final double SMALLEST = 4;

    static final ValueShape.Form FORM = ValueShape.Form.of(
            "a connection",
            key(
                    "type",
                    new ValueShape.Words(TYPES),
                    "An angle is `welded` or `bolted` by one leg; `concentric` has no eccentricity and no holes"),
            key("bolts", NUMBER, "In one line along the member; 2 by default"),
            key("lines", NUMBER, "Lines of bolts side by side; 1 by default"),
            key("hole", LENGTH, "The holes' diameter; by default the usual one for the leg"),
            key("pitch", LENGTH, "Between the bolts of a line; 2.5 holes by default"),
            key("edge", LENGTH, "From a single bolt to the angle's toe; 1.2 holes by default"),
            key("leg", words("short", "long"), "By which an unequal angle is fastened; `short` by default"));

    private ConnectionEntry() {}

    static EndConnection read(ProjectEntry entry) {
        if (!entry.as(FORM).isGiven()) {
            return EndConnection.UNKNOWN;
        }
        EndConnection.Kind kind = EndConnection.Kind.valueOf(
                entry.need("type").word(TYPES, "bolted").toUpperCase(Locale.ROOT));
        if (kind != EndConnection.Kind.BOLTED) {
            entry.only(List.of("type", "leg"), "a key of a connection without bolts");
        }
        return new EndConnection(
                kind,
                entry.get("bolts").whole(1, 100, 2),
                entry.get("lines").whole(1, 20, 1),
                entry.get("hole").length(SMALLEST, 0),
                entry.get("pitch").length(SMALLEST, 0),
                entry.get("edge").length(SMALLEST, 0),
                entry.get("leg").word(List.of("short", "long"), "short").equals("long"));
    }
}
