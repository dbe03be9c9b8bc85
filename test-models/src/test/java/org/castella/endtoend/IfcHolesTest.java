package org.castella.endtoend;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.castella.testing.Cli;
import org.castella.testing.Outside;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Holes in any shape, voids under any name, and beams that are not as their bars are. The steel is S355. */
class IfcHolesTest {
    @TempDir
    Path folder;

    /** The least figures are the net sections' at f_y: 950 kN on 2848 − 3 × 26 × 5.6 mm² is 1.11, for one. */
    @ParameterizedTest
    @CsvSource({
        "ties.ifc, Itie, 1.11",
        "ties.ifc, Iend, 1.11",
        "ties.ifc, Stie, 1.22",
        "ties.ifc, Utie, 1.11",
        "ties.ifc, Ltie, 1.07",
        "ties.ifc, Send, 1.02",
        "holes-in-flanges.ifc, rhsfl, 1.06",
        "channel.ifc channel.yaml, U, 1.10"
    })
    void aNetSectionThatIsTooSmallCannotPass(String files, String name, double least) {
        Cli cli = check(files);
        assertThat(cli.verdict(name)).isEqualTo("incomplete");
        Matcher figure = Pattern.compile("carries ([0-9.]+) times")
                .matcher(cli.member(name).get("notes").toString());
        assertThat(figure.find()).isTrue();
        assertThat(Double.parseDouble(figure.group(1))).isBetween(least, 1.25 * least);
    }

    @Test
    void aLargeHoleInAChannelsFlangeCannotPass() {
        Cli cli = check("holes-in-flanges.ifc");
        assertThat(cli.noteCodes("upebig")).contains("cut-not-proven");
        assertThat(cli.verdict("rhs0")).isEqualTo("pass");
    }

    @Test
    void smallHolesAndCopesPassWithANote() {
        Cli cli = check("small-holes.ifc");
        for (String name : new String[] {"upe", "bolts", "rhscope", "upecope"}) {
            assertThat(cli.verdict(name)).as(name).isEqualTo("pass");
            assertThat(cli.noteCodes(name)).as(name).contains("cut-adequate");
        }
    }

    @Test
    void aProxyWithAnEverydayNameIsAVoidAndADuctIsWarnedOf() {
        assertThat(check("named-opening.ifc").verdict("B1")).isEqualTo("fail");
        Cli cli = check("beams.ifc services.ifc");
        Stream.of("de", "fr", "nl", "bwic", "pen", "void")
                .forEach(name ->
                        assertThat(cli.member(name).get("openings")).as(name).hasSize(1));
        assertThat(cli.noteCodes("duct")).contains("ifc-void-clashes");
        assertThat(cli.noteCodes("plain")).doesNotContain("ifc-void-clashes");
    }

    @Test
    void aBeamTurnedFromItsBarIsWarnedOf() {
        Cli cli = check("turned.ifc");
        assertThat(cli.noteCodes("rot")).contains("models-differ");
        assertThat(cli.noteCodes("rev")).doesNotContain("models-differ");
    }

    @Test
    void aFileWhoseProvisionsAllMissIsWarnedOf() {
        assertThat(check("one-beam.ifc provision-elsewhere.ifc").out()).contains("ifc-voids-astray");
        assertThat(check("one-beam.ifc provision.ifc").out()).doesNotContain("ifc-voids-astray");
    }

    private Cli check(String files) {
        Path inputs = Outside.root().resolve("test-models/cases/files/ifc-holes");
        return Cli.check(
                folder, Stream.of(files.split(" ", -1)).map(inputs::resolve).toArray(Path[]::new));
    }
}
