package org.castella.mappers.submodel.schedule;

import java.io.IOException;
import java.io.OutputStream;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.function.DoublePredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.castella.engine.base.settings.Setting;
import org.castella.engine.base.settings.Settings;
import org.castella.engine.mechanics.vierendeel.ModelKind;
import org.castella.engine.model.section.Angle;
import org.castella.engine.model.section.Channel;
import org.castella.engine.model.section.CircularTube;
import org.castella.engine.model.section.DoubleAngle;
import org.castella.engine.model.section.FlatBar;
import org.castella.engine.model.section.ISection;
import org.castella.engine.model.section.OtherSection;
import org.castella.engine.model.section.RoundBar;
import org.castella.engine.model.section.Section;
import org.castella.engine.model.section.SectionProperties;
import org.castella.engine.model.section.TeeSection;
import org.castella.engine.model.structure.Bar;
import org.castella.engine.model.structure.Fixity;
import org.castella.engine.model.structure.Load;
import org.castella.engine.model.structure.Structure;
import org.castella.engine.model.structure.Vector3;
import org.castella.engine.tasks.check.Checker;
import org.castella.engine.tasks.submodel.Submodel;
import org.castella.exchange.xlsx.Xlsx;
import org.castella.exchange.xlsx.content.TableSheet;
import org.castella.mappers.submodel.GlobalAxis;
import org.castella.mappers.submodel.SectionsInUse;
import org.castella.mappers.submodel.WrittenValues;

/**
 * Writes the schedule. It lists the sub-model's nodes, bars, sections and loads for pasting into another program, and
 * all that is needed to check the forces that come back.
 */
public final class ScheduleWriter {

    private final Submodel submodel;
    private final Structure structure;
    private final Submodel.Numbering numbers;
    private final SectionsInUse inUse;
    private final ScheduleDraft sheets = new ScheduleDraft();

    private ScheduleWriter(Submodel submodel) {
        this.submodel = submodel;
        structure = submodel.structure();
        numbers = submodel.numbers();
        inUse = new SectionsInUse(structure);
    }

    public static String fileName(String name) {
        return name + ".schedule.xlsx";
    }

    public static void write(Submodel submodel, OutputStream out) throws IOException {
        Xlsx.write(new ScheduleWriter(submodel).sheets(), out);
    }

    private List<TableSheet> sheets() {
        bars();
        structure
                .nodes()
                .forEach((name, at) -> sheets.add(
                        ScheduleTable.NODES,
                        numbers.node(name),
                        name,
                        at.x() / 1e3,
                        at.y() / 1e3,
                        at.z() / 1e3,
                        structure.supports().containsKey(name)
                                ? movements(structure.supports().get(name), stiffness -> stiffness > 0)
                                : ""));
        inUse.sections().forEach((stock, name) -> {
            SectionProperties p = stock.section().properties();
            sheets.add(
                    ScheduleTable.SECTIONS,
                    name,
                    shape(stock.section()),
                    p.area() / 1e2,
                    p.shearAreaY() / 1e2,
                    p.shearAreaZ() / 1e2,
                    p.it() / 1e4,
                    p.iy() / 1e4,
                    p.iz() / 1e4);
        });
        inUse.materials()
                .forEach((material, name) -> sheets.add(
                        ScheduleTable.MATERIALS,
                        name,
                        material.elasticModulus(),
                        material.shearModulus(),
                        material.density()));
        structure
                .cases()
                .forEach(loadCase -> sheets.add(
                        ScheduleTable.CASES,
                        numbers.loadCase(loadCase.name()),
                        loadCase.name(),
                        Setting.word(loadCase.nature())));
        structure
                .combinations()
                .forEach(combination -> combination
                        .factors()
                        .forEach((name, factor) -> sheets.add(
                                ScheduleTable.COMBINATIONS,
                                numbers.combination(combination.name()),
                                combination.name(),
                                combination.limitState(),
                                numbers.loadCase(name),
                                factor)));
        structure.loads().forEach(this::load);
        submodel.members().forEach(new MemberRowsWriter(sheets)::write);
        Settings settings = submodel.settings();
        for (Setting setting : Checker.STANDARD.settings()) {
            if (settings.isChosen(setting) || setting.equals(ModelKind.SETTING)) {
                sheets.add(
                        ScheduleTable.SETTINGS,
                        setting.key(),
                        setting instanceof Setting.Quantity quantity
                                ? (Object) quantity.unit().shown(settings.get(quantity))
                                : settings.text(setting));
            }
        }
        return sheets.done();
    }

    private void bars() {
        Map<String, Submodel.Part> parts =
                submodel.parts().stream().collect(Collectors.toMap(Submodel.Part::bar, part -> part));
        for (Bar bar : structure.bars().values()) {
            Submodel.Part part = parts.get(bar.name());
            sheets.add(
                    ScheduleTable.BARS,
                    numbers.bar(bar.name()),
                    bar.name(),
                    numbers.node(bar.start().node()),
                    numbers.node(bar.end().node()),
                    inUse.sectionOf(bar),
                    inUse.name(bar.material()),
                    WrittenValues.gamma(bar),
                    movements(bar.start().fixity(), stiffness -> stiffness < Fixity.RIGID),
                    movements(bar.end().fixity(), stiffness -> stiffness < Fixity.RIGID),
                    part == null
                            ? List.of("frame")
                            : List.of(
                                    Setting.word(part.role()),
                                    part.member(),
                                    part.element(),
                                    Math.rint(part.from() * 1e3) / 1e3,
                                    Math.rint(part.to() * 1e3) / 1e3));
        }
    }

    private static String movements(Fixity fixity, DoublePredicate listed) {
        double[] six = fixity.toArray();
        return IntStream.range(0, 6)
                .filter(i -> listed.test(six[i]))
                .mapToObj(i -> WrittenValues.MOVEMENTS.get(i)
                        + (six[i] == 0 || six[i] == Fixity.RIGID
                                ? ""
                                : "=" + WrittenValues.plain(i < 3 ? six[i] : six[i] / 1e6)
                                        + (i < 3 ? " kN/m" : " kNm/rad")))
                .collect(Collectors.joining(" "));
    }

    private static List<?> shape(Section section) {
        if (section instanceof TeeSection tee) {
            return List.of("T", tee.depth(), tee.b(), tee.tw(), tee.tf(), tee.r(), "", "");
        }
        if (section instanceof ISection i) {
            return List.of(
                    "I",
                    i.depth(),
                    i.top().b(),
                    WrittenValues.web(i),
                    i.top().tf(),
                    i.top().r(),
                    i.bottom().b(),
                    i.bottom().tf());
        }
        if (section instanceof Channel channel) {
            return List.of("channel", channel.h(), channel.b(), channel.tw(), channel.tf(), channel.r(), "", "");
        }
        if (section instanceof Angle angle) {
            return List.of("angle", angle.h(), angle.b(), angle.t(), angle.t(), angle.r(), "", "");
        }
        if (section instanceof DoubleAngle pair) {
            return List.of(
                    "double angle",
                    pair.depth(),
                    pair.width(),
                    pair.thickness(),
                    pair.thickness(),
                    pair.angle().r(),
                    "",
                    "");
        }
        if (section instanceof RoundBar rod) {
            return List.of("rod", rod.diameter(), rod.diameter(), Collections.nCopies(5, ""));
        }
        if (section instanceof OtherSection) {
            return List.of("other", Collections.nCopies(7, ""));
        }
        return List.of(
                section instanceof FlatBar ? "rectangle" : section instanceof CircularTube ? "tube" : "box",
                section.depth(),
                section.width(),
                section instanceof FlatBar ? Double.NaN : section.thickness(),
                "",
                "",
                "",
                "");
    }

    private void load(Load load) {
        int number = numbers.loadCase(load.loadCase());
        if (load instanceof Load.Temperature heat) {
            sheets.add(ScheduleTable.LOADS, number, "temperature", numbers.bar(heat.bar()), "TX", heat.rise(), "", "K");
        }
        for (GlobalAxis axis : GlobalAxis.values()) {
            if (load instanceof Load.Nodal nodal) {
                point(
                        List.of(number, "on node", numbers.node(nodal.node())),
                        axis,
                        nodal.force(),
                        nodal.moment(),
                        Double.NaN);
            } else if (load instanceof Load.Point point) {
                point(
                        List.of(number, "on bar", numbers.bar(point.bar())),
                        axis,
                        point.force(),
                        point.moment(),
                        point.x());
            } else if (load instanceof Load.Spread spread && axis.carries(spread)) {
                sheets.add(
                        ScheduleTable.LOADS,
                        number,
                        "along bar",
                        numbers.bar(spread.bar()),
                        "P" + axis,
                        axis.of(spread.start()),
                        axis.of(spread.end()),
                        "kN/m",
                        spread.from() / 1e3,
                        spread.to() / 1e3);
            }
        }
    }

    private void point(List<?> where, GlobalAxis axis, Vector3 force, Vector3 moment, double x) {
        if (axis.of(force) != 0) {
            sheets.add(ScheduleTable.LOADS, where, "F" + axis, axis.of(force) / 1e3, "", "kN", x / 1e3);
        }
        if (axis.of(moment) != 0) {
            sheets.add(ScheduleTable.LOADS, where, "M" + axis, axis.of(moment) / 1e6, "", "kNm", x / 1e3);
        }
    }
}
