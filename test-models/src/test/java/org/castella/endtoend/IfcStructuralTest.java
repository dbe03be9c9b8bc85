package org.castella.endtoend;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.castella.engine.base.data.DataFile;
import org.castella.engine.base.note.Problems;
import org.castella.engine.model.forces.Component;
import org.castella.engine.model.structure.Bar;
import org.castella.engine.model.structure.Connections;
import org.castella.engine.model.structure.Structure;
import org.castella.engine.result.MemberResult;
import org.castella.engine.result.Results;
import org.castella.engine.result.Status;
import org.castella.generator.SmallFrameIfc;
import org.castella.mappers.InputFile;
import org.castella.mappers.ifc.IfcImporter;
import org.castella.mappers.ifc.source.VocabularyCheck;
import org.castella.mappers.vocabulary.Vocabulary;
import org.castella.plugin.job.Job;
import org.castella.testing.Outside;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** What IFC's structural analysis view can say is honoured, or leaves the members that it concerns incomplete. */
class IfcStructuralTest {
    private static final String APPROXIMATE = "ifc-model-approximate";
    private static final String UNREAD = "ifc-structural-unread";

    @TempDir
    Path folder;

    /** Each moment is in kNm, from statics. An IPE 300 weighs 0.414 kN/m. */
    @ParameterizedTest
    @CsvSource({
        // 25 × 6² / 8, and over the prop 2 × 3² / 8 / 1.035, where 1.035 is 1 + 3 EI / (G A_v L²)
        "ifc-two-analysis-models,             'B1 (Final, no prop)', Final,    112.5, 0.01",
        "ifc-two-analysis-models,             B1 (A),                Erection, 2.174, 0.01",
        "ifc-two-analysis-models,             B1 (A),                Final,    0,     0.001",
        // 0.414 × 6² / 8
        "ifc-coefficient-on-self-weight,      B1,                    C1,       1.865, 0.01",
        "ifc-self-weight-in-shared-placement, B1,                    SW,       1.865, 0.01",
        // Two spans of 6 and 3 m have 30 kNm over the support, and so 25² / 20 in the span, on rigid supports.
        "ifc-release-at-inner-connection,     B1,                    C1,       31.25, 0.4",
        "ifc-release-at-inner-connection,     C1,                    C1,       0,     0.4",
        // 100 × 0.15, and a little in second order
        "ifc-profile-position-offset,         B1,                    C1,       15,    0.5",
        // 10 × 6² / 8
        "ifc-coefficient-zero,                B1,                    C1,       45,    0.01",
        "ifc-plane-model,                     B1,                    C1,       45,    0.01",
        // 45 - 100 × 0.2, and a little in second order
        "ifc-eccentricity-numbers-only,       B1,                    C1,       25,    0.6",
        // (1.35 × 2 + 1.5 × 12) × 6² / 8
        "ifc-combination-described-services,  B1,                    C1,       93.15, 0.01"
    })
    void theMomentIsThatOfStatics(String file, String member, String combination, double moment, double tolerance) {
        assertThat(moment(Job.of(List.of(sample(file))).check(), member, combination))
                .isCloseTo(moment, within(tolerance));
    }

    @ParameterizedTest
    @CsvSource({
        "ifc-combination-described-services, B1, FAIL,       ifc-limit-state-assumed",
        "ifc-failure-condition-no-tension,   B1, INCOMPLETE, ifc-model-approximate",
        "ifc4-negative-spring,               B1, INCOMPLETE, ifc-model-approximate",
        "ifc-eccentricity-numbers-only,      B1, PASS,       ifc-eccentricity-sign",
        "ifc-coefficient-zero,               B1, PASS,       ifc-coefficient-zero"
    })
    void theVerdictComesWithItsReason(String file, String member, Status status, String code) {
        Results results = Job.of(List.of(sample(file))).check();
        assertThat(member(results, member).status()).isEqualTo(status);
        assertThat(codes(results, member)).contains(code);
    }

    /** 45 + 100 × 0.2, and a little in second order. */
    @Test
    void etabsMeasuresAnEccentricityTheOtherWay() throws IOException {
        String text = Files.readString(sample("ifc-eccentricity-numbers-only"))
                .replace("DATA;", "DATA;\n#900=IFCAPPLICATION($,'17','ETABS','ETABS');");
        assertThat(moment(check(text), "B1", "C1")).isCloseTo(65, within(1.6));
    }

    static Stream<Arguments> whatIsNotHonoured() {
        return Stream.of(
                change("an invented attribute", UNREAD, ifc -> ifc.change("A", "\\)$", ",'composite')")),
                change("an invented item", UNREAD, ifc -> ifc.change("A", "RIGID_JOINED_MEMBER", "DAMPER")),
                change("an invented entity", UNREAD, ifc -> ifc.add("IFCSTRUCTURALTENDON(@,'T',$,$,{A})")),
                change(
                        "an invented condition",
                        UNREAD,
                        ifc -> ifc.change("A A2", "\\$,\\$,\\$\\)$", ifc.add("IFCFRICTIONCONDITION($,0.3)") + ",$,$)")),
                change(
                        "a slip",
                        APPROXIMATE,
                        ifc -> ifc.change(
                                "A A2",
                                "\\$,\\$,\\$\\)$",
                                ifc.add("IFCSLIPPAGECONNECTIONCONDITION($,0.002,$,$)") + ",$,$)")),
                change(
                        "a strut that cannot pull",
                        APPROXIMATE,
                        ifc -> ifc.change("A", "RIGID_JOINED_MEMBER", "COMPRESSION_MEMBER")),
                change(
                        "a line support",
                        APPROXIMATE,
                        ifc -> ifc.name(
                                        "bed",
                                        ifc.add(
                                                "IFCSTRUCTURALCURVECONNECTION(@,$,$,$,{place},%s,%s,$)",
                                                ifc.shape("{A edge}"),
                                                ifc.add("IFCBOUNDARYEDGECONDITION($,$,$,1.E6,$,$,$)")))
                                .link("A", "bed", "$")),
                change(
                        "a warping restraint",
                        APPROXIMATE,
                        ifc -> ifc.change(
                                "A A1",
                                "\\$,\\$,\\$,\\$\\)$",
                                ifc.add("IFCBOUNDARYNODECONDITIONWARPING($,$,$,$,$,$,$,IFCBOOLEAN(.T.))") + ",$,$,$)")),
                change(
                        "a skew release",
                        APPROXIMATE,
                        ifc -> ifc.change(
                                "A A2",
                                "\\$,\\$,\\$,\\$\\)$",
                                ifc.condition("T,T,T,T,F,T") + ",$,$,"
                                        + ifc.add(
                                                "IFCAXIS2PLACEMENT3D(%s,%s,$)",
                                                ifc.point(0, 0, 0), ifc.add("IFCDIRECTION((0.,1.,1.))"))
                                        + ")")),
                change(
                        "a curve",
                        APPROXIMATE,
                        ifc -> ifc.change("A edge", "IFCEDGE", "IFCEDGECURVE")
                                .change("A edge", "\\)$", "," + ifc.add("IFCCIRCLE($,10.)") + ",.T.)")),
                change(
                        "a bimoment",
                        UNREAD,
                        ifc -> ifc.act(
                                "A1",
                                "IFCSTRUCTURALPOINTACTION(@,$,$,$,$,$,%s,.GLOBAL_COORDS.,$)",
                                ifc.add("IFCSTRUCTURALLOADSINGLEFORCEWARPING($,$,$,$,$,$,$,500.)"))),
                change(
                        "a settlement",
                        "load-not-carried",
                        ifc -> ifc.act(
                                "A1",
                                "IFCSTRUCTURALPOINTACTION(@,$,$,$,$,$,%s,.GLOBAL_COORDS.,$)",
                                ifc.add("IFCSTRUCTURALLOADSINGLEDISPLACEMENT($,$,$,-0.01,$,$,$)"))),
                change(
                        "a mechanism",
                        "analysis-refused",
                        ifc -> Stream.of("A1", "A2", "A3")
                                .forEach(node ->
                                        ifc.change(node, "#\\d+,\\$\\)$", ifc.condition("F,T,T,T,F,F") + ",$)"))),
                change("a member of no length", APPROXIMATE, ifc -> ifc.beam("Z", "A1", "A1")));
    }

    /** Beam A goes on into beam N; beam B stands apart. */
    @ParameterizedTest(name = "{0}")
    @MethodSource("whatIsNotHonoured")
    void onlyWhatDependsOnItIsIncomplete(String what, String code, Consumer<SmallFrameIfc> change) throws IOException {
        SmallFrameIfc ifc = twoStructures();
        change.accept(ifc);
        Results results = check(ifc.text());
        assertThat(member(results, "A").status()).isEqualTo(Status.INCOMPLETE);
        assertThat(codes(results, "A")).contains(code);
        if (!code.equals(UNREAD)) {
            assertThat(member(results, "N").status()).isEqualTo(Status.INCOMPLETE);
        }
        assertThat(member(results, "B").status()).isEqualTo(Status.PASS);
    }

    @Test
    void whatIsHarmlessLeavesNoNote() throws IOException {
        SmallFrameIfc ifc = twoStructures();
        ifc.change("A A2", "\\$,\\$,\\$\\)$", ifc.add("IFCSLIPPAGECONNECTIONCONDITION($,0.,$,$)") + ",0.2,$)");
        Results results = check(ifc.text());
        assertThat(results.status()).isEqualTo(Status.PASS);
        assertThat(codes(results, "A")).noneMatch(code -> code.startsWith("ifc-"));
    }

    @Test
    void everyAttributeOfTheSchemaIsListed() {
        Vocabulary vocabulary = Vocabulary.of("ifc");
        assertThat(DataFile.rows(VocabularyCheck.class, "attributes.txt", 4))
                .isNotEmpty()
                .allSatisfy(row -> assertThat(Pattern.compile("\\w+")
                                .matcher(row.get(2) + " " + row.get(3))
                                .results())
                        .allSatisfy(name -> assertThat(vocabulary.find(row.get(0), name.group()))
                                .as("%s.%s", row.get(0), name.group())
                                .isPresent()));
    }

    /** 4 × 6² / 8 if it is free of the prop, and else 4 × 3² / 8 / 1.035, with shear deformation. */
    @ParameterizedTest
    @CsvSource({"'T,T,F,T,T,T', 18, 0.01", "'T,T,T,T,F,T', 4.348, 0.01"})
    void aReleaseFromAnInnerSupportIsFollowed(String release, double moment, double tolerance) throws IOException {
        SmallFrameIfc ifc = new SmallFrameIfc().span("A", 0).spread("A", 4).node("P", 3, 0, 0, SmallFrameIfc.FIXED);
        ifc.link("A", "P", ifc.condition(release));
        assertThat(moment(check(ifc.text()), "A", "C")).isCloseTo(moment, within(tolerance));
    }

    /** The parent adds no second beam, which would halve the 4 × 6² / 8. */
    @Test
    void aVaryingMemberIsItsParts() throws IOException {
        SmallFrameIfc ifc = new SmallFrameIfc()
                .span("V", 0)
                .node("M", 3, 0, 0, "")
                .beam("A", "V1", "M")
                .beam("B", "M", "V2");
        ifc.spread("A", 4).spread("B", 4).change("V", "CURVEMEMBER", "CURVEMEMBERVARYING");
        ifc.add("IFCRELAGGREGATES(@,$,$,{V},({A},{B}))");
        Results results = check(ifc.text());
        assertThat(results.members()).extracting(MemberResult::name).containsExactly("A", "B");
        assertThat(moment(results, "A", "C")).isCloseTo(18, within(0.01));
    }

    /** Each of two beams takes 1 m of 2 kPa and of a 100 mm slab of 2500 kg/m³, and weighs 0.414 kN/m. */
    @Test
    void aSlabsLoadAndWeightReachItsBeams() throws IOException {
        SmallFrameIfc ifc = slab("IFCSTRUCTURALLOADPLANARFORCE($,$,$,-2000.)");
        ifc.change("G", "\\$\\)$", "(0.,0.,-1.))");
        Results results = check(ifc.text());
        assertThat(moment(results, "A", "C")).isCloseTo((2 + 2.4525 + 0.414) * 36 / 8, within(0.02));
        assertThat(member(results, "A").status()).isEqualTo(Status.PASS);
        assertThat(codes(results, "A")).contains("tributary-load");
    }

    @Test
    void aSlabLoadThatVariesIsNotCarried() throws IOException {
        Results results = check(slab("IFCSTRUCTURALLOADCONFIGURATION($,(),$)").text());
        assertThat(member(results, "A").status()).isEqualTo(Status.INCOMPLETE);
        assertThat(codes(results, "A")).contains("load-not-carried");
    }

    /** A joist of 2 m under 10 kN/m puts 10 kN on the middle of each beam, if it touches them: 10 × 6 / 4. */
    @ParameterizedTest
    @CsvSource({"0.3, 15, ifc-links-assumed", "0.4, 0, analysis-refused"})
    void aMemberWithNoJointBearsOnWhatItTouches(double height, double moment, String code) throws IOException {
        Results results = check(new SmallFrameIfc()
                .span("A", 0)
                .span("B", 2)
                .node("J1", 3, 0, height, "")
                .node("J2", 3, 2, height, "")
                .beam("J", "J1", "J2")
                .spread("J", 10)
                .text());
        assertThat(codes(results, "J")).contains(code);
        assertThat(moment(results, "A", "C")).isCloseTo(moment, within(0.05));
        assertThat(member(results, "A").status()).isEqualTo(moment > 0 ? Status.PASS : Status.INCOMPLETE);
    }

    /** Its supports hold it only across its plane. */
    @Test
    void aGrillageNeedsNoSupportsInItsPlane() throws IOException {
        SmallFrameIfc ifc =
                new SmallFrameIfc().node("1", 0, 0, 0, "F,F,T,T,F,F").node("2", 6, 0, 0, "F,F,T,T,F,F");
        ifc.beam("A", "1", "2")
                .spread("A", 4)
                .add("IFCSTRUCTURALANALYSISMODEL(@,'M',$,$,.OUT_PLANE_LOADING_2D.,$,({C}),$,{place})");
        assertThat(moment(check(ifc.text()), "A", "C")).isCloseTo(18, within(0.01));
    }

    @ParameterizedTest
    @CsvSource({
        "G,            FIRST_ORDER_THEORY,  PASS,       ifc-signs-found",
        "G,            SECOND_ORDER_THEORY, INCOMPLETE, ifc-results-missing",
        "Eigenmode 1,  USERDEFINED,         INCOMPLETE, ifc-modes-left-out"
    })
    void onlyLinearResultsOfLoadsAreAddedUp(String name, String theory, Status status, String code) throws IOException {
        SmallFrameIfc ifc = new SmallFrameIfc().span("A", 0).spread("A", 4);
        // The analysis would refuse this joint, but the results have it in them.
        ifc.change("A A2", "\\$,\\$,\\$\\)$", ifc.add("IFCFAILURECONNECTIONCONDITION($,0.,$,$,$,$,$)") + ",$,$)");
        String end = ifc.add("IFCSTRUCTURALLOADSINGLEFORCE($,0.,0.,12000.,0.,0.,0.)");
        String reaction = ifc.add(
                "IFCSTRUCTURALCURVEREACTION(@,$,$,$,$,$,%s,.LOCAL_COORDS.,.DISCRETE.)",
                ifc.add("IFCSTRUCTURALLOADCONFIGURATION($,(%s,%s),((0.),(6.)))", end, end));
        ifc.add("IFCRELCONNECTSSTRUCTURALACTIVITY(@,$,$,{A},%s)", reaction);
        ifc.add(
                "IFCRELASSIGNSTOGROUP(@,$,$,(%s),$,%s)",
                reaction, ifc.add("IFCSTRUCTURALRESULTGROUP(@,'%s',$,$,.%s.,{G},.T.)", name, theory));
        Results results = check(ifc.text());
        assertThat(member(results, "A").status()).isEqualTo(status);
        assertThat(codes(results, "A")).contains(code);
    }

    /** The factors and the load groups are read from the file's text. */
    @Test
    void axisVmsCombinationsAndPurlinsAreRead() throws IOException {
        Structure frame = new IfcImporter()
                .read(List.of(InputFile.of(Outside.shared("files/ifc/axisvm12_steel_frame.ifc"))), new Problems())
                .structure();
        assertThat(frame.combinations().get(0).factors())
                .isEqualTo(Map.of("Eigengewicht", 1.0, "Linienlast Rechteck", 1.0, "Knotenlasten", 1.5));
        assertThat(frame.combinations()).anyMatch(one -> one.factors().getOrDefault("FL", 0.0) == 1.5);
        assertThat(new Connections(frame).reachedFrom(frame.supports().keySet()))
                .containsAll(frame.bars().values().stream().flatMap(Bar::nodes).toList());
    }

    private static Arguments change(String what, String code, Consumer<SmallFrameIfc> change) {
        return Arguments.of(what, code, change);
    }

    private static SmallFrameIfc twoStructures() {
        return new SmallFrameIfc()
                .span("A", 0)
                .node("A3", 9, 0, 0, SmallFrameIfc.ROLLER)
                .beam("N", "A2", "A3")
                .span("B", 5)
                .spread("A", 4)
                .spread("B", 4);
    }

    private static SmallFrameIfc slab(String load) {
        SmallFrameIfc ifc = new SmallFrameIfc().span("A", 0).span("B", 2);
        ifc.name(
                "S",
                ifc.add(
                        "IFCSTRUCTURALSURFACEMEMBER(@,'S',$,$,{place},%s,.SHELL.,0.1)",
                        ifc.face(0, 0, 0, 6, 0, 0, 6, 2, 0, 0, 2, 0)));
        ifc.add("IFCRELASSOCIATESMATERIAL(@,$,$,({S}),%s)", ifc.add("IFCMATERIAL('C30/37',$,'Concrete')"));
        return ifc.act(
                "S",
                "IFCSTRUCTURALSURFACEACTION(@,$,$,$,$,$,%s,.GLOBAL_COORDS.,$,.TRUE_LENGTH.,.CONST.)",
                ifc.add(load));
    }

    private Results check(String text) throws IOException {
        return Job.of(List.of(Files.writeString(folder.resolve("model.ifc"), text)))
                .check();
    }

    private static Path sample(String name) {
        return Outside.root().resolve("test-models/cases/files/" + name + ".ifc");
    }

    private static MemberResult member(Results results, String name) {
        return results.member(name).orElseThrow();
    }

    /** The member's own, and the model's. */
    private static List<String> codes(Results results, String name) {
        return Stream.concat(member(results, name).notes().stream(), results.notes().stream())
                .map(note -> note.kind().code())
                .toList();
    }

    /** The largest, in kNm. */
    private static double moment(Results results, String name, String combination) {
        return member(results, name).loadings().stream()
                .filter(loading -> loading.combination().equals(combination))
                .mapToDouble(
                        loading -> Math.abs(loading.diagram().peak(Component.MY).value()) / 1e6)
                .max()
                .orElse(0);
    }
}
