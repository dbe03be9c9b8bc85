package org.castella.mappers.calculix;

import org.castella.engine.base.note.NoteKind;
import org.castella.engine.base.note.Severity;

/** Notes on the CalculiX program. */
public enum CalculixNote implements NoteKind {
    NO_CALCULIX;

    @Override
    public Severity severity() {
        return Severity.ERROR;
    }

    @Override
    public String remedy() {
        return "Install CalculiX (on Debian or Ubuntu: apt install calculix-ccx; on Windows or macOS: from www.calculix.de), and put ccx on the PATH, or give its path with --ccx or in the environment variable "
                + CalculixProgram.VARIABLE + ". Only verify needs it.";
    }
}
