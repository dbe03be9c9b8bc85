package org.castella.manual;

import static org.assertj.core.api.Assertions.assertThat;

import com.networknt.schema.InputFormat;
import com.networknt.schema.Schema;
import com.networknt.schema.SchemaRegistry;
import com.networknt.schema.SpecificationVersion;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.castella.plugin.job.Examples;
import org.castella.testing.Classes;
import org.castella.testing.Cli;
import org.castella.testing.Outside;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.snakeyaml.engine.v2.api.Load;
import org.snakeyaml.engine.v2.api.LoadSettings;
import tools.jackson.databind.json.JsonMapper;

@Tag("slow")
class ManualTest {
    private static final Pattern LINK = Pattern.compile("]\\((?!https?:)([^)#]+)(#[^)]*)?\\)");
    /** These wait for a person or a server, or take minutes; each has tests of its own. */
    private static final Pattern UNATTENDED =
            Pattern.compile("\\./castella (?!serve|bimserver|.*--watch|verify(?!.*--linear))(.*?)( +#.*)?");

    @TempDir
    Path folder;

    private static List<Path> pages() throws IOException {
        try (Stream<Path> files = Files.walk(Outside.root().resolve("docs"))) {
            return Stream.concat(
                            Stream.of("README.md", "CONTRIBUTING.md").map(Outside.root()::resolve),
                            files.filter(file -> file.toString().endsWith(".md"))
                                    .sorted())
                    .toList();
        }
    }

    private static List<String> blocks(Path page, String language) throws IOException {
        return Pattern.compile("(?s)```" + language + "\n(.*?)```")
                .matcher(Files.readString(page))
                .results()
                .map(block -> block.group(1))
                .toList();
    }

    private static Schema schema(String name) throws IOException {
        return SchemaRegistry.withDefaultDialect(SpecificationVersion.DRAFT_2020_12)
                .getSchema(Files.readString(Outside.root().resolve("schemas/" + name + ".schema.json")));
    }

    /** With its aliases spelt out, as an editor sees it. */
    private static String asJson(Path yaml) throws IOException {
        return JsonMapper.shared()
                .writeValueAsString(new Load(LoadSettings.builder().build()).loadFromString(Files.readString(yaml)));
    }

    @Test
    void theGeneratedPagesAreUpToDate() {
        Reference.files()
                .forEach((path, text) -> assertThat(Outside.root().resolve(path))
                        .as("Run test-models/run manual.Manual reference")
                        .content(StandardCharsets.UTF_8)
                        .isEqualTo(text));
    }

    @Test
    void everyLinkLeadsSomewhereAndEveryPageIsLinked() throws IOException {
        Set<Path> linked = new HashSet<>(Set.of(pages().get(0)));
        for (Path page : pages()) {
            LINK.matcher(Files.readString(page))
                    .results()
                    .forEach(link ->
                            linked.add(page.resolveSibling(link.group(1)).normalize()));
        }
        assertThat(linked).allMatch(Files::exists).containsAll(pages());
    }

    @ParameterizedTest
    @ValueSource(strings = {"CONTRIBUTING.md", "docs/architecture.md"})
    void theClassesAndMethodsThatAPageNamesExist(String page) throws IOException {
        Set<String> known = new HashSet<>(Set.of("ArchitectureTest"));
        Classes.product().forEach(type -> {
            known.add(type.getSimpleName());
            type.getMethods().forEach(method -> known.add(type.getSimpleName() + "." + method.getName()));
        });
        assertThat(Pattern.compile("`([A-Z][a-z]\\w+(?:\\.\\w+)?)`")
                        .matcher(Files.readString(Outside.root().resolve(page)))
                        .results()
                        .map(name -> name.group(1)))
                .isNotEmpty()
                .isSubsetOf(known);
    }

    @TestFactory
    Stream<DynamicTest> everyCommandAndProjectFileWorks() throws IOException {
        return pages().stream()
                .map(page -> DynamicTest.dynamicTest(page.getFileName().toString(), () -> {
                    Path work = Files.createTempDirectory(folder, "page");
                    for (String line :
                            blocks(page, "sh").stream().flatMap(String::lines).toList()) {
                        Matcher command = UNATTENDED.matcher(line);
                        if (command.matches()) {
                            Cli run = Cli.run(arguments(command.group(1), work));
                            assertThat(run.status())
                                    .as(line + "\n" + run.out() + run.err())
                                    .isEqualTo(line.contains("# fails") ? 1 : 0);
                        }
                    }
                    for (String yaml : blocks(page, "yaml")) {
                        if (yaml.startsWith("format: 1") && !yaml.contains("\nimport:")) {
                            Cli run = Cli.checkProject(work, yaml);
                            assertThat(run.status()).as(yaml + run.err()).isZero();
                        }
                    }
                }));
    }

    @Test
    void everyExampleAndItsResultsFitTheSchemas() throws IOException {
        Schema project = schema("project");
        Schema results = schema("results");
        assertThat(project.validate("{\"member\": []}", InputFormat.JSON)).isNotEmpty();
        assertThat(Examples.names()).contains("hall");
        for (String name : Examples.names()) {
            try (Stream<Path> files = Files.list(Cli.example(name))) {
                for (Path file :
                        files.filter(path -> path.toString().endsWith(".yaml")).toList()) {
                    assertThat(project.validate(asJson(file), InputFormat.JSON))
                            .as(file.toString())
                            .isEmpty();
                }
            }
            Cli run = Cli.check(folder, Cli.example(name));
            assertThat(run.status()).as(name + run.err()).isLessThan(2);
            assertThat(results.validate(run.out(), InputFormat.JSON)).as(name).isEmpty();
        }
        assertThat(results.validate(
                        Cli.run("analyse", Cli.example("hall"), "--json", "--out", folder)
                                .out(),
                        InputFormat.JSON))
                .isEmpty();
    }

    /** Paths into the repository stay there; whatever a command writes goes into the work folder. */
    private static Object[] arguments(String line, Path work) {
        List<String> words = new ArrayList<>(List.of(line.split(" +", -1)));
        if (!words.contains("--out") && !line.startsWith("-")) {
            words.addAll(List.of("--out", "castella-out"));
        }
        return IntStream.range(0, words.size())
                .mapToObj(i -> {
                    String word = words.get(i);
                    boolean written = i > 0
                            && (words.get(i - 1).equals("--out")
                                    || (!words.get(i - 1).startsWith("--") && Files.exists(work.resolve(word))));
                    return word.startsWith("test-models/")
                            ? Outside.root().resolve(word)
                            : written ? work.resolve(word) : word;
                })
                .toArray();
    }
}
