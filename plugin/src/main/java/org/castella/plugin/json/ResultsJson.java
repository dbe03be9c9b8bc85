package org.castella.plugin.json;

import java.io.OutputStream;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.castella.engine.base.note.Note;
import org.castella.engine.base.settings.Setting;
import org.castella.engine.base.trace.Unit;
import org.castella.engine.base.trace.Working;
import org.castella.engine.model.input.AnalysisResult;
import org.castella.engine.model.member.Member;
import org.castella.engine.model.structure.Combination;
import org.castella.engine.model.structure.Structure;
import org.castella.engine.result.MemberResult;
import org.castella.engine.result.Results;
import org.castella.engine.result.RunLayout;
import org.castella.engine.result.Status;
import org.castella.mappers.Product;

/** Writes results.json. Its keys are public: add to them, and never rename or remove one. */
public final class ResultsJson {
    public static final int FORMAT = 1;
    private static final int INDENTED_LEVELS = 4;

    private ResultsJson() {}

    /** Does not close the stream. */
    public static void write(Results results, OutputStream out) {
        try (JsonWriter json = new JsonWriter(out, INDENTED_LEVELS)) {
            json.object(() -> {
                json.key("format").number(FORMAT);
                json.key("version").text(Product.VERSION);
                if (results.judged()) {
                    json.key("status").text(results.status().label());
                }
                json.key("members")
                        .objectsSideBySide(
                                results.members(), (part, member) -> new MemberJson(part, results).write(member));
                excluded(json, results);
                runs(json, results);
                json.key("analysis").objectsSideBySide(results.analysis(), ResultsJson::analysis);
                notes(json, results.notes());
                loadCases(json, results);
                json.key("settings")
                        .object(() -> results.settings()
                                .forEach(setting -> json.key(setting.key()).text(setting.value())));
                json.key("inputs").objects(results.inputs(), input -> {
                    json.key("name").text(input.name());
                    json.key("sha256").text(input.sha256());
                });
            });
        }
    }

    /** Writes what is printed in place of the results when the input is wrong. */
    public static void writeErrors(List<Note> errors, OutputStream out) {
        try (JsonWriter json = new JsonWriter(out, INDENTED_LEVELS)) {
            json.object(() -> {
                json.key("format").number(FORMAT);
                json.key("version").text(Product.VERSION);
                json.key("status").text(Status.INCOMPLETE.label());
                json.key("members").list(List.of(), json::text);
                notes(json, errors);
            });
        }
    }

    static void notes(JsonWriter json, List<Note> notes) {
        json.key("notes").objects(notes, note -> {
            json.key("code").text(note.kind().code());
            json.key("severity").text(note.severity().label());
            json.key("message").text(note.message());
            json.optional("remedy", note.kind().remedy());
            json.optional("place", note.place());
        });
    }

    static void values(JsonWriter json, Working working) {
        Map<String, Double> values = working.values();
        if (!values.isEmpty()) {
            json.key("values").object(() -> values.forEach(json::optional));
        }
    }

    private static void excluded(JsonWriter json, Results results) {
        json.key("excluded").objects(results.excluded(), excluded -> {
            Member member = excluded.member();
            json.key("name").text(member.name());
            json.key("reason").text(excluded.reason());
            json.optional("section", member.section().name());
            json.optional("material", member.material().name());
            json.key("bars").list(member.bars(), span -> json.text(span.bar()));
            if (!member.ids().isEmpty()) {
                json.key("ids").list(member.ids(), json::text);
            }
        });
    }

    private static void runs(JsonWriter json, Results results) {
        Map<String, RunLayout> runs = new LinkedHashMap<>();
        results.members().stream().map(MemberResult::run).forEach(run -> runs.putIfAbsent(run.name(), run));
        json.key("runs").objects(runs.values(), run -> {
            json.key("name").text(run.name());
            json.key("members").list(run.members(), json::text);
            json.optional("length", run.length() > 0 ? run.length() : Double.NaN);
        });
    }

    private static void loadCases(JsonWriter json, Results results) {
        Structure structure = results.model().structure();
        json.key("cases").objects(structure.cases(), loadCase -> {
            json.key("name").text(loadCase.name());
            json.key("nature").text(Setting.word(loadCase.nature()));
        });
        Map<String, Combination> combinations = new LinkedHashMap<>();
        structure.combinations().forEach(combination -> combinations.put(combination.name(), combination));
        results.members()
                .forEach(member -> member.loadings()
                        .forEach(loading -> combinations.computeIfAbsent(
                                loading.combination(), name -> new Combination(name, loading.limitState(), Map.of()))));
        json.key("combinations").objects(combinations.values(), combination -> {
            json.key("name").text(combination.name());
            json.key("type").text(combination.limitState().name());
            if (!combination.factors().isEmpty()) {
                json.key("factors").object(() -> combination.factors().forEach(json::optional));
            }
        });
    }

    private static void analysis(JsonWriter json, AnalysisResult analysis) {
        json.key("combination").text(analysis.combination());
        json.key("type").text(analysis.limitState().name());
        json.optional("order", analysis.order());
        json.optional("alphaCr", analysis.alphaCr());
        values(json, analysis.working());
        byNode(json.key("displacements"), analysis.displacements(), Unit.MM, Unit.NONE);
        byNode(json.key("reactions"), analysis.reactions(), Unit.KN, Unit.KNM);
        if (!analysis.mode().isEmpty()) {
            byNode(json.key("mode"), analysis.mode(), Unit.NONE, Unit.NONE);
        }
    }

    private static void byNode(JsonWriter json, Map<String, AnalysisResult.Six> nodes, Unit along, Unit about) {
        json.object(() -> nodes.forEach((node, six) -> json.key(node)
                .numbers(
                        along.shown(six.along().x()),
                        along.shown(six.along().y()),
                        along.shown(six.along().z()),
                        about.shown(six.about().x()),
                        about.shown(six.about().y()),
                        about.shown(six.about().z()))));
    }
}
