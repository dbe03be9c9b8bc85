package org.castella.plugin.extension;

import org.castella.engine.base.note.NoteKind;
import org.castella.engine.base.note.Severity;

/** Notes on what extensions read. */
public enum ExtensionNote implements NoteKind {
    EXTENSION_REFUSED;

    @Override
    public Severity severity() {
        return Severity.ERROR;
    }

    @Override
    public String remedy() {
        return "Correct the file, or ask the extension's author.";
    }
}
