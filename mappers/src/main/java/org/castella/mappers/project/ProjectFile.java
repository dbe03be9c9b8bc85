package org.castella.mappers.project;

import static org.castella.mappers.project.syntax.Keys.NUMBER;
import static org.castella.mappers.project.syntax.Keys.TEXT;
import static org.castella.mappers.project.syntax.Keys.key;
import static org.castella.mappers.project.syntax.Keys.list;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.StringWriter;
import java.nio.file.Files;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.castella.engine.assembly.members.ModelMerge;
import org.castella.engine.base.note.Problems;
import org.castella.engine.base.settings.Setting;
import org.castella.engine.base.settings.Settings;
import org.castella.engine.model.input.Aliases;
import org.castella.engine.model.input.Exclusions;
import org.castella.engine.model.input.MemberDescription;
import org.castella.engine.model.input.Model;
import org.castella.engine.model.input.Title;
import org.castella.engine.model.structure.Combination;
import org.castella.engine.model.structure.LoadCase;
import org.castella.engine.model.structure.Structure;
import org.castella.exchange.document.DocumentException;
import org.castella.exchange.document.DocumentNode;
import org.castella.exchange.document.DocumentParser;
import org.castella.exchange.table.TextFile;
import org.castella.mappers.InputFile;
import org.castella.mappers.project.syntax.ProjectEntry;
import org.castella.mappers.project.syntax.ProjectNote;
import org.castella.mappers.project.syntax.ValueShape;
import org.castella.mappers.table.TableNote;

/** A parsed project file, which says what an export lacks or describes a whole model. */
public final class ProjectFile {
    /** The format that this version writes, and the latest that it reads. */
    public static final int FORMAT = 1;

    private static final Pattern TOP_KEY = Pattern.compile(
            "(?m)(^[ \\t]*|[{,]\\s*)\"?(format|import|title|settings|aliases|exclude|members|frame|cases|combinations)\"?[ \\t]*:");
    private static final Pattern RESULTS =
            Pattern.compile("(?s)\\W*\"format\"\\s*:\\s*\\d+\\s*,\\s*\"(status|version)\".*");

    private static final ValueShape.Form TITLE = ValueShape.Form.of(
            "the title block",
            key("project", TEXT, "The project's name"),
            key("author", TEXT, "Who signs"),
            key("date", TEXT, "The calculation's date"));

    /** A file that the project imports, as it is written there. */
    public record Import(String path, String place) {}

    private final DocumentNode document;
    private final List<Setting> settings;

    private ProjectFile(DocumentNode document, List<Setting> settings) {
        this.document = document;
        this.settings = settings;
    }

    /** Every key of a project file. */
    public static ValueShape.Form form(List<Setting> settings) {
        return ValueShape.Form.of(
                "a project file",
                key("format", NUMBER, "The version of this format: 1"),
                key("title", TITLE, "For the report's title block"),
                key("import", list(TEXT), "Files and folders to read, relative to this file"),
                key("settings", SettingsEntry.form(settings), "National choices and options"),
                key("aliases", AliasEntry.FORM, "What the export's names for sections and materials stand for"),
                key(
                        "exclude",
                        ExclusionEntry.FORM,
                        "Members that stay in the structure, but are not checked and have no say in the verdict"),
                key("members", list(MemberEntry.FORM), "The members that need more than the export says"),
                key("frame", FrameEntry.FORM, "A model for the built-in analysis"),
                key(
                        "cases",
                        list(CombinationEntry.CASE),
                        "The load cases' natures. Undeclared cases named G, Q, S, W or T, with or without a number, are permanent, imposed, snow, wind and temperature"),
                key(
                        "combinations",
                        list(CombinationEntry.COMBINATION),
                        "Without them, those of EN 1990 are made from the cases' natures"));
    }

    /** Recognises a project file by its keys, or by its extension in case a long comment hides them. */
    public static boolean accepts(InputFile file) {
        String head = TextFile.decodeHead(file.head());
        boolean named = file.name().toLowerCase(Locale.ROOT).matches(".*\\.ya?ml");
        return !file.isZip()
                && !RESULTS.matcher(head).matches()
                && (named
                        || (TOP_KEY.matcher(head).find()
                                && head.stripLeading().matches("(?s)([#{%]|---|\\w+[ \\t]*:).*")));
    }

    /** Parses a text. If it is no project file, an error is noted and nothing is returned. */
    public static Optional<ProjectFile> parse(String name, String text, List<Setting> settings, Problems problems) {
        try {
            DocumentNode document = DocumentParser.parse(name, text);
            if (!(document instanceof DocumentNode.Fields)) {
                problems.add(ProjectNote.MISSING_KEY
                        .note("The project file has no keys, not even \"format: 1\".")
                        .at(name));
                return Optional.empty();
            }
            ProjectEntry root = ProjectEntry.root(document, problems, true);
            int format = root.get("format").whole(1, Integer.MAX_VALUE, FORMAT);
            if (format > FORMAT) {
                root.get("format")
                        .note(ProjectNote.PROJECT_TOO_NEW.note(
                                "It has format " + format + "; this version reads up to " + FORMAT + "."));
                return Optional.empty();
            }
            return Optional.of(new ProjectFile(document, settings));
        } catch (DocumentException e) {
            problems.add(ProjectNote.PROJECT_SYNTAX
                    .note(String.valueOf(e.getMessage()))
                    .at(e.place()));
            return Optional.empty();
        }
    }

    /** As {@link #parse}, from a file in UTF-8, UTF-16 or a Windows code page. */
    public static Optional<ProjectFile> open(InputFile file, List<Setting> settings, Problems problems)
            throws IOException {
        if (Files.size(file.path()) > DocumentParser.MOST_CHARACTERS) {
            problems.add(ProjectNote.WRONG_VALUE
                    .note("A project file may have at most " + DocumentParser.MOST_CHARACTERS / 1_000_000 + " MB.")
                    .at(file.name()));
            return Optional.empty();
        }
        StringWriter text = new StringWriter();
        TextFile source = TextFile.of(file.path());
        if (source.guessed()) {
            problems.add(TableNote.CODE_PAGE
                    .note("The text is not Unicode, and was read as "
                            + source.charset().name() + ".")
                    .at(file.name()));
        }
        try (BufferedReader reader = source.open()) {
            reader.transferTo(text);
        }
        return parse(file.name(), text.toString(), settings, problems);
    }

    public List<Import> imports(Problems problems) {
        return ProjectEntry.root(document, problems, true).get("import").items().stream()
                .filter(entry -> !entry.text().isEmpty())
                .map(entry -> new Import(entry.text(), entry.place()))
                .toList();
    }

    /**
     * The imported model with this file's additions. Members that have errors are left out, so that the others' errors
     * can still be found.
     *
     * @throws InputException if the frame or the aliases have errors
     */
    public Model addTo(Model imported, Problems problems) {
        ProjectEntry root = ProjectEntry.root(document, problems, true).as(form(settings));
        ProjectEntry title = root.get("title").as(TITLE);
        Settings chosen = SettingsEntry.read(root.get("settings"), settings);
        List<ProjectEntry> members = root.get("members").items();
        List<MemberDescription> descriptions = members.stream()
                .flatMap(member -> MemberEntry.read(member).stream())
                .toList();
        ProjectEntry frameEntry = root.get("frame");
        Structure frame = FrameEntry.read(frameEntry, imported.structure());

        Set<String> importedCases =
                imported.structure().cases().stream().map(LoadCase::name).collect(Collectors.toSet());
        List<String> loaded = Stream.concat(members.stream(), Stream.of(frameEntry))
                .flatMap(owner -> owner.get("loads").items().stream())
                .map(load -> load.get("case").text())
                .filter(name -> !importedCases.contains(name))
                .toList();
        List<LoadCase> cases = CombinationEntry.cases(
                root.get("cases"), loaded, imported.structure().cases());
        Set<String> known = Stream.concat(importedCases.stream(), cases.stream().map(LoadCase::name))
                .collect(Collectors.toCollection(TreeSet::new));
        List<Combination> combinations = CombinationEntry.combinations(root.get("combinations"), known);
        if (!imported.forces().isEmpty()
                && !frame.loads().isEmpty()
                && !standsApart(frameEntry, frame, imported.structure())) {
            frameEntry
                    .get("loads")
                    .refuse(
                            "The inputs hold another program's forces, to which loads cannot be added. A loaded frame must have bars of its own, and share no node with the imported ones.");
        }
        ProjectEntry aliasEntry = root.get("aliases");
        Aliases aliases = AliasEntry.read(aliasEntry, frame.bars().keySet());
        Exclusions exclusions = ExclusionEntry.read(root.get("exclude"));
        // Without its alias a section would be unknown too, which would only hide the cause.
        if (frameEntry.isWrong() || aliasEntry.isWrong()) {
            problems.stopOnErrors();
        }
        Structure structure = new Structure(
                frame.plane(), frame.nodes(), frame.bars(), frame.supports(), cases, frame.loads(), combinations);
        return ModelMerge.of(
                imported,
                Model.of(structure, Map.of())
                        .withTitle(new Title(
                                title.get("project").text(),
                                title.get("author").text(),
                                title.get("date").text()))
                        .withSettings(chosen)
                        .withDescriptions(descriptions)
                        .withAliases(aliases)
                        .withExclusions(exclusions),
                problems);
    }

    /** Whether the frame has bars, and neither they nor its loads name an imported node or bar. */
    private static boolean standsApart(ProjectEntry entry, Structure frame, Structure imported) {
        Stream<String> ends = frame.bars().values().stream()
                .flatMap(bar -> Stream.of(bar.start().node(), bar.end().node()));
        return !frame.bars().isEmpty()
                && ends.noneMatch(imported.nodes()::containsKey)
                && entry.get("loads").items().stream()
                        .noneMatch(load -> load.get("node").names().stream().anyMatch(imported.nodes()::containsKey)
                                || load.get("bar").names().stream().anyMatch(imported.bars()::containsKey));
    }

    public DocumentNode document() {
        return document;
    }
}
