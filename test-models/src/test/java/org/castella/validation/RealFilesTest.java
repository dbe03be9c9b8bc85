package org.castella.validation;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.castella.engine.base.note.InputException;
import org.castella.engine.base.note.Severity;
import org.castella.engine.model.material.OtherMaterial;
import org.castella.engine.result.MemberResult;
import org.castella.engine.result.Results;
import org.castella.manual.Markdown;
import org.castella.plugin.job.Job;
import org.castella.testing.Outside;
import org.junit.jupiter.api.Tag;

/** How far other people's files get with nothing typed. Run its {@code main} for the table alone. */
@Tag("slow")
public class RealFilesTest extends Study {
    private static final Set<String> ONLY_FORCES = Set.of("no-forces");

    /**
     * @param steel for each steel member, the codes of the notes that keep it from a verdict
     * @param unnamed the members of which the file names no material
     */
    private record Tally(String file, boolean loaded, List<Set<String>> steel, int unnamed, String refusal) {
        long reached() {
            return steel.stream()
                    .filter(codes -> loaded ? codes.isEmpty() : ONLY_FORCES.containsAll(codes))
                    .count();
        }

        String causes() {
            Map<String, Long> counts = steel.stream()
                    .flatMap(Set::stream)
                    .filter(code -> loaded || !ONLY_FORCES.contains(code))
                    .collect(Collectors.groupingBy(code -> code, TreeMap::new, Collectors.counting()));
            return Stream.of(
                            counts.entrySet().stream().map(count -> "`" + count.getKey() + "` " + count.getValue()),
                            Stream.of("refused: `" + refusal + "`").filter(text -> !refusal.isEmpty()),
                            Stream.of(unnamed + " more have no material in the file")
                                    .filter(text -> unnamed > 0))
                    .flatMap(texts -> texts)
                    .collect(Collectors.joining("; "));
        }
    }

    private List<Tally> tallies = List.of();

    public static void main(String[] args) throws IOException {
        RealFilesTest study = new RealFilesTest();
        System.out.println(study.appendix(Path.of("")));
        study.rows().forEach(row -> System.out.printf("%s: %.1f%n", row.what(), row.ours()));
    }

    @Override
    protected String title() {
        return "Real files with no typing";
    }

    @Override
    protected String method() {
        return """
                Every file of other people's that we hold is checked as it comes, with no project file. A member counts as steel unless its material is known to be \
                concrete, timber or the like, or the file gives it no material at all. It reaches a verdict if no note leaves it incomplete, \
                whether it passes or fails. In a file with neither forces nor loads, it counts if forces are all that it lacks. \
                The readers were developed on these files, so other files will fare worse. `test-models/run validation.RealFilesTest` prints the table.
                """;
    }

    @Override
    protected List<Row> rows() throws IOException {
        return List.of(
                Row.between(
                        "Steel members with forces or loads that reach a verdict (%)", share(Tally::loaded), 90, 100),
                Row.between(
                        "The same, of the 69 in the full ETABS export (%)",
                        share(tally -> tally.file().endsWith("etabs_steel_frame_all_tables.xlsx")), 100, 100),
                Row.between(
                        "Steel members with geometry alone that lack nothing but forces (%)",
                        share(tally -> !tally.loaded()), 85, 100));
    }

    @Override
    protected String appendix(Path images) throws IOException {
        return Markdown.table(
                List.of(
                        "File",
                        "Holds",
                        "Steel members",
                        "Get there",
                        "Why the rest do not: notes, and members with each"),
                tallies().stream()
                        .map(tally -> List.of(
                                "`" + tally.file() + "`",
                                !tally.refusal().isEmpty() ? "" : tally.loaded() ? "forces or loads" : "geometry",
                                Integer.toString(tally.steel().size()),
                                Long.toString(tally.reached()),
                                tally.causes())));
    }

    private double share(Predicate<Tally> counted) throws IOException {
        List<Tally> chosen = tallies().stream().filter(counted).toList();
        return 100.0
                * chosen.stream().mapToLong(Tally::reached).sum()
                / chosen.stream().mapToInt(tally -> tally.steel().size()).sum();
    }

    private List<Tally> tallies() throws IOException {
        if (tallies.isEmpty()) {
            List<Tally> found = new ArrayList<>();
            // A folder at this depth is one export in several tables.
            try (Stream<Path> paths = Files.walk(Outside.shared("files"), 2)) {
                paths.filter(path -> path.getParent().getParent().equals(Outside.shared("files")))
                        .sorted()
                        .forEach(path -> found.add(tally(path)));
            }
            tallies = found;
        }
        return tallies;
    }

    private static Tally tally(Path path) {
        String file = path.getFileName().toString();
        Results results;
        try {
            results = Job.of(List.of(path)).check();
        } catch (InputException refusal) {
            return new Tally(
                    file, false, List.of(), 0, refusal.problems().get(0).kind().code());
        }
        List<MemberResult> metal = results.members().stream()
                .filter(result -> !(result.member().material() instanceof OtherMaterial other
                        && other.family().isNotSteel()))
                .toList();
        List<Set<String>> steel = metal.stream()
                .filter(result -> !result.member().material().name().isEmpty())
                .map(result -> result.notes().stream()
                        .filter(note -> note.severity() == Severity.INCOMPLETE)
                        .map(note -> note.kind().code())
                        .collect(Collectors.toSet()))
                .toList();
        boolean loaded = !results.model().forces().isEmpty()
                || !results.model().structure().loads().isEmpty();
        return new Tally(file, loaded, steel, metal.size() - steel.size(), "");
    }
}
