package org.castella.mappers.submodel;

import static org.castella.mappers.submodel.WrittenValues.plain;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.castella.engine.model.material.Material;
import org.castella.engine.model.section.Section;
import org.castella.engine.model.section.SectionProperties;
import org.castella.engine.model.section.catalogue.Sections;
import org.castella.engine.model.structure.Bar;
import org.castella.engine.model.structure.Combination;
import org.castella.engine.model.structure.Fixity;
import org.castella.engine.model.structure.Load;
import org.castella.engine.model.structure.LoadCase;
import org.castella.engine.model.structure.Structure;
import org.castella.engine.model.structure.Vector3;
import org.castella.engine.tasks.submodel.Submodel;
import org.castella.mappers.Product;

/** Writes a sub-model as Robot's text file (.str), in English, in m and kN. */
final class StrSubmodel {

    private static final List<String> SPRINGS = List.of("KX", "KY", "KZ", "HX", "HY", "HZ");
    private static final Pattern IN_ROBOTS_DATABASE = Pattern.compile("(IPE|HE[ABM]) \\d+");

    private final Structure structure;
    private final Submodel.Numbering numbers;
    private final SectionsInUse inUse;
    private final boolean plane;
    private final List<String> lines = new ArrayList<>();

    StrSubmodel(Submodel submodel) {
        structure = submodel.structure();
        numbers = submodel.numbers();
        inUse = new SectionsInUse(structure);
        plane = structure.plane() == Structure.Plane.XZ;
    }

    String text() {
        Collections.addAll(
                lines,
                "ROBOT97",
                "; Vierendeel sub-model by " + Product.NAME + " " + Product.VERSION + ". The schedule names each bar.",
                plane ? "FRAme PLAne" : "FRAme SPAce",
                "NUMbering DIScontinuous",
                "NODes " + structure.nodes().size() + "  ELEments "
                        + structure.bars().size(),
                "UNIts",
                "LENgth=m Force=kN",
                "NODes");
        structure
                .nodes()
                .forEach((name, at) -> lines.add(numbers.node(name) + " " + plain(at.x() / 1e3)
                        + (plane ? "" : " " + plain(at.y() / 1e3)) + " "
                        + plain(at.z() / 1e3)));
        lines.add("ELEments");
        for (Bar bar : structure.bars().values()) {
            lines.add("; " + safe(bar.name()));
            lines.add(numbers.bar(bar.name()) + " " + numbers.node(bar.start().node()) + " "
                    + numbers.node(bar.end().node()));
        }
        properties();
        lines.add("SUPports");
        structure.supports().forEach((node, fixity) -> {
            if (movements().anyMatch(i -> fixity.toArray()[i] > 0)) {
                lines.add(numbers.node(node) + freed(fixity));
            }
        });
        releases();
        loads();
        lines.add("END");
        return String.join("\r\n", lines) + "\r\n";
    }

    private void properties() {
        lines.add("PROperties");
        inUse.materials().forEach((material, name) -> {
            lines.add("E=" + plain(material.elasticModulus() * 1e3) + " NI="
                    + plain(WrittenValues.poisson(material)) + " RO="
                    + plain(material.density() * Material.GRAVITY / 1e3) + " LX="
                    + plain(material.thermalExpansion()) + " G="
                    + plain(material.shearModulus() * 1e3) + " NAMe=\"" + safe(name) + "\"");
            structure.bars().values().stream()
                    .filter(bar -> bar.material().equals(material))
                    .forEach(bar -> lines.add(numbers.bar(bar.name()) + " " + section(bar)));
        });
        for (Bar bar : structure.bars().values()) {
            double gamma = WrittenValues.gamma(bar);
            if (gamma != 0) {
                lines.add(numbers.bar(bar.name()) + " GAmma=" + plain(gamma));
            }
        }
    }

    private String section(Bar bar) {
        Section section = bar.section();
        if (IN_ROBOTS_DATABASE.matcher(section.name()).matches()
                && Sections.find(section.name()).equals(Optional.of(section))) {
            return section.name();
        }
        SectionProperties p = section.properties();
        return "AX=" + plain(p.area() / 1e6)
                + (p.shearAreaZ() > 0
                        ? " AY=" + plain(p.shearAreaY() / 1e6) + " AZ=" + plain(p.shearAreaZ() / 1e6)
                        : "")
                + " IX=" + plain(p.it() / 1e12) + " IY=" + plain(p.iy() / 1e12) + " IZ="
                + plain(p.iz() / 1e12) + " NAMe=\"" + safe(inUse.sectionOf(bar)) + "\"";
    }

    private void releases() {
        List<String> released = structure.bars().values().stream()
                .filter(bar -> !(freed(bar.start().fixity()) + freed(bar.end().fixity())).isEmpty())
                .map(bar -> "ELEments " + numbers.bar(bar.name()) + release(" ORIgin", bar.start())
                        + release(" END", bar.end()))
                .toList();
        if (!released.isEmpty()) {
            lines.add("RELeases");
            lines.addAll(released);
        }
    }

    private IntStream movements() {
        return plane ? IntStream.of(0, 2, 4) : IntStream.range(0, 6);
    }

    private String release(String word, Bar.End end) {
        return freed(end.fixity()).isEmpty() ? "" : word + freed(end.fixity());
    }

    /** The file lists the directions that are not rigid. */
    private String freed(Fixity fixity) {
        double[] six = fixity.toArray();
        return movements()
                .filter(i -> six[i] != Fixity.RIGID)
                .mapToObj(i -> " " + WrittenValues.MOVEMENTS.get(i)
                        + (six[i] == 0 ? "" : " " + SPRINGS.get(i) + "=" + plain(i < 3 ? six[i] : six[i] / 1e6)))
                .collect(Collectors.joining());
    }

    private void loads() {
        if (!structure.cases().isEmpty()) {
            lines.add("LOAds");
        }
        for (LoadCase loadCase : structure.cases()) {
            lines.add("CASe # " + numbers.loadCase(loadCase.name()) + " " + safe(loadCase.name()));
            List<String> onNodes = new ArrayList<>(List.of("NODes"));
            List<String> onBars = new ArrayList<>(List.of("ELEments"));
            for (Load load : structure.loads().stream()
                    .filter(each -> each.loadCase().equals(loadCase.name()))
                    .toList()) {
                if (load instanceof Load.Nodal nodal) {
                    onNodes.add(numbers.node(nodal.node())
                            + values("F", nodal.force(), 1e3)
                            + values("C", nodal.moment(), 1e6));
                } else if (load instanceof Load.Point point) {
                    onBars.add(numbers.bar(point.bar()) + " X=" + plain(point.x() / 1e3)
                            + values("F", point.force(), 1e3) + values("C", point.moment(), 1e6));
                } else if (load instanceof Load.Spread spread) {
                    spread(spread, onBars);
                } else if (load instanceof Load.Temperature heat) {
                    onBars.add(numbers.bar(heat.bar()) + " TX=" + plain(heat.rise()));
                }
            }
            Stream.of(onNodes, onBars).filter(block -> block.size() > 1).forEach(lines::addAll);
        }
        for (Combination combination : structure.combinations()) {
            String kind = combination.limitState().name();
            lines.add("COMbination # " + numbers.combination(combination.name()) + " "
                    + (combination.name().startsWith(kind) ? "" : kind + " ") + safe(combination.name()));
            combination.factors().forEach((name, factor) -> lines.add(numbers.loadCase(name) + " " + plain(factor)));
        }
    }

    private void spread(Load.Spread load, List<String> block) {
        boolean whole = WrittenValues.isUniformOverBar(structure, load);
        for (GlobalAxis axis : GlobalAxis.values()) {
            String start = " P" + axis + "=" + plain(axis.of(load.start()));
            if (axis.carries(load)) {
                block.add(numbers.bar(load.bar())
                        + (whole
                                ? start
                                : " X=" + plain(load.from() / 1e3) + start + " TILl X="
                                        + plain(load.to() / 1e3) + " P" + axis + "="
                                        + plain(axis.of(load.end()))));
            }
        }
    }

    private static String values(String letter, Vector3 load, double unit) {
        return Arrays.stream(GlobalAxis.values())
                .filter(axis -> axis.of(load) != 0)
                .map(axis -> " " + letter + axis + "=" + plain(axis.of(load) / unit))
                .collect(Collectors.joining());
    }

    /** The format has no escapes: quotes, separators and a trailing underscore all mean something. */
    private static String safe(String name) {
        return name.replaceAll("[^A-Za-z0-9 .+-]", "-");
    }
}
