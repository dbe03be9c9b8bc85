package org.castella.mappers.robot.str;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.StringReader;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.castella.engine.base.note.Problems;
import org.castella.engine.model.forces.LimitState;
import org.castella.engine.model.forces.LoadLevel;
import org.castella.engine.model.section.SectionProperties;
import org.castella.engine.model.structure.Combination;
import org.castella.engine.model.structure.Fixity;
import org.castella.engine.model.structure.Load;
import org.castella.engine.model.structure.Structure;
import org.castella.engine.model.structure.Vector3;
import org.castella.exchange.str.StrFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class StrReaderTest {
    private static final String FRAME = """
            ROBOT97
            FRAme SPAce : NUMbering DIScontinuous
            NODes 3  ELEments 2
            UNIts
            LENgth=m Force=kN
            NODes ' a comment
            1 0 0 0
            2 0 0 4,5
            5 6 0 4.5 ; another
            ELEments
            1 1 2
            7 2 5
            PROperties
            "S355"
            1 HEB 300
            7 AX=0.002 AZ=0.001 IX=1e-7 _
              IY=3e-6 IZ=2e-6 NAMe="T: 1"
            7 GAmma=180
            SUPports
            1
            5 UX RY KZ=1000
            RELeases
            ELEments7 ORIgin RY Hy=20 END RY RZ
            LOAds
            CASe # 1 DL1
            SELf-weight
            ELEments
            1to9 PZ=-10
            7 X=0.5 PZ=-1 TILl X=1 PZ=-3 RELative LOCal
            7 X=2 FZ=-5
            CASe # 2 WIND
            NODes
            2 FX=3 CY=4
            COMbination #3 SLS
            1 1.0
            2 0.6
            END
            """;

    private static Structure read(String text, Problems problems) throws IOException {
        return StrReader.read(StrFile.read(new BufferedReader(new StringReader(text))), "f.str", problems);
    }

    @Test
    void readsEveryBlockInNewtonsAndMillimetres() throws IOException {
        Problems problems = new Problems();
        Structure frame = read(FRAME, problems);
        assertThat(problems.errors()).isEmpty();
        assertThat(frame.nodes().get("2")).isEqualTo(new Vector3(0, 0, 4500));
        assertThat(List.of(
                        frame.bar("1").section().name(),
                        frame.bar("7").section().name(),
                        frame.bar("7").material().name()))
                .containsExactly("HEB 300", "T: 1", "S355");
        assertThat(frame.bar("7").section().properties())
                .isEqualTo(new SectionProperties(2000, 3e6, 2e6, 1e5, 0, 0, 0, 0, 0, 0, 1000));
        assertThat(frame.bar("7").gamma()).isEqualTo(Math.PI);
        assertThat(frame.supports())
                .isEqualTo(Map.of(
                        "1", Fixity.FIXED, "5", new Fixity(0, Fixity.RIGID, 1000, Fixity.RIGID, 0, Fixity.RIGID)));
        assertThat(frame.bar("7").start().fixity().ry()).isEqualTo(2e7);
        assertThat(frame.bar("7").end().fixity()).isEqualTo(Fixity.HINGE);
        assertThat(frame.loads())
                .hasSize(6)
                .contains(
                        new Load.SelfWeight("1", "", Vector3.Z.times(-1)),
                        new Load.Nodal("2", "2", new Vector3(3e3, 0, 0), new Vector3(0, 4e6, 0)),
                        new Load.Spread(
                                "1",
                                "7",
                                3000,
                                6000,
                                new Vector3(0, 0, -1),
                                new Vector3(0, 0, -3),
                                Load.Direction.LOCAL,
                                LoadLevel.TOP),
                        new Load.Point(
                                "1",
                                "7",
                                2000,
                                new Vector3(0, 0, -5e3),
                                Vector3.ZERO,
                                Load.Direction.GLOBAL,
                                LoadLevel.TOP));
        assertThat(frame.combinations())
                .containsExactly(new Combination("3", LimitState.SLS, Map.of("1", 1.0, "2", 0.6)));
    }

    @ParameterizedTest
    @CsvSource({
        "SUPports,'OFFsets\n7 UZ=0.1\nSUPports'",
        "7 X=2 FZ=-5,7 TZ=20",
        "SELf-weight,'DISplacements\n1 UZ=0.01'"
    })
    void whatIsNotKnownKeepsItsCaseFromPassing(String old, String replacement) throws IOException {
        assertThat(read(FRAME.replace(old, replacement), new Problems()).loads())
                .anyMatch(load ->
                        load instanceof Load.Uncarried && load.loadCase().equals("1"));
    }

    @ParameterizedTest
    @CsvSource({
        "1to9,1to999999999,line 28",
        "7 2 5,7 2 9,line 12",
        "Force=kN,Force=kX,line 5",
        "'0.6\nEND',0.6,cut short",
        "X=2 FZ,X=7 FZ,outside element 7"
    })
    void errorsNameTheirLine(String old, String replacement, String words) throws IOException {
        Problems problems = new Problems();
        read(FRAME.replace(old, replacement), problems);
        assertThat(problems.errors().get(0).text()).contains(words);
    }

    @Test
    void aMangledFileIsReadOrRefusedButNeverCrashes() throws IOException {
        Random random = new Random(5);
        String[] words = FRAME.split("(?<=[ \n=])", -1);
        int refused = 0;
        for (int i = 0; i < 1500; i++) {
            String[] mangled = words.clone();
            for (int k = random.nextInt(3); k >= 0; k--) {
                mangled[random.nextInt(words.length)] = random.nextBoolean()
                        ? words[random.nextInt(words.length)]
                        : List.of("", "\"", "1e999 ", "-", "_\n").get(random.nextInt(5));
            }
            Problems problems = new Problems();
            Structure frame = read(String.join("", mangled), problems);
            assertThat(frame.nodes().values()).allMatch(node -> Double.isFinite(node.length()));
            refused += problems.errors().isEmpty() ? 0 : 1;
        }
        assertThat(refused).isBetween(500, 1499);
    }
}
