package org.castella.mappers.saf;

/** The sheets of a SAF model with one beam B of 6 m along X, from node N1 to node N2. */
public final class SafBeam {
    public static final String TEXT = """
                # Model
                Global coordinate system|Z vertical
                LCS of cross-section|ZYX
                System of units|Metric
                # StructuralMaterial
                Name|Type|Quality|Unit mass
                M|Steel|S355
                # StructuralCrossSection
                Name|Material|Cross-section type|Profile|Shape|Parameters
                C|M|Manufactured|IPE300
                # StructuralPointConnection
                Name|Coordinate X|Coordinate Y|Coordinate Z
                N1|0|0|0
                N2|6|0|0
                # StructuralCurveMember
                Name|Cross section|Nodes|LCS|Coordinate X|Coordinate Y|Coordinate Z|LCS Rotation|System line
                B|C|N1;N2|z by vector|0|0|1|0|Centre
                # StructuralLoadGroup
                Name|Relation|Load type
                Imposed|Standard|Offices
                Winds|Exclusive|Wind
                # StructuralLoadCase
                Name|Action type|Load group
                G|Permanent
                Q|Variable|Imposed
                W1|Variable|Winds
                W2|Variable|Winds
                """;

    public static final String COMBINATIONS =
            "# StructuralLoadCombination\nName|Category|National standard|Type|Load factor 1|Load case name 1|Load factor 2|Load case name 2|Load factor 3|Load case name 3\n";
    public static final String RESULTS =
            "# ResultInternalForce1D\nResult on|Member|Load combination|Section at|N|Vy|Vz|Mx|My|Mz\n";

    private SafBeam() {}
}
