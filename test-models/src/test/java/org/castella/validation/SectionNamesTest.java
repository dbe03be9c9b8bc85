package org.castella.validation;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.castella.engine.base.trace.Numbers;
import org.castella.engine.model.section.Section;
import org.castella.engine.model.section.catalogue.SectionName;
import org.castella.engine.model.section.catalogue.Sections;
import org.castella.manual.Markdown;
import org.castella.testing.Outside;

/** The names of sections that programs' libraries use, and what each is taken for. */
class SectionNamesTest extends Study {
    /** Shape; depth and width in mm; area in cm²; the names that mean it. Any other name must stay unknown. */
    private static final String MEANT = """
            ISection;400;180;84.5;IPE 400,IPE400,IPE 400_1,IPE400 - S355,IPE 400 ¦ Euronorm
            ISection;400;180;84.5;IPE 400 ACB,ACB IPE 400,IPE 400 cell,IPE 400 (cast)
            ISection;397;180;73.1;IPEA 400,IPE A 400,IPE 400 A
            ISection;404;182;96.4;IPEO 400,IPE O 400,IPE 400 O
            ISection;408;182;107;IPE 400 V
            ISection;196.4;100;22.9;IPE AA 200
            ISection;753;265;188;IPE 750x147
            ISection;300;125;69;IPN 300,INP 300,I 300
            Channel;200;75;32.2;UPN 200
            Channel;200;80;29;UPE 200
            Channel;200;75;32;UAP 200
            ISection;290;300;112.5;HEA 300,HE300A
            ISection;283;300;88.9;HE 300 AA,HEAA 300
            ISection;300;300;149.1;HEB300
            ISection;100;100;26;HE100B
            ISection;340;310;303.1;HEM 300
            ISection;320;305;225.1;HEC 300
            ISection;1016;303;500;HE 1000x393
            ISection;1008;402;524;HL 1000 M
            ISection;393;399;366;HD 400x287,HD400*287
            ISection;307.9;310.7;140;HP 305x110,UBP 305x305x110
            ISection;299.7;304.8;100;HP 12x53
            ISection;453.4;189.9;85.5;UB 457x191x67,UKB 457x191x67,UKB457X191X67,UB457*191*67,457x191x67UB,457x191x67 UKB
            ISection;254.1;254.6;93.1;UKC 254x254x73
            Channel;200;90;37.9;PFC 200x90x30,UKPFC 200x90x30
            Angle;100;100;19.2;L 100x100x10,CAE 100x10,LR 100x100x10
            Angle;120;120;27.5;EQA 120x12
            Angle;101.6;101.6;24.2;L4X4X1/2
            ISection;403;177;68.2;W16X36,W 16x36,W410X53
            ISection;254;102;28.5;W 250x22.3,W250X22,3
            ISection;310;165;49.4;W310X38.7
            ISection;1118;405;635;W44X335
            ISection;148;100;16.3;W6X8.5
            ISection;304.8;129;66;S12X35
            ISection;304.8;78;22.4;M12X11.8
            Channel;254;69.6;37.9;C10X20
            Channel;304.8;93.2;58.8;MC12X31
            TeeSection;201.4;177.5;34.1;WT8X18
            RectangularTube;203.2;203.2;84.4;HSS8X8X1/2,HSSQ 8x8x0.5
            RectangularTube;203.2;101.6;33.8;HSS8X4X.250
            RectangularTube;203.2;203.2;67.1;HSS203.2X203.2X9.5
            CircularTube;168.3;168.3;33.5;HSS6.625X0.280,Pipe6STD
            CircularTube;168.3;168.3;32.1;CHS 168.3x6.3,CHS168.3/6.3,CHSH 168.3x6.3,TRON 168x6.3,TRON 168.3x6.3,RO 168.3x6.3
            CircularTube;168.3;168.3;30.6;CFCHS168.3x6
            CircularTube;168.3;168.3;20.6;TUBO-D168.3X4
            RectangularTube;100;100;18.4;SHS 100x5,SHS 100x100x5,SHSC 100x100x5,SHSCF(Hy)100/100/5.0,TCAR 100x5,RK 100x100x5,QRO 100x5,K100/100/5
            RectangularTube;100;100;18.7;SHSH 100x100x5
            RectangularTube;200;100;35.8;RHSH 200x100x6.3
            RectangularTube;100;200;33.6;RHS 100x200x6
            RectangularTube;200;100;33.6;CFRHS200X100X6,TREC 200x100x6,RP 200x100x6,RRO 200x100x6,TUBO200X100X6
            RectangularTube;450;200;126;B450x200x10x10
            ISection;403;178;68.9;410UB53.7
            ISection;327;311;201;310UC158
            ISection;155;75;23;150UB18.0
            Channel;200;75;29.2;200PFC
            ISection;692;250;146;700WB115
            ISection;300;140;58.6;ISMB 300
            ISection;600;210;126.7;ISLB600
            Channel;200;75;28.5;ISMC 200
            ISection;400;180;84.5;NPB 400x180x66
            Channel;200;76;23.4;20П
            ISection;400;200;83.4;HN400X200X8X13
            ISection;300;300;118.5;HW300X300
            ISection;400;200;81.92;H400x200x8x13,H-400x200x8x13,HI400-8-13*200,WI400-8-13X200
            ISection;600;200;94.08;IS 600x200x8x12
            TeeSection;150;150;26.9;MIPE 300,1/2 IPE 300,IPET 300
            """;

    private record Meant(String shape, double depth, double width, double area) {
        boolean is(Section section) {
            double ratio = section.properties().area() / 100 / area;
            return section.getClass().getSimpleName().equals(shape)
                    && Math.abs(section.depth() - depth) <= 1
                    && Math.abs(section.width() - width) <= 1
                    && ratio >= 0.97
                    && ratio <= 1.01;
        }
    }

    @Override
    protected String title() {
        return "Names of sections";
    }

    @Override
    protected String method() {
        return """
                A survey of 130 names as the libraries of Robot, Tekla, SCIA, ETABS and others spell them. A name is taken wrongly if its shape is not the one meant, \
                its depth or width is more than 1 mm off, or its area is more than 1 % too high or 3 % too low. What each name means is model-labelled, from recall of the \
                makers' tables and from closed forms; a tube has the corners of EN 10219-2, which take 3 % off the published area of HSS8X8X1/2. Names that are ambiguous, haunched or built up must stay unknown.
                """;
    }

    @Override
    protected List<Row> rows() throws IOException {
        Map<String, Meant> meant = new HashMap<>();
        MEANT.lines().map(line -> line.split(";", -1)).forEach(cells -> {
            for (String name : cells[4].split(",(?!\\d$)", -1)) {
                meant.put(
                        name,
                        new Meant(
                                cells[0],
                                Double.parseDouble(cells[1]),
                                Double.parseDouble(cells[2]),
                                Double.parseDouble(cells[3])));
            }
        });
        List<String> known =
                names().stream().filter(name -> Sections.find(name).isPresent()).toList();
        long wrong = known.stream()
                .filter(name -> {
                    Meant expected = meant.get(name);
                    return expected == null || !expected.is(Sections.findOrOther(name));
                })
                .count();
        return List.of(
                Row.between("Names that give a section", known.size(), 110, names().size()),
                Row.between(
                        "Of those, names that leave the member incomplete until its openings are given",
                        (double) known.stream()
                                .filter(SectionNamesTest::needsOpenings)
                                .count(),
                        4,
                        4),
                Row.between("Names taken wrongly", (double) wrong, 0, 0));
    }

    @Override
    protected String appendix(Path images) throws IOException {
        return Markdown.table(
                List.of("Taken for", "Names"),
                names().stream()
                        .collect(Collectors.groupingBy(
                                SectionNamesTest::takenFor, LinkedHashMap::new, Collectors.joining("`, `", "`", "`")))
                        .entrySet()
                        .stream()
                        .map(taken -> List.of(taken.getKey(), taken.getValue())));
    }

    private static String takenFor(String name) {
        return Sections.find(name)
                .map(section -> section.name() + ", "
                        + Numbers.text(section.properties().area() / 100) + " cm²"
                        + (needsOpenings(name) ? ", once its openings are given" : ""))
                .orElse("unknown");
    }

    private static boolean needsOpenings(String name) {
        return SectionName.read(name).meanings().containsKey(SectionName.Meaning.OPENINGS);
    }

    private static List<String> names() throws IOException {
        return Files.readAllLines(Outside.shared("cases/files/names-survey.csv")).stream()
                .filter(line -> line.startsWith("s:"))
                .map(line -> line.substring(2, line.indexOf(';')))
                .distinct()
                .toList();
    }
}
