package org.castella.mappers.saf;

import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.stream.Stream;
import org.castella.mappers.table.Column;

/** A reference to an object of the file, by its sheet and its name. */
record Mention(String sheet, String name) {
    static final String MEMBERS = "StructuralCurveMember";
    static final String NODES = "StructuralPointConnection";
    static final String SECTIONS = "StructuralCrossSection";
    static final String MATERIALS = "StructuralMaterial";
    static final String OUTLINES = "CompositeShapeDef";
    static final String VARYING = "StructuralCurveMemberVarying";

    /** Their rows concern only the members that use them. */
    private static final List<String> DEFINITIONS = List.of(NODES, SECTIONS, MATERIALS, OUTLINES, VARYING);

    static Stream<Mention> of(String sheet, Collection<String> names) {
        return names.stream().map(name -> new Mention(sheet, name));
    }

    /**
     * The object that a row defines, or the members and nodes that it is attached to. Empty if it may concern anything.
     */
    static List<Mention> in(SafRow row) {
        String sheet = Column.keyOf(row.header().sheetName());
        for (String own :
                Stream.concat(Stream.of(MEMBERS), DEFINITIONS.stream()).toList()) {
            if (Column.keyOf(own).equals(sheet)) {
                return List.of(new Mention(own, row.shown("Name")));
            }
        }
        return Stream.concat(
                        named(row, MEMBERS, "Member", "Reference member", "1D Members"),
                        named(row, NODES, "Node", "Reference node", sheet.startsWith("relconnects") ? "Nodes" : "Node"))
                .distinct()
                .toList();
    }

    boolean isDefinition() {
        return DEFINITIONS.contains(sheet);
    }

    private static Stream<Mention> named(SafRow row, String sheet, String... columns) {
        return Arrays.stream(columns).flatMap(column -> of(sheet, SafRow.split(row.shown(column))));
    }
}
