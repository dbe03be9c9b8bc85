package org.castella.mappers.saf.file;

import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.stream.Stream;
import org.castella.mappers.table.TableColumn;

/** A reference to an object of the file, by its sheet and its name. */
public record SafReference(String sheet, String name) {
    public static final String MEMBERS = "StructuralCurveMember";
    public static final String NODES = "StructuralPointConnection";
    public static final String SECTIONS = "StructuralCrossSection";
    public static final String MATERIALS = "StructuralMaterial";
    public static final String OUTLINES = "CompositeShapeDef";
    public static final String VARYING = "StructuralCurveMemberVarying";

    /** Their rows concern only the members that use them. */
    private static final List<String> DEFINITIONS = List.of(NODES, SECTIONS, MATERIALS, OUTLINES, VARYING);

    public static Stream<SafReference> of(String sheet, Collection<String> names) {
        return names.stream().map(name -> new SafReference(sheet, name));
    }

    /**
     * The object that a row defines, or the members and nodes that it is attached to. Empty if it may concern anything.
     */
    static List<SafReference> in(SafRow row) {
        String sheet = TableColumn.keyOf(row.header().sheetName());
        for (String own :
                Stream.concat(Stream.of(MEMBERS), DEFINITIONS.stream()).toList()) {
            if (TableColumn.keyOf(own).equals(sheet)) {
                return List.of(new SafReference(own, row.shown("Name")));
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

    private static Stream<SafReference> named(SafRow row, String sheet, String... columns) {
        return Arrays.stream(columns).flatMap(column -> of(sheet, SafRow.split(row.shown(column))));
    }
}
