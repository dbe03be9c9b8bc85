package org.castella.plugin.serve;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Supplier;
import org.castella.mappers.InputFile;
import org.castella.mappers.project.ProjectFile;
import org.castella.plugin.job.Output;
import org.castella.plugin.job.Sources;
import tools.jackson.databind.node.ObjectNode;

/** What the page is working on. It lives here and not in the browser, so that a reload loses nothing. */
final class Workspace {
    private final Uploads uploads;
    private Revision current;
    private String lastWriter = "";

    Workspace(Uploads uploads) {
        this.uploads = uploads;
        current = new Revision(0, EditedProject.EMPTY, List.of(), uploads.sources());
    }

    synchronized Revision current() {
        return current;
    }

    /** A project file takes the place of the present one, unless that imports it. */
    void add(String name, long length, InputStream content) throws IOException {
        Path received = uploads.receive(name, length, content);
        try {
            InputFile file = InputFile.of(received);
            synchronized (this) {
                EditedProject project = current.project();
                if (ProjectFile.accepts(file)
                        && !project.awaited().contains(name)
                        && !current.uploads().contains(name)) {
                    advance(EditedProject.read(file, uploads.names()), current.imported(), "");
                } else {
                    uploads.keep(received);
                    advance(project.given(name), uploads.sources(), "");
                }
            }
        } finally {
            uploads.discard(received);
        }
    }

    void add(Output file) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        file.content().writeTo(bytes);
        add(file.name(), bytes.size(), new ByteArrayInputStream(bytes.toByteArray()));
    }

    synchronized void remove(String name) throws IOException {
        if (current.project().awaited().contains(name)) {
            advance(current.project().given(name), current.imported(), "");
        } else {
            uploads.remove(name);
            advance(current.project(), uploads.sources(), "");
        }
    }

    synchronized void clear() throws IOException {
        for (String name : uploads.names()) {
            uploads.remove(name);
        }
        advance(EditedProject.EMPTY, uploads.sources(), "");
    }

    /**
     * Takes the edited project, even if it has errors. A tab may not write over another tab's edit that it has not
     * seen.
     */
    synchronized Revision edit(ObjectNode document, int seen, String writer) {
        if (seen != current.number() && (writer.isEmpty() || !writer.equals(lastWriter))) {
            throw new Refusal(
                    Refusal.CONFLICT,
                    "The project was changed in another tab, and is shown as it is there. The last edit here was not kept.");
        }
        advance(current.project().edited(document), current.imported(), writer);
        return current;
    }

    private void advance(EditedProject project, Supplier<Sources> imported, String writer) {
        current.supersede();
        current = new Revision(current.number() + 1, project, uploads.names(), imported);
        lastWriter = writer;
    }
}
