package org.castella.mappers.submodel;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import org.castella.engine.model.material.Material;
import org.castella.engine.model.section.ISection;
import org.castella.engine.model.structure.Bar;
import org.castella.engine.model.structure.Load;
import org.castella.engine.model.structure.Structure;

/** The values that several of the sub-model's formats need in the same form. */
public final class WrittenValues {
    /** The six movements of a node or of a bar's end, as Robot names them. */
    public static final List<String> MOVEMENTS = List.of("UX", "UY", "UZ", "RX", "RY", "RZ");

    /** A line load smaller than this, in N/mm, is only round-off. */
    static final double ROUND_OFF = 1e-9;

    private WrittenValues() {}

    /** Writes a number to ten digits, with no exponent. */
    public static String plain(double value) {
        return new BigDecimal(Math.abs(value) < 1e-14 ? 0 : value, new MathContext(10))
                .stripTrailingZeros()
                .toPlainString();
    }

    /** The bar's turn about its own axis in degrees, with half a turn always as +180. */
    public static double gamma(Bar bar) {
        double gamma = Math.round(Math.toDegrees(bar.gamma()) * 1e6) / 1e6;
        return gamma == -180 ? 180 : gamma;
    }

    /** The formats' I-section has one web thickness, so two different ones are averaged over the web's height. */
    public static double web(ISection shape) {
        double upper = shape.top().depth() - shape.top().tf();
        return shape.bottom().tw() + (shape.top().tw() - shape.bottom().tw()) * upper / shape.hw();
    }

    static double poisson(Material material) {
        return material.shearModulus() > 0 ? material.elasticModulus() / (2 * material.shearModulus()) - 1 : 0.3;
    }

    static boolean coversBar(Structure structure, Load.Spread load) {
        return load.from() < 1e-3 && load.to() > structure.length(structure.bar(load.bar())) - 1e-3;
    }

    static boolean isUniformOverBar(Structure structure, Load.Spread load) {
        return coversBar(structure, load) && load.end().minus(load.start()).length() < ROUND_OFF;
    }
}
