package org.castella.exchange.xlsx.parts;

import java.io.BufferedInputStream;
import java.io.BufferedOutputStream;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.time.LocalDateTime;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;
import org.jspecify.annotations.Nullable;

/**
 * The files ("parts") inside a workbook's zip, on their way to a new zip. A part that is neither edited, replaced nor
 * dropped is copied.
 */
public final class PackageParts {
    private static final String TYPES = "[Content_Types].xml";
    private static final String NO_RELATIONSHIPS =
            "<Relationships xmlns=\"http://schemas.openxmlformats.org/package/2006/relationships\"/>";
    private static final String NO_TYPES = """
            <Types xmlns="http://schemas.openxmlformats.org/package/2006/content-types">\
            <Default Extension="rels" ContentType="application/vnd.openxmlformats-package.relationships+xml"/>\
            <Default Extension="xml" ContentType="application/xml"/></Types>""";
    /** One date for every entry, so that the same input gives the same bytes. */
    private static final LocalDateTime DATE = LocalDateTime.of(2000, 1, 1, 0, 0);

    /** A relationship from one part to another, by their names in the zip file. */
    public record Link(String id, String type, String target) {
        public boolean is(String kind) {
            return type.endsWith("/" + kind);
        }
    }

    /** Writes one part. */
    public interface Content {
        void write(XmlOut out) throws IOException;
    }

    private final @Nullable ZipFile source;
    private final Map<String, ZipEntry> entries = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
    private final Map<String, XmlElement> edited = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
    private final Map<String, Content> streamed = new LinkedHashMap<>();

    /** With no source, it starts as an empty package. */
    public PackageParts(@Nullable ZipFile source) {
        this.source = source;
        if (source != null) {
            source.stream()
                    .filter(entry -> !entry.isDirectory())
                    .forEach(entry -> entries.put(entry.getName().replace('\\', '/'), entry));
        }
    }

    public boolean has(String part) {
        return entries.containsKey(part) || edited.containsKey(part) || streamed.containsKey(part);
    }

    /** Opens a part as UTF-8, converting it if it is stored as UTF-16. */
    public InputStream open(String part) throws IOException {
        ZipEntry entry = entries.get(part);
        if (source == null || entry == null) {
            throw new IOException("the workbook lacks its part " + part);
        }
        InputStream in = new BufferedInputStream(source.getInputStream(entry));
        in.mark(1);
        int first = in.read();
        in.reset();
        if (first < 0xFE) {
            return in;
        }
        try (in) {
            return new ByteArrayInputStream(XmlOut.bytes(new String(in.readAllBytes(), StandardCharsets.UTF_16)
                    .replaceFirst("^<\\?xml[^>]*>", XmlOut.DECLARATION)));
        }
    }

    /** Opens a small part for editing; it is written back with its edits. A missing part starts as the given XML. */
    public XmlElement edit(String part, String blank) throws IOException {
        XmlElement root = read(part, blank);
        edited.put(part, root);
        return root;
    }

    /** Streamed parts are written before edited ones, and so may still edit those. */
    public void stream(String part, Content content) {
        streamed.put(
                entries.keySet().stream()
                        .filter(part::equalsIgnoreCase)
                        .findAny()
                        .orElse(part),
                content);
    }

    /** Names a new part, such as {@code xl/charts/chart2.xml} from {@code xl/charts/chart}, and declares its type. */
    public String create(String stem, String type) throws IOException {
        int number = 1;
        while (has(stem + number + ".xml")) {
            number++;
        }
        String part = stem + number + ".xml";
        declare(part, type);
        return part;
    }

    public void declare(String part, String type) throws IOException {
        XmlElement types = edit(TYPES, NO_TYPES);
        types.remove(entry -> entry.get("PartName").equalsIgnoreCase("/" + part));
        types.add("<Override PartName=\"/" + XmlOut.escaped(part)
                + "\" ContentType=\"application/vnd.openxmlformats-officedocument." + type + "+xml\"/>");
    }

    /** Returns the links from a part to other parts. The empty name stands for the package itself. */
    public List<Link> links(String part) throws IOException {
        return read(linksOf(part), NO_RELATIONSHIPS).all("Relationship").stream()
                .filter(link -> !link.get("TargetMode").equals("External"))
                .map(link -> new Link(link.get("Id"), link.get("Type"), resolve(part, link.get("Target"))))
                .toList();
    }

    /** Links two parts, and returns the new link's id. */
    public String link(String from, String type, String to) throws IOException {
        XmlElement links = edit(linksOf(from), NO_RELATIONSHIPS);
        Set<String> ids =
                links.all("Relationship").stream().map(link -> link.get("Id")).collect(Collectors.toSet());
        int number = 1;
        while (ids.contains("rId" + number)) {
            number++;
        }
        String target =
                to.startsWith(folderOf(from)) ? to.substring(folderOf(from).length()) : "/" + to;
        links.add("<Relationship Id=\"rId" + number + "\" Type=\"" + type + "\" Target=\"" + XmlOut.escaped(target)
                + "\"/>");
        return "rId" + number;
    }

    /** Cuts links, and drops the parts that nothing else leads to. */
    public void unlink(String from, Set<String> ids) throws IOException {
        Set<String> lost = reached();
        edit(linksOf(from), NO_RELATIONSHIPS).remove(link -> ids.contains(link.get("Id")));
        lost.removeAll(reached());
        for (String part : lost) {
            entries.remove(part);
            entries.remove(linksOf(part));
            edit(TYPES, NO_TYPES).remove(entry -> entry.get("PartName").equalsIgnoreCase("/" + part));
        }
    }

    /** Does not close the stream. */
    public void write(OutputStream out) throws IOException {
        OutputStream kept = new BufferedOutputStream(out, 1 << 16) {
            @Override
            public void close() throws IOException {
                flush();
            }
        };
        try (ZipOutputStream zip = new ZipOutputStream(kept, StandardCharsets.UTF_8)) {
            zip.setLevel(Deflater.BEST_SPEED);
            // Programs that tell a file's kind from its first bytes look for this part there.
            write(zip, TYPES, edit(TYPES, NO_TYPES));
            for (Map.Entry<String, Content> part : streamed.entrySet()) {
                write(zip, part.getKey(), part.getValue());
            }
            for (Map.Entry<String, XmlElement> part : edited.entrySet()) {
                if (!part.getKey().equals(TYPES)) {
                    write(zip, part.getKey(), part.getValue());
                }
            }
            for (Map.Entry<String, ZipEntry> part : entries.entrySet()) {
                if (source != null && !edited.containsKey(part.getKey()) && !streamed.containsKey(part.getKey())) {
                    start(zip, part.getKey());
                    try (InputStream in = source.getInputStream(part.getValue())) {
                        in.transferTo(zip);
                    }
                }
            }
        } catch (UncheckedIOException e) {
            throw new IOException(e.getMessage(), e);
        }
    }

    public static String folderOf(String part) {
        return part.substring(0, part.lastIndexOf('/') + 1);
    }

    private static void write(ZipOutputStream zip, String part, XmlElement root) throws IOException {
        write(zip, part, out -> out.raw(XmlOut.DECLARATION).raw(root.markup()));
    }

    private static void write(ZipOutputStream zip, String part, Content content) throws IOException {
        start(zip, part);
        XmlOut out = new XmlOut(zip);
        content.write(out);
        out.flush();
    }

    private static void start(ZipOutputStream zip, String part) throws IOException {
        ZipEntry entry = new ZipEntry(part);
        entry.setTimeLocal(DATE);
        zip.putNextEntry(entry);
    }

    private XmlElement read(String part, String blank) throws IOException {
        XmlElement root = edited.get(part);
        if (root != null || !entries.containsKey(part)) {
            return root != null ? root : XmlElement.of(blank);
        }
        try (InputStream in = open(part)) {
            return XmlElement.read(in);
        }
    }

    private Set<String> reached() throws IOException {
        Set<String> reached = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
        Deque<String> next = new ArrayDeque<>(List.of(""));
        while (!next.isEmpty()) {
            links(next.pop()).stream().map(Link::target).filter(reached::add).forEach(next::push);
        }
        return reached;
    }

    private static String linksOf(String part) {
        return folderOf(part) + "_rels/" + part.substring(folderOf(part).length()) + ".rels";
    }

    private static String resolve(String from, String target) {
        Deque<String> path = new ArrayDeque<>();
        Pattern.compile("[/\\\\]")
                .splitAsStream(target.startsWith("/") ? target : folderOf(from) + target)
                .forEach(step -> {
                    if (step.equals("..")) {
                        path.pollLast();
                    } else if (!step.isEmpty() && !step.equals(".")) {
                        path.addLast(step);
                    }
                });
        return String.join("/", path);
    }
}
