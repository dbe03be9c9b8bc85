package org.castella.mappers.sap.export;

import java.util.regex.Pattern;
import org.castella.mappers.table.Header;

/** The tables that are read, each by the first of its names in the list of tables. */
public enum TableKind {
    CONTROL(RowSubject.MODEL, "Program Control"),
    FREEDOMS(RowSubject.MODEL, "Active Degrees of Freedom"),
    STEEL_PREFERENCES(RowSubject.MODEL, "Preferences - Steel Design *"),
    FORCES(RowSubject.FRAME, "Element Forces - Frames"),
    CONNECTIVITY(RowSubject.FRAME, "Connectivity - Frame"),
    ELEMENTS(RowSubject.FRAME, "Objects and Elements - Frames"),
    ASSIGNED_SECTIONS(RowSubject.FRAME, "Frame Section Assignments"),
    SUMMARY(RowSubject.FRAME, "Frame Assignments - Summary"),
    LOCAL_AXES(RowSubject.FRAME, "Frame Local Axes Assignments 1 - Typical"),
    RELEASES(RowSubject.FRAME, "Frame Release Assignments 1 - General"),
    PARTIAL_FIXITY(RowSubject.FRAME, "Frame Release Assignments 2 - Partial Fixity"),
    END_OFFSETS(RowSubject.FRAME, "Frame Offset Along Length Assignments"),
    INSERTION(RowSubject.FRAME, "Frame Insertion Point Assignments"),
    LIMITS(RowSubject.FRAME, "Frame Tension And Compression Limits"),
    MODIFIERS(RowSubject.FRAME, "Frame Property Modifiers"),
    OVERWRITES(RowSubject.FRAME, "Overwrites - Steel Design *"),
    LOADS(RowSubject.FRAME, "Frame Loads - Distributed"),
    COORDINATES(RowSubject.JOINT, "Joint Coordinates"),
    ELEMENT_JOINTS(RowSubject.JOINT, "Objects and Elements - Joints"),
    RESTRAINTS(RowSubject.JOINT, "Joint Restraint Assignments"),
    SPRINGS(RowSubject.JOINT, "Joint Spring Assignments 1 - Uncoupled"),
    JOINT_AXES(RowSubject.JOINT, "Joint Local Axes Assignments 1 - Typical"),
    JOINT_DIAPHRAGMS(RowSubject.JOINT, "Joint Constraint Assignments"),
    DIAPHRAGMS(RowSubject.PROPERTY, "Constraint Definitions - Diaphragm"),
    SPRING_PROPERTIES(RowSubject.PROPERTY, "Spring Property Definitions - Point"),
    SECTIONS(RowSubject.SECTION, "Frame Section Properties 01 - General"),
    /** Sections of which only the material and the stiffness are read. */
    OTHER_SECTIONS(RowSubject.SECTION, "Frame Section Property Definitions - *"),
    MATERIALS(RowSubject.MATERIAL, "Material Properties 01 - General"),
    AREAS(RowSubject.AREA, "Connectivity - Area"),
    AREA_SECTIONS(RowSubject.AREA, "Area Section Assignments"),
    AREA_OFFSETS(RowSubject.AREA, "Area Overwrites - Joint Offsets"),
    AREA_MODIFIERS(RowSubject.AREA, "Area Stiffness Modifiers"),
    AREA_DIAPHRAGMS(RowSubject.AREA, "Area Assignments - Diaphragms"),
    SLABS(RowSubject.PROPERTY, "Area Section Properties"),
    PATTERNS(RowSubject.PATTERN, "Load Pattern Definitions"),
    CASES(RowSubject.CASE, "Load Case Definitions"),
    CASE_LOADS(RowSubject.CASE, "Case - Static 1 - Load Assignments"),
    COMBINATIONS(RowSubject.COMBINATION, "Combination Definitions"),
    DESIGN_COMBINATIONS(RowSubject.COMBINATION, "Steel Design Load Combination Data"),
    /** Not read; the list says what becomes of it. */
    OTHER(RowSubject.MODEL, "");

    private static final Pattern NOT_FRAMES =
            Pattern.compile("(?i)(area|shell|slab|floor|wall|link|null|cable|tendon|solid|strip)\\b.*");

    final RowSubject subject;
    final String listedAs;

    TableKind(RowSubject subject, String listedAs) {
        this.subject = subject;
        this.listedAs = listedAs;
    }

    /** For a table that has lost its title. Only the frames' own tables can be told by their fields. */
    static TableKind byFields(Header header) {
        if (header.has("station") && header.has("v2", "m3")) {
            return header.has("frame", "uniquename", "beam", "column", "brace") ? FORCES : OTHER;
        }
        if (!header.has("frame", "uniquename")
                || !header.title().isEmpty()
                || header.has("propertytype")
                || NOT_FRAMES.matcher(header.sheetName()).matches()) {
            return OTHER;
        }
        if (header.has("analsect", "analysissection", "sectionproperty")) {
            return ASSIGNED_SECTIONS;
        }
        return header.has("jointi", "uniquepti")
                ? CONNECTIVITY
                : header.has("complimit", "compressionlimit") ? LIMITS : OTHER;
    }
}
