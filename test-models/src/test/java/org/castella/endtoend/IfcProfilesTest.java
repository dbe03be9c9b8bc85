package org.castella.endtoend;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import org.castella.testing.Cli;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Loads from a project file are questioned when the IFC profile does not stand the usual way up. */
class IfcProfilesTest {
    private static final String EXTRUDED = "#21=IFCEXTRUDEDAREASOLID(#20,$,#2,4000.);";

    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "IFCTSHAPEPROFILEDEF(.AREA.,$,#19,100.,100.,10.,10.,$,$,$,$,$) | 1.,0. | ''",
                "IFCTSHAPEPROFILEDEF(.AREA.,$,#19,100.,100.,10.,10.,$,$,$,$,$) | -1.,0. | match-conflict",
                "IFCISHAPEPROFILEDEF(.AREA.,$,#19,100.,200.,6.,9.,$,$,$) | 0.,1. | models-differ"
            })
    void loadsOnATeeThatIsUpsideDownOrAWebThatLiesFlatAreQuestioned(String profile, String x, String code)
            throws IOException {
        Path model = write("#17=IFCCARTESIANPOINT((0.,0.));#18=IFCDIRECTION((" + x
                + "));#19=IFCAXIS2PLACEMENT2D(#17,#18);#20=" + profile + ";" + EXTRUDED);
        Cli cli = Cli.checkProject(folder, """
                members: [{name: B1, loads: [{case: G, uniform: 1}]}]
                combinations: [{name: ULS1, type: ULS, factors: {G: 1}}]
                """, model);
        assertThat(cli.noteCodes("B1").stream()
                        .filter(List.of("match-conflict", "models-differ")::contains)
                        .collect(Collectors.joining()))
                .isEqualTo(code);
    }

    /** A beam along X whose body is #21, with the profile's y upwards. */
    private Path write(String solid) throws IOException {
        return Files.writeString(folder.resolve("a.ifc"), """
                ISO-10303-21;HEADER;FILE_SCHEMA(('IFC4'));ENDSEC;DATA;
                #1=IFCCARTESIANPOINT((0.,0.,0.));#2=IFCDIRECTION((0.,0.,1.));#3=IFCDIRECTION((1.,0.,0.));#4=IFCDIRECTION((0.,1.,0.));
                #5=IFCAXIS2PLACEMENT3D(#1,#3,#4);#6=IFCLOCALPLACEMENT($,#5);
                #7=IFCSIUNIT(*,.LENGTHUNIT.,.MILLI.,.METRE.);#8=IFCUNITASSIGNMENT((#7));#9=IFCPROJECT('p',$,'P',$,$,$,$,$,#8);
                %s
                #22=IFCSHAPEREPRESENTATION($,'Body','SweptSolid',(#21));#23=IFCPRODUCTDEFINITIONSHAPE($,$,(#22));
                #24=IFCBEAM('b',$,'B1',$,'Beam',#6,#23,$,$);
                #25=IFCMATERIAL('Stahl S355',$,$);#26=IFCRELASSOCIATESMATERIAL('m',$,$,$,(#24),#25);
                ENDSEC;END-ISO-10303-21;
                """.formatted(solid));
    }
}
