package org.castella.exchange.bimserver;

import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.castella.exchange.bimserver.BimserverException.Kind;
import org.castella.exchange.step.StepSource;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

/** The projects and revisions of a server, for a user who is logged in. */
public final class Bimserver {
    /**
     * A project on the server.
     *
     * @param schema {@code ifc2x3tc1} or {@code ifc4}
     */
    public record Project(long oid, String name, String schema) {}

    /** A revision, with the number that users see. */
    public record Revision(long oid, int number) {}

    private static final int LONGEST_HEADER = 1 << 16;
    private static final Pattern STRAY_QUOTE = Pattern.compile("(?<![(']|, )'(?![,)'])");

    private final JsonApi api;

    public Bimserver(JsonApi api) {
        this.api = api;
    }

    /** Lists the projects that the user may read and that are not deleted. */
    public List<Project> projects() throws BimserverException {
        return service(
                        "getAllProjects",
                        JsonApi.parameters().put("onlyTopLevel", false).put("onlyActive", true))
                .valueStream()
                .map(Bimserver::project)
                .toList();
    }

    public Project addProject(String name, String schema) throws BimserverException {
        return project(service(
                "addProject", JsonApi.parameters().put("projectName", name).put("schema", schema)));
    }

    /** Lists a project's revisions, the oldest first. */
    public List<Revision> revisions(Project project) throws BimserverException {
        return service("getAllRevisionsOfProject", JsonApi.parameters().put("poid", project.oid()))
                .valueStream()
                .map(revision -> new Revision(
                        revision.path("oid").asLong(-1), revision.path("id").asInt(0)))
                .sorted(Comparator.comparingInt(Revision::number))
                .toList();
    }

    /** Downloads a revision as a STEP file in the project's schema. */
    public byte[] download(Project project, Revision revision) throws BimserverException {
        String name = project.schema().equals("ifc4") ? "Ifc4 (Streaming)" : "Ifc2x3tc1 (Streaming)";
        JsonNode serializer =
                service("getSerializerByName", JsonApi.parameters().put("serializerName", name));
        ObjectNode parameters = JsonApi.parameters().put("query", "{}").put("serializerOid", plugin(serializer, name));
        // A download that is asked for with sync true never returns.
        parameters.put("sync", false).putArray("roids").add(revision.oid());
        long topic = service("download", parameters).asLong(-1);
        byte[] file = api.download(
                topic, Math.min(StepSource.MOST_BYTES, Runtime.getRuntime().maxMemory() / 4));
        service("cleanupLongAction", JsonApi.parameters().put("topicId", topic));
        return mended(file);
    }

    /** Doubles the apostrophes in the header. The server leaves them single, and then refuses its own file. */
    private static byte[] mended(byte[] file) {
        String head = new String(file, 0, Math.min(file.length, LONGEST_HEADER), StandardCharsets.ISO_8859_1);
        int end = Math.max(0, head.indexOf("\nFILE_SCHEMA"));
        byte[] header =
                STRAY_QUOTE.matcher(head.substring(0, end)).replaceAll("''").getBytes(StandardCharsets.ISO_8859_1);
        byte[] whole = Arrays.copyOf(header, header.length + file.length - end);
        System.arraycopy(file, end, whole, header.length, file.length - end);
        return whole;
    }

    /** Adds a STEP file as the project's next revision. */
    public Revision checkIn(Project project, String fileName, byte[] file, String comment) throws BimserverException {
        JsonNode deserializer = service(
                "getSuggestedDeserializerForExtension",
                JsonApi.parameters().put("extension", "ifc").put("poid", project.oid()));
        JsonNode state = service(
                "checkinSync",
                JsonApi.parameters()
                        .put("poid", project.oid())
                        .put("comment", comment)
                        .put("deserializerOid", plugin(deserializer, "for reading IFC"))
                        .put("fileSize", file.length)
                        .put("fileName", fileName)
                        .put("data", file)
                        .put("merge", false));
        long roid = state.path("roid").asLong(-1);
        Optional<Revision> made = state.path("state").asString("").equals("AS_ERROR")
                ? Optional.empty()
                : revisions(project).stream()
                        .filter(revision -> revision.oid() == roid)
                        .findFirst();
        String errors = state.path("errors")
                .valueStream()
                .map(error -> error.asString(""))
                .collect(Collectors.joining(" "));
        return made.orElseThrow(() -> new BimserverException(
                Kind.REFUSED,
                "It has not taken " + fileName + ". It says: "
                        + api.quoted(errors.isBlank() ? state.path("title").asString("nothing more") : errors)));
    }

    private static long plugin(JsonNode configuration, String name) throws BimserverException {
        if (!configuration.has("oid")) {
            throw new BimserverException(
                    Kind.REFUSED, "It has no plugin " + name + "; its administrator must install the IFC plugins.");
        }
        return configuration.path("oid").asLong(-1);
    }

    private static Project project(JsonNode project) {
        return new Project(
                project.path("oid").asLong(-1),
                project.path("name").asString(""),
                project.path("schema").asString("").toLowerCase(Locale.ROOT));
    }

    private JsonNode service(String method, ObjectNode parameters) throws BimserverException {
        return api.call("ServiceInterface", method, parameters);
    }
}
