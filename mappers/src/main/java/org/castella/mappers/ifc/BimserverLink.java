package org.castella.mappers.ifc;

import java.io.IOException;
import java.io.OutputStream;
import java.net.URI;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import org.castella.engine.base.note.InputException;
import org.castella.engine.base.note.Spelling;
import org.castella.exchange.bimserver.Bimserver;
import org.castella.exchange.bimserver.BimserverException;
import org.castella.exchange.bimserver.JsonApi;
import org.castella.exchange.ifc.IfcFile;
import org.castella.exchange.step.StepException;
import org.castella.exchange.step.StepFile;
import org.castella.exchange.step.StepSource;
import org.castella.mappers.ifc.source.IfcNote;

/** Moves IFC files to and from a BIMserver, by project name. Every failure is an {@link InputException}. */
public final class BimserverLink {
    /** A revision of a project, as a STEP file. */
    public static final class Pulled {
        public final int revision;
        private final byte[] file;

        private Pulled(int revision, byte[] file) {
            this.revision = revision;
            this.file = file;
        }

        public void writeTo(OutputStream out) throws IOException {
            out.write(file);
        }
    }

    private final URI address;
    private final JsonApi api;
    private final Bimserver server;

    /** Logs in to the server. */
    public BimserverLink(URI address, String user, String password, Duration timeout) {
        this.address = address;
        this.api = new JsonApi(address, timeout);
        this.server = new Bimserver(api);
        try {
            api.logIn(user, password);
        } catch (BimserverException e) {
            throw failure(e);
        }
    }

    /** Downloads the revision with that number; zero stands for the latest. */
    public Pulled pull(String projectName, int number) {
        try {
            List<Bimserver.Project> all = server.projects();
            Bimserver.Project project = named(all, projectName).orElseThrow(() -> noProject(all, projectName));
            List<Bimserver.Revision> revisions = server.revisions(project);
            Bimserver.Revision revision = revisions.stream()
                    .filter(one -> number == 0 || one.number() == number)
                    .reduce((earlier, later) -> later)
                    .orElseThrow(() -> failure(
                            BimserverNote.BIMSERVER_PROJECT,
                            "Project " + projectName
                                    + (revisions.isEmpty()
                                            ? " has no revision yet."
                                            : " has no revision " + number + "; its latest is "
                                                    + revisions
                                                            .get(revisions.size() - 1)
                                                            .number() + ".")));
            byte[] file = server.download(project, revision);
            StepFile.of(file);
            return new Pulled(revision.number(), file);
        } catch (BimserverException e) {
            throw failure(e);
        } catch (StepException e) {
            throw failure(BimserverNote.BIMSERVER_REFUSED, "What it sent is not a whole IFC file. " + e.reason());
        }
    }

    /** Checks the file in, and returns the new revision's number. */
    public int push(String projectName, Path path, String comment, boolean create) {
        byte[] file;
        String schema;
        try {
            file = StepSource.read(path, IfcFile.EXTENSION);
            schema = new IfcFile(StepFile.of(file)).schema();
        } catch (IOException | StepException e) {
            throw new InputException(IfcNote.IFC_UNREADABLE
                    .note(e instanceof StepException fault ? fault.reason() : "It cannot be read.")
                    .at(path.toString()));
        }
        if (schema.startsWith("IFC4X")) {
            throw failure(
                    BimserverNote.BIMSERVER_REFUSED,
                    "BIMserver takes IFC2X3 and IFC4, and " + path.getFileName() + " is " + schema + ".");
        }
        String wanted = schema.startsWith("IFC4") ? "ifc4" : "ifc2x3tc1";
        try {
            List<Bimserver.Project> all = server.projects();
            Optional<Bimserver.Project> known = named(all, projectName);
            if (known.isEmpty() && !create) {
                throw noProject(all, projectName);
            }
            Bimserver.Project project = known.isPresent() ? known.get() : server.addProject(projectName, wanted);
            if (!project.schema().equals(wanted)) {
                throw failure(
                        BimserverNote.BIMSERVER_REFUSED,
                        "Project " + projectName + " holds " + project.schema() + " models, and " + path.getFileName()
                                + " is " + schema + ".");
            }
            return server.checkIn(
                            project,
                            String.valueOf(path.getFileName()).replaceFirst("(\\.[^.]*)?$", IfcFile.EXTENSION),
                            file,
                            comment)
                    .number();
        } catch (BimserverException e) {
            throw failure(e);
        }
    }

    private Optional<Bimserver.Project> named(List<Bimserver.Project> all, String name) {
        List<Bimserver.Project> named =
                all.stream().filter(project -> project.name().equals(name)).toList();
        if (named.size() > 1) {
            throw failure(
                    BimserverNote.BIMSERVER_REFUSED,
                    named.size() + " projects are named " + name + "; one of them must be renamed.");
        }
        return named.stream().findFirst();
    }

    private InputException noProject(List<Bimserver.Project> all, String name) {
        return failure(
                BimserverNote.BIMSERVER_PROJECT,
                "It has no project " + name
                        + (all.isEmpty()
                                ? ", nor any other that you may read."
                                : "; it has "
                                        + Spelling.listed(all.stream()
                                                .map(Bimserver.Project::name)
                                                .sorted()
                                                .toList()) + "."));
    }

    private InputException failure(BimserverException e) {
        return failure(
                switch (e.kind()) {
                    case UNREACHABLE -> BimserverNote.BIMSERVER_UNREACHABLE;
                    case LOGIN -> BimserverNote.BIMSERVER_LOGIN;
                    case REFUSED -> BimserverNote.BIMSERVER_REFUSED;
                },
                e.reason());
    }

    private InputException failure(BimserverNote kind, String message) {
        return new InputException(kind.note(message).at(address.toString()));
    }
}
