package org.castella.mappers.sap;

/** The tables of a SAP2000 model in kN and m, with one frame 1 of 6 m along X. */
public final class CsiBeam {
    public static final String TEXT = """
                # Model
                TABLE: Program Control
                ProgramName|CurrUnits
                SAP2000|KN, m, C
                TABLE: Joint Coordinates
                Joint|GlobalX|GlobalY|GlobalZ
                1|0|0|0
                2|6|0|0
                TABLE: Connectivity - Frame
                Frame|JointI|JointJ
                1|1|2
                TABLE: Frame Section Assignments
                Frame|AnalSect|MatProp
                1|IPE300|S355
                TABLE: Load Pattern Definitions
                LoadPat|DesignType|SelfWtMult
                G|Dead|1
                Q|Live|0
                W|Wind|0
                """;

    public static final String FORCES =
            "TABLE: Element Forces - Frames\nFrame|Station|OutputCase|CaseType|P|V2|V3|T|M2|M3\n";

    private CsiBeam() {}
}
