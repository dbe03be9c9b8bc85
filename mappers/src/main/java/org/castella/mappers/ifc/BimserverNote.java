package org.castella.mappers.ifc;

import org.castella.engine.base.note.NoteKind;
import org.castella.engine.base.note.Severity;

/** Why a model could not be fetched from a BIMserver, or checked in. */
public enum BimserverNote implements NoteKind {
    BIMSERVER_UNREACHABLE("Check the address and that the server is running; for a large model, raise --timeout."),
    BIMSERVER_LOGIN("Check the user name and the password."),
    BIMSERVER_PROJECT("Name a project and a revision that you may read; push makes a new project with --create."),
    BIMSERVER_REFUSED("Correct what the message names, or ask the server's administrator.");

    private final String remedy;

    BimserverNote(String remedy) {
        this.remedy = remedy;
    }

    @Override
    public Severity severity() {
        return Severity.ERROR;
    }

    @Override
    public String remedy() {
        return remedy;
    }
}
