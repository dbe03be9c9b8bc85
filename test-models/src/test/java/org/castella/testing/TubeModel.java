package org.castella.testing;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** A plane project file of tubes, written bar by bar. Lengths are in mm and forces in kN. */
public final class TubeModel {
    private final List<String> nodes = new ArrayList<>();
    private final List<String> bars = new ArrayList<>();
    private final List<String> supports = new ArrayList<>();
    private final List<String> loads = new ArrayList<>();
    private final String material;
    private String settings = "";

    /** The material as its key and value: {@code steel: S355}. */
    public TubeModel(String material) {
        this.material = material;
    }

    /** A chord from L through O to R, simply supported, and held along its length at R. */
    public static TubeModel chord(String material, String section) {
        return new TubeModel(material)
                .node("L", -1000, 0)
                .node("O", 0, 0)
                .node("R", 1000, 0)
                .bar("left", "L", "O", section, "")
                .bar("right", "O", "R", section, "")
                .support("L", "[uz]")
                .support("R", "[ux, uz]");
    }

    /** A pinned brace that ends at O, at an angle in degrees from the chord's right, with its axis e below O, under a tension. */
    public TubeModel brace(String name, String section, double degrees, double e, double tension) {
        double cos = Math.cos(Math.toRadians(degrees));
        double sin = Math.sin(Math.toRadians(degrees));
        return node(name + "1", 500 * cos, 500 * sin - e)
                .bar(name, "O", name + "1", section, "offsets: {start: [0, 0, " + -e + "]}")
                .load(name + "1", tension * cos, tension * sin);
    }

    public TubeModel node(String name, double x, double z) {
        return node(name, x, 0, z);
    }

    public TubeModel node(String name, double x, double y, double z) {
        nodes.add(String.format(Locale.ROOT, "%s: [%.6f, %.6f, %.6f]", name, x, y, z));
        return this;
    }

    public TubeModel bar(String name, String from, String to, String section, String more) {
        bars.add("{name: " + name + ", from: " + from + ", to: " + to + ", section: " + section + ", " + material
                + (more.isEmpty() ? "" : ", " + more) + "}");
        return this;
    }

    public TubeModel support(String node, String held) {
        supports.add(node + ": " + held);
        return this;
    }

    public TubeModel load(String node, double x, double z) {
        loads.add(String.format(Locale.ROOT, "{case: P, node: %s, force: [%.9f, 0, %.9f]}", node, x, z));
        return this;
    }

    public TubeModel setting(String keyAndValue) {
        settings += ", " + keyAndValue;
        return this;
    }

    public String yaml() {
        return "format: 1\nsettings: {analysis: first-order, imperfections: none" + settings
                + "}\nframe:\n  plane: XZ\n  nodes: {" + String.join(", ", nodes)
                + "}\n  bars: [" + String.join(", ", bars) + "]\n  supports: {" + String.join(", ", supports)
                + "}\n  loads: [" + String.join(", ", loads)
                + "]\ncombinations: [{name: ULS, type: ULS, factors: {P: 1}}]\n";
    }

    public Cli check(Path folder) throws IOException {
        return Cli.checkProject(folder, yaml());
    }
}
