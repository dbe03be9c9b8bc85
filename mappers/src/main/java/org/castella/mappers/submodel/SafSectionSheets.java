package org.castella.mappers.submodel;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.castella.engine.model.material.Grades;
import org.castella.engine.model.material.Material;
import org.castella.engine.model.material.OtherMaterial;
import org.castella.engine.model.material.Steel;
import org.castella.engine.model.section.Angle;
import org.castella.engine.model.section.Channel;
import org.castella.engine.model.section.CircularTube;
import org.castella.engine.model.section.DoubleAngle;
import org.castella.engine.model.section.FlangeSlope;
import org.castella.engine.model.section.FlatBar;
import org.castella.engine.model.section.ISection;
import org.castella.engine.model.section.RectangularTube;
import org.castella.engine.model.section.RoundBar;
import org.castella.engine.model.section.Section;
import org.castella.engine.model.section.SectionProperties;
import org.castella.engine.model.section.TeeSection;
import org.castella.engine.model.section.catalogue.Sections;

/** The materials and cross-sections of a SAF workbook. */
record SafSectionSheets(SectionsInUse inUse) {
    private static final int I_FORM = 1;
    private static final int CHANNEL_FORM = 5;

    /** The form code of a profile whose form is not known. */
    private static final int PROVISIONAL_FORM = 0;

    SheetDraft materials() {
        SheetDraft sheet = new SheetDraft(
                "StructuralMaterial",
                "Name|Type|Subtype|Quality|Unit mass [kg/m3]|E modulus [MPa]|G modulus [MPa]|Poisson coefficient|Thermal expansion [1/K]|Design properties|Id");
        inUse.materials()
                .forEach((material, name) -> sheet.add(
                        name,
                        type(material),
                        "",
                        name,
                        material.density(),
                        material.elasticModulus(),
                        material.shearModulus(),
                        WrittenValues.poisson(material),
                        material.thermalExpansion(),
                        material instanceof Steel steel
                                        && Grades.find(name)
                                                .filter(grade -> grade.bands().equals(steel.bands()))
                                                .isEmpty()
                                ? "1|" + WrittenValues.plain(steel.fy(0)) + ";2|" + WrittenValues.plain(steel.fu(0))
                                : ""));
        return sheet;
    }

    SheetDraft sections() {
        SheetDraft sheet = new SheetDraft(
                "StructuralCrossSection",
                "Name|Material|Cross-section type|Shape|Parameters [mm]|Profile|Form code|Description ID of the profile|A [m2]|Iy [m4]|Iz [m4]|It [m4]|Iw [m6]|Wply [m3]|Wplz [m3]|Id");
        inUse.sections().forEach((stock, name) -> {
            SectionProperties p = stock.section().properties();
            sheet.add(
                    name,
                    inUse.name(stock.material()),
                    shape(stock.section(), name),
                    "",
                    p.area() / 1e6,
                    p.iy() / 1e12,
                    p.iz() / 1e12,
                    p.it() / 1e12,
                    p.iw() / 1e18,
                    p.wplY() / 1e9,
                    p.wplZ() / 1e9);
        });
        return sheet;
    }

    /** The outlines of the sections whose type is General. */
    SheetDraft outlines() {
        SheetDraft sheet = new SheetDraft("CompositeShapeDef", "Name|Material name 1|Polygon contour 1|Id");
        inUse.sections().forEach((stock, name) -> {
            if (stock.section() instanceof Channel channel && needsOutline(channel)) {
                sheet.add(
                        name,
                        inUse.name(stock.material()),
                        channel.contour().centred().points().stream()
                                .map(point -> WrittenValues.plain(point.y()) + ";" + WrittenValues.plain(point.z()))
                                .collect(Collectors.joining("|")));
            }
        });
        return sheet;
    }

    private static String type(Material material) {
        if (material instanceof OtherMaterial other) {
            return switch (other.family()) {
                case CONCRETE -> "Concrete";
                case TIMBER -> "Timber";
                case MASONRY -> "Masonry";
                default -> "Other";
            };
        }
        return material instanceof Steel ? "Steel" : "Aluminium";
    }

    /** The parametric channel has parallel flanges and square toes. */
    private static boolean isParametric(Channel channel) {
        return channel.slope() == 0 && channel.toeRadius() == 0;
    }

    private static boolean needsOutline(Channel channel) {
        return !isParametric(channel) && !Sections.find(channel.name()).equals(Optional.of(channel));
    }

    /** Returns a section's cells under Cross-section type, Shape, Parameters, Profile and Form code. */
    private static List<Object> shape(Section section, String name) {
        if (section instanceof Channel channel) {
            return isParametric(channel)
                    ? parametric("Channel", channel.h(), channel.b(), channel.tf(), channel.tw(), channel.r())
                    : needsOutline(channel)
                            ? List.of("General", "", "", name, "")
                            : List.of("Manufactured", "", "", channel.name(), CHANNEL_FORM);
        }
        if (section instanceof Angle angle) {
            return parametric("Angle", angle.h(), angle.b(), angle.t(), angle.r(), angle.toeRadius());
        }
        if (section instanceof DoubleAngle pair) {
            return List.of("Manufactured", "", "", pair.spelt(), PROVISIONAL_FORM);
        }
        if (section instanceof RoundBar rod) {
            return parametric("Circle", rod.diameter());
        }
        if (section instanceof TeeSection tee) {
            return parametric("T Section", tee.depth(), tee.b(), tee.tf(), tee.tw());
        }
        if (section instanceof FlatBar flat) {
            return parametric("Rectangle", flat.depth(), flat.width());
        }
        if (section instanceof CircularTube tube) {
            return parametric("Pipe", tube.d(), tube.t());
        }
        if (section instanceof RectangularTube box) {
            return parametric("Tube", box.h(), box.b(), box.t(), box.outerRadius(), box.innerRadius());
        }
        if (section instanceof ISection shape
                && !shape.top().slope().equals(FlangeSlope.NONE)
                && Sections.find(shape.name()).equals(Optional.of(shape))) {
            return List.of("Manufactured", "", "", shape.name(), I_FORM);
        }
        if (section instanceof ISection shape) {
            TeeSection top = shape.top();
            TeeSection bottom = shape.bottom();
            return shape.isDoublySymmetric()
                    ? parametric("I rolled", shape.depth(), top.b(), top.tf(), top.tw(), top.r())
                    : parametric(
                            "I rolled asymmetric",
                            shape.depth(),
                            WrittenValues.web(shape),
                            top.b(),
                            bottom.b(),
                            top.tf(),
                            bottom.tf(),
                            (top.r() + bottom.r()) / 2);
        }
        // Only its name and stiffness are known. A name that would be taken for a rolled section is not passed on.
        return List.of("Manufactured", "", "", Sections.find(name).isEmpty() ? name : "Unknown", PROVISIONAL_FORM);
    }

    private static List<Object> parametric(String shape, double... sizes) {
        return List.of(
                "Parametric",
                shape,
                Arrays.stream(sizes).mapToObj(WrittenValues::plain).collect(Collectors.joining(";")),
                "",
                "");
    }
}
