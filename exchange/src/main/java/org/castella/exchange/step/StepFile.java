package org.castella.exchange.step;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** An indexed STEP file. It holds its bytes and no decoded record, and may be read from several threads. */
public final class StepFile {
    private final byte[] data;
    private final StepIndex index;
    private final List<DamagedRecord> damage;
    private final Map<String, Integer> header;
    private final int dataEnd;

    private StepFile(byte[] data) {
        StepScanner scanner = new StepScanner(data);
        scanner.scan();
        this.data = data;
        this.index = scanner.index;
        this.damage = List.copyOf(scanner.damage);
        this.header = scanner.header;
        this.dataEnd = scanner.dataEnd;
    }

    /** Indexes the bytes, and keeps the array. Throws a {@link StepException} if they are not a whole STEP file. */
    public static StepFile of(byte[] data) {
        return new StepFile(data);
    }

    /** The schema's name, in upper case; empty when the header names none. */
    public String schema() {
        Integer at = header.get("FILE_SCHEMA");
        if (at == null) {
            return "";
        }
        return new StepParser(data, at, 0)
                .attributes().stream()
                        .flatMap(names -> names.items().stream())
                        .map(name -> name instanceof StepValue.Text text
                                ? text.value().strip().toUpperCase(Locale.ROOT)
                                : "")
                        .findFirst()
                        .orElse("");
    }

    public int size() {
        return index.count();
    }

    /** The records that could not be indexed. Others may yet prove damaged when they are decoded. */
    public List<DamagedRecord> damage() {
        return damage;
    }

    /** Describes a record that was indexed, but whose attributes cannot be decoded. */
    public DamagedRecord damageOf(Entity entity) {
        int position = entity.position();
        int end = position + 1 < index.count() ? index.start(position + 1) : dataEnd;
        return DamagedRecord.of(
                entity.line(), entity.type(), "its attributes cannot be read", data, index.start(position), end);
    }

    public long highestId() {
        return index.highestId();
    }

    public Optional<Entity> find(long id) {
        int position = index.find(id);
        return position < 0 ? Optional.empty() : Optional.of(entity(position));
    }

    /** The records of exactly these types, in the file's order. */
    public Stream<Entity> all(String... types) {
        return all(List.of(types)::contains);
    }

    public Stream<Entity> all(Predicate<String> types) {
        return Arrays.stream(index.ofTypes(types)).mapToObj(this::entity);
    }

    /** Copies the file byte for byte, leaving out some records and appending others at the end of its data. */
    public void copy(Collection<Entity> leftOut, StepWriter appended, OutputStream out) throws IOException {
        int done = 0;
        for (int position :
                leftOut.stream().mapToInt(Entity::position).sorted().distinct().toArray()) {
            int start = index.start(position);
            while (data[start] != '#') {
                start--;
            }
            out.write(data, done, start - done);
            done = parser(position).end();
            done += data[done] == '\r' ? 1 : 0;
            done += data[done] == '\n' ? 1 : 0;
        }
        out.write(data, done, dataEnd - done);
        String lineEnd = data[dataEnd - 1] == '\n' && data[dataEnd - 2] == '\r' ? "\r\n" : "\n";
        String records = (data[dataEnd - 1] == '\n' ? "" : "\n") + appended.records();
        out.write(records.replace("\n", lineEnd).getBytes(StandardCharsets.US_ASCII));
        out.write(data, dataEnd, data.length - dataEnd);
    }

    StepParser parser(int position) {
        return new StepParser(data, index.start(position), index.line(position));
    }

    private Entity entity(int position) {
        return new Entity(this, position, index.id(position), index.type(position), index.line(position));
    }
}
