package org.castella.mappers.ifc.analytical.items;

import org.castella.engine.base.note.NoteKind;
import org.castella.engine.base.note.Severity;

/** Notes on IFC's structural analysis view. */
public enum StructuralNote implements NoteKind {
    IFC_MODEL_APPROXIMATE(
            Severity.INCOMPLETE, "Export the analysis results too, or restate the model in the project file."),
    IFC_STRUCTURAL_UNREAD(Severity.INCOMPLETE, "Export the model without it, or check the member elsewhere."),
    IFC_SPRING_AS_RIGID(Severity.WARNING, "Export a rigid support or joint as the boolean TRUE."),
    IFC_STIFFNESS_UNSET(Severity.WARNING, "Compare that with the model, or export all six stiffnesses."),
    IFC_OFFSET_IN_DOUBT(
            Severity.WARNING,
            "If the member is eccentric, export its profile's Position, or the analysis results too."),
    IFC_ECCENTRICITY_SIGN(Severity.WARNING, "Compare the side on which the member lies with the model."),
    IFC_PROFILE_OFFSET(Severity.INFO, "If the analysis program did not count that offset, export its results too."),
    IFC_LINKS_ASSUMED(Severity.WARNING, "Export the analysis results too, or join those members with bars."),
    IFC_SEVERAL_MODELS(Severity.INFO, "To check only one of them, export it alone."),
    IFC_MODELS_OVERLAP(Severity.INCOMPLETE, "Export each analysis model to a file of its own."),
    IFC_COEFFICIENT_ZERO(Severity.WARNING, "Export each load group with the coefficient that is meant."),
    IFC_GROUPS_COMBINED(Severity.WARNING, "Export the analysis results too, or a combination for every load case."),
    IFC_MODES_LEFT_OUT(Severity.INFO, "If those are the results of loads, rename them.");

    private final Severity severity;
    private final String remedy;

    StructuralNote(Severity severity, String remedy) {
        this.severity = severity;
        this.remedy = remedy;
    }

    @Override
    public Severity severity() {
        return severity;
    }

    @Override
    public String remedy() {
        return remedy;
    }

    @Override
    public boolean concernsAnalysis() {
        return this == IFC_MODEL_APPROXIMATE || this == IFC_SPRING_AS_RIGID || this == IFC_STIFFNESS_UNSET;
    }
}
