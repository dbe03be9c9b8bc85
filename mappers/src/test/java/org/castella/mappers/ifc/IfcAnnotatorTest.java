package org.castella.mappers.ifc;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.castella.engine.base.note.Problems;
import org.castella.engine.model.input.LoadedModel;
import org.castella.engine.model.input.Model;
import org.castella.engine.result.Results;
import org.castella.engine.tasks.check.Checker;
import org.castella.engine.tasks.load.Pipeline;
import org.castella.exchange.ifc.IfcFile;
import org.castella.exchange.ifc.Relation;
import org.castella.exchange.step.Entity;
import org.castella.exchange.step.StepValue;
import org.castella.mappers.InputFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A file is read, checked and annotated, and the copy is read again. */
class IfcAnnotatorTest {
    @TempDir
    Path folder;

    /** The simple beam's plastic moment is 655 kNm, and the two loads bring 9 and 900 kNm to its middle. */
    @ParameterizedTest
    @CsvSource({"2, pass", "200, fail"})
    void aMemberCarriesItsResultInTheFilesUnits(double load, String status) throws IOException {
        Path file = beamUnder(load);
        Results results = check(file);
        Map<String, StepValue> written = new HashMap<>();
        IfcFile copy = IfcFile.read(annotate(file, results));
        for (Entity set : copy.related(copy.all("IFCSTRUCTURALCURVEMEMBER").get(0), Relation.PROPERTY_SETS)) {
            set.refs(4)
                    .forEach(property ->
                            written.put(property.text(0), property.get(2).bare()));
        }
        double utilisation = results.members().get(0).governing().orElseThrow().utilisation();
        assertThat(written)
                .containsEntry("Status", new StepValue.Text(status))
                .containsEntry("Combination", new StepValue.Text("ULS"))
                .containsEntry("Position", new StepValue.Real(3))
                .containsEntry("Utilisation", new StepValue.Real(Math.round(1e4 * utilisation) / 1e4));
    }

    @Test
    void theCopyKeepsEveryRecordAndReadsAsTheSameModel() throws IOException {
        Path file = beamUnder(2);
        Path copy = annotate(file, check(file));
        assertThat(Files.readAllLines(copy)).containsSubsequence(Files.readAllLines(file));
        assertThat(read(copy).structure()).isEqualTo(read(file).structure());
    }

    @Test
    void annotatingAgainReplacesTheEarlierResults() throws IOException {
        Results failing = check(beamUnder(200));
        Path file = beamUnder(2);
        Results passing = check(file);
        assertThat(annotate(annotate(file, failing), passing)).hasSameBinaryContentAs(annotate(file, passing));
    }

    private Path beamUnder(double load) throws IOException {
        AnalysisText ifc = new AnalysisText();
        ifc.holding(ifc.combination("ULS", 1), ifc.loadCase("G", ifc.uniform(-load, "GLOBAL")));
        return Files.writeString(folder.resolve("beam.ifc"), ifc.text());
    }

    private static Model read(Path file) throws IOException {
        return new IfcImporter().read(List.of(InputFile.of(file)), new Problems());
    }

    private static Results check(Path file) throws IOException {
        LoadedModel model = Pipeline.load(read(file));
        return Checker.STANDARD.check(model, model.members(), () -> {});
    }

    private Path annotate(Path file, Results results) throws IOException {
        Path copy = Files.createTempFile(folder, "checked", ".ifc");
        try (OutputStream out = Files.newOutputStream(copy)) {
            new IfcAnnotator().annotate(InputFile.of(file), results, out);
        }
        return copy;
    }
}
