package org.castella.mappers.robot;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.castella.mappers.table.InlineTables.assertNear;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.castella.engine.assembly.stations.StatedLoads;
import org.castella.engine.assembly.stations.Station;
import org.castella.engine.model.forces.InternalForces;
import org.castella.engine.model.forces.LimitState;
import org.castella.engine.model.material.Material;
import org.castella.engine.model.material.Steel;
import org.castella.engine.model.section.ISection;
import org.castella.engine.model.structure.Combination;
import org.castella.engine.model.structure.Fixity;
import org.castella.engine.model.structure.LoadCase;
import org.castella.mappers.table.InlineTables;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.aggregator.ArgumentsAccessor;
import org.junit.jupiter.params.provider.CsvSource;

class RobotTablesTest {
    private static final String FORCES = "# Forces\nBar/Node/Case|FX (kN)|FY (kN)|FZ (kN)|MX (kNm)|MY (kNm)|MZ (kNm)\n";
    private static final String BEAM = """
                # Nodes
                Node|X (m)|Y (m)|Z (m)|Support code
                1|0|0|3|xxxfff
                2|6|0|3|fxxxff
                # Bars
                Bar|Node 1|Node 2|Section|Material|Gamma (Deg)
                1|1|2|IPE 300|S355|0
                """;

    /** Robot's FX is positive in compression, its MX acts on the start face, and its MZ stretches the +y side. */
    @Test
    void forcesTakeTheEnginesSignsAndTheirNodesPlace() {
        InlineTables read = InlineTables.read(BEAM + FORCES + "1/ 2/ 1|1|2|3|4|5|6\n1/ 1/ 1|0|0|0|0|0|0");
        assertThat(read.stations("1", "1"))
                .containsExactly(
                        new Station(0, InternalForces.ZERO),
                        new Station(6000, new InternalForces(-1e3, 2e3, 3e3, -4e6, 5e6, -6e6)));
    }

    @Test
    void nodesSupportsAndGammaAreRead() {
        InlineTables read = InlineTables.read(BEAM.replace("S355|0", "S355|90"));
        assertNear(read.structure().line(read.bar("1")).orElseThrow().end(), 6000, 0, 3000);
        assertThat(read.structure().supports())
                .containsEntry("1", Fixity.PINNED)
                .containsEntry("2", new Fixity(0, Fixity.RIGID, Fixity.RIGID, Fixity.RIGID, 0, 0));
        assertNear(read.axes("1").z(), 0, -1, 0);
    }

    @ParameterizedTest
    @CsvSource({"2/5, 1500", "0.33, 2000", "auto x=1.20, 1200"})
    void aPointIsACountAShareOrADistance(String point, double x) {
        String header = point.contains("x=") ? "Bar/Point (m)/Case" : "Bar/Point/Case";
        InlineTables read =
                InlineTables.read(BEAM + FORCES.replace("Bar/Node/Case", header) + "1/ " + point + "/ 1|1|0|0|0|0|0");
        assertThat(read.stations("1", "1").get(0).x()).isCloseTo(x, within(1e-6));
    }

    @Test
    void aPlaneFramesForcesAreTurnedIntoTheBarsAxes() {
        InlineTables read = InlineTables.read(
                BEAM.replace("S355|0", "S355|90") + "# F\nBar/Node/Case|FX (kN)|FZ (kN)|MY (kNm)\n1/ 1/ 1|0|3|5");
        assertThat(read.stations("1", "1").get(0).forces()).isEqualTo(new InternalForces(0, 3e3, 0, 0, 0, 5e6));
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
                Bar;      Node;   Section;     Material;  Case;       Nature;     dead;        Combinations;  Definition;  ULS
                Barra;    Nó;     Seção;       Material;  Caso;       Natureza;   permanente;  Combinações;   Definição;   ELU
                Barre;    Noeud;  Section;     Matériau;  Cas;        Nature;     permanente;  Combinaison;   Définition;  ELU
                Pręt;     Węzeł;  Przekrój;    Materiał;  Przypadek;  Natura;     stałe;       Kombinacja;    Definicja;   SGN
                Barra;    Nudo;   Sección;     Material;  Caso;       Naturaleza; permanente;  Combinación;   Definición;  ELU
                Asta;     Nodo;   Sezione;     Materiale; Condizione; Natura;     permanente;  Combinazione;  Definizione; SLU
                Stab;     Knoten; Querschnitt; Werkstoff; Lastfall;   Natur;      ständig;     Kombination;   Definition;  GZT
                Staaf;    Knoop;  Doorsnede;   Materiaal; Geval;      Aard;       blijvend;    Combinatie;    Definitie;   UGT
                Стержень; Узел;   Сечение;     Материал;  Нагружение; Характер;   постоянная;  Сочетания;     Определение; ПС1
                """)
    void headersAreKnownInEachLanguage(ArgumentsAccessor words) {
        InlineTables read = InlineTables.read(String.format(Locale.ROOT, """
                # Bars
                %1$s|%2$s 1|%2$s 2|%3$s|%4$s
                1|7|8|IPE 300|S355
                # Cases
                %5$s|%6$s
                1|%7$s
                # Combinations
                %8$s|Name|%9$s
                2 (C)|%10$s|1*1,35
                """, words.toArray()));
        assertThat(read.bar("1").nodes()).containsExactly("7", "8");
        assertThat(read.bar("1").section().depth()).isEqualTo(300);
        assertThat(read.bar("1").material().name()).isEqualTo("S355");
        assertThat(read.structure().cases()).extracting(LoadCase::nature).containsExactly(LoadCase.Nature.PERMANENT);
        assertThat(read.structure().combinations())
                .containsExactly(new Combination("2", LimitState.ULS, Map.of("1", 1.35)));
    }

    @Test
    void nestedCombinationsAreWrittenOutAndNonlinearOnesAreNotAddedUp() {
        InlineTables read = InlineTables.read(BEAM + FORCES + """
                1/ 1/ 1|1|0|0|0|0|0
                # Combinations
                Combinations|Name|Analysis type|Combination type|Definition
                4 (C)|a|Linear Combination|SLS|1+(2-3)*0.50
                5 (C)|b|Linear Combination|ULS|4*1.50
                6 (C)|c|Nonlin. Combination|ULS|1*1.35
                """);
        assertThat(read.structure().combinations())
                .containsExactly(
                        new Combination("4", LimitState.SLS, Map.of("1", 1.0, "2", 0.5, "3", -0.5)),
                        new Combination("5", LimitState.ULS, Map.of("1", 1.5, "2", 0.75, "3", -0.75)));
        assertThat(read.codes("1")).contains("combination-not-exported");
    }

    /** The properties are those of the IPE 300 in the makers' tables. */
    @ParameterizedTest
    @CsvSource({"IPE 300, ''", "Rafter, section-from-table"})
    void aSectionIsKnownByItsNameOrByItsDimensions(String name, String code) {
        InlineTables read = InlineTables.read(BEAM.replace("IPE 300", name)
                + "# Sections\nSection name|AX (cm2)|IY (cm4)|IZ (cm4)|HZ (cm)|HY (cm)|tw (mm)|tf (mm)|r (mm)\n" + name
                + "|53.8|8356|604|30|15|7.1|10.7|15");
        assertThat(read.bar("1").section())
                .isInstanceOfSatisfying(
                        ISection.class, shape -> assertThat(shape.tw()).isEqualTo(7.1));
        assertThat(String.join(" ", read.codes("1"))).isEqualTo(code);
    }

    @Test
    void aSectionThatIsWeakerThanItsNameIsContradicted() {
        InlineTables read = InlineTables.read(BEAM + "# Sections\nSection name|AX (cm2)|IY (cm4)\nIPE 300|42|7000");
        assertThat(read.codes("1")).containsExactly("section-differs", "section-contradicted");
    }

    @Test
    void aMaterialsValuesComeBeforeItsName() {
        Material steel = InlineTables.read(BEAM + "# M\nMaterial|E (GPa)|Re (MPa)\nS355|210|235")
                .bar("1")
                .material();
        assertThat(steel)
                .isInstanceOfSatisfying(
                        Steel.class, own -> assertThat(own.fy(10)).isEqualTo(235));
    }

    @Test
    void listedLoadsAreTurnedIntoTheBarsAxes() {
        InlineTables read = InlineTables.read(BEAM + FORCES + """
                1/ 1/ 1|0|0|0|0|0|0
                # Loads
                Case|Load type|List|Load values
                1|uniform load|1|PZ=-5,00(kN/m)
                1|bar force|1|FZ=-40(daN) X=0,25 relative
                """);
        List<StatedLoads.BarLoad> loads = read.forces("1").loads().byCase().getOrDefault("1", List.of());
        assertNear(((StatedLoads.Spread) loads.get(0)).start(), 0, 0, -5);
        StatedLoads.Point point = (StatedLoads.Point) loads.get(1);
        assertThat(point.x()).isEqualTo(1500);
        assertNear(point.force(), 0, 0, -400);
    }

    /** An IPE 300 weighs 42.2 kg/m. */
    @Test
    void selfWeightActsDownwards() {
        InlineTables read = InlineTables.read(
                BEAM + FORCES
                        + "1/ 1/ 1|0|0|0|0|0|0\n# Loads\nCase|Load type|List|Load values\n1|self-weight|1|PZ Negative Factor=1,00");
        StatedLoads.Spread load = (StatedLoads.Spread)
                read.forces("1").loads().byCase().getOrDefault("1", List.of()).get(0);
        assertThat(load.start().z()).isCloseTo(-42.2 * 9.81e-3, within(1e-3));
    }
}
