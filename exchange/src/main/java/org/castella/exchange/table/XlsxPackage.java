package org.castella.exchange.table;

import com.fasterxml.aalto.stax.InputFactoryImpl;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.zip.CRC32;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.codehaus.stax2.XMLStreamReader2;

/** The XML parts of a workbook's zip, read as streams within the limits. */
final class XlsxPackage {
    /** Called at the start of each element. */
    interface Visitor {
        void at(XMLStreamReader2 element) throws XMLStreamException, IOException;
    }

    /** A link from one part to another; the type is the last word of its URI. */
    record Relation(String type, String part) {}

    private final XMLInputFactory factory = new InputFactoryImpl();
    private final Map<String, ZipEntry> parts = new HashMap<>();
    private final ZipFile zip;
    private final FileLimits limits;
    private long unpacked;

    XlsxPackage(ZipFile zip, FileLimits limits) {
        this.zip = zip;
        this.limits = limits;
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        zip.stream().forEach(entry -> parts.put(key(entry.getName()), entry));
    }

    static UnreadableFile damaged() {
        return new UnreadableFile(UnreadableFile.Reason.DAMAGED, "The workbook is cut short or damaged.");
    }

    /** Returns a part's relations by their ids. The empty name stands for the package itself. */
    Map<String, Relation> relationsOf(String part) throws IOException, XMLStreamException {
        String folder = part.substring(0, part.lastIndexOf('/') + 1);
        String list = folder + "_rels/" + part.substring(folder.length()) + ".rels";
        Map<String, Relation> relations = new LinkedHashMap<>();
        if (parts.containsKey(key(list))) {
            visit(list, element -> {
                String type = attribute(element, "Type");
                String target = attribute(element, "Target");
                relations.put(
                        attribute(element, "Id"),
                        new Relation(
                                type.substring(type.lastIndexOf('/') + 1),
                                target.startsWith("/") ? target.substring(1) : folder + target));
            });
        }
        return relations;
    }

    void visit(String part, Visitor visitor) throws IOException, XMLStreamException {
        ZipEntry entry = parts.get(key(part));
        if (entry == null) {
            throw damaged();
        }
        unpacked += entry.getSize();
        FileLimits.require(unpacked, limits.unpackedBytes(), "bytes when unpacked");
        try (InputStream in = new CheckedPart(zip.getInputStream(entry), entry)) {
            XMLStreamReader2 xml = (XMLStreamReader2) factory.createXMLStreamReader(in);
            while (xml.hasNext()) {
                if (next(xml) == XMLStreamReader.START_ELEMENT) {
                    visitor.at(xml);
                }
            }
        }
    }

    static int next(XMLStreamReader2 xml) throws XMLStreamException, UnreadableFile {
        FileLimits.require(xml.getDepth(), FileLimits.NESTING, "levels of nesting");
        return xml.next();
    }

    /** Returns an attribute's value, whatever its namespace; empty if there is none. */
    static String attribute(XMLStreamReader element, String name) {
        for (int i = 0; i < element.getAttributeCount(); i++) {
            if (element.getAttributeLocalName(i).equals(name)) {
                return element.getAttributeValue(i);
            }
        }
        return "";
    }

    private static String key(String part) {
        return part.replace('\\', '/').replaceAll("[^/]+/\\.\\./|^/", "").toLowerCase(Locale.ROOT);
    }

    /** Checks a part against the size and the checksum that the zip declares, which the JDK does not do. */
    private static final class CheckedPart extends FilterInputStream {
        private final CRC32 checksum = new CRC32();
        private final ZipEntry entry;
        private long count;
        private long sinceTag;

        CheckedPart(InputStream in, ZipEntry entry) {
            super(in);
            this.entry = entry;
        }

        @Override
        public int read(byte[] bytes, int offset, int length) throws IOException {
            int read = in.read(bytes, offset, length);
            if (read > 0) {
                checksum.update(bytes, offset, read);
                count += read;
                // The parser holds a text whole, so an endless one must be stopped here. No character takes more than
                // 10 bytes.
                int tag = offset;
                while (tag < offset + read && bytes[tag] != '<') {
                    tag++;
                }
                sinceTag = tag < offset + read ? 0 : sinceTag + read;
                FileLimits.require(sinceTag / 10, FileLimits.CELL_CHARACTERS, "characters in one cell");
            }
            if (count > entry.getSize() || (read < 0 && checksum.getValue() != entry.getCrc())) {
                throw damaged();
            }
            return read;
        }
    }
}
