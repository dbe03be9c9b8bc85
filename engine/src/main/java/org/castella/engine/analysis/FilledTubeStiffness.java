package org.castella.engine.analysis;

import org.castella.engine.note.Note;
import org.castella.engine.section.FilledTube;

/** What its concrete adds to a filled tube in the frame, EN 1994-1-1, 6.7.3.3(3), without creep. */
final class FilledTubeStiffness {
    private static final double K_E = 0.6;
    /** In kg/m³: EN 1991-1-1, Table A.1, with reinforcement. */
    private static final double DENSITY = 2500;

    private FilledTubeStiffness() {}

    static double ea(FilledTube section) {
        return ecm(section) * area(section);
    }

    static double ei(FilledTube section) {
        return K_E * ecm(section) * Math.PI * Math.pow(core(section), 4) / 64;
    }

    /** In kg/mm. */
    static double mass(FilledTube section) {
        return DENSITY * 1e-9 * area(section);
    }

    static Note note() {
        return AnalysisNote.FILLED_TUBE_STIFFNESS.note(
                "In the frame this tube has the stiffness E_a I_a + 0.6 E_cm I_c (EN 1994-1-1, 6.7.3.3), and its self-weight includes the concrete.");
    }

    /** EN 1992-1-1, Table 3.1. */
    private static double ecm(FilledTube section) {
        return 22_000 * Math.pow((section.fck() + 8) / 10, 0.3);
    }

    private static double area(FilledTube section) {
        return Math.PI * Math.pow(core(section), 2) / 4;
    }

    private static double core(FilledTube section) {
        return section.tube().d() - 2 * section.tube().t();
    }
}
