package org.castella.generator;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** A project file for a regular multi-storey frame with rigid joints, under four load cases. */
public record SpaceFrame(int baysX, int baysY, int storeys, int combinations) {
    public int members() {
        return storeys * ((baysX + 1) * (baysY + 1) + baysX * (baysY + 1) + (baysX + 1) * baysY);
    }

    /** With the given value of the setting {@code analysis}. */
    public String yaml(String analysis) {
        StringBuilder nodes = new StringBuilder();
        StringBuilder bars = new StringBuilder();
        StringBuilder supports = new StringBuilder();
        List<String> beams = new ArrayList<>();
        List<String> faceX = new ArrayList<>();
        List<String> faceY = new ArrayList<>();
        for (int k = 0; k <= storeys; k++) {
            for (int j = 0; j <= baysY; j++) {
                for (int i = 0; i <= baysX; i++) {
                    String node = node(i, j, k);
                    nodes.append("    " + node + ": [" + 6000 * i + ", " + 5000 * j + ", " + 3500 * k + "]\n");
                    if (k == 0) {
                        supports.append("    " + node + ": fixed\n");
                        continue;
                    }
                    bars.append(bar("C" + node, node(i, j, k - 1), node, "HEB 400"));
                    if (i > 0) {
                        bars.append(bar("X" + node, node(i - 1, j, k), node, "IPE 400"));
                        beams.add("X" + node);
                    } else {
                        faceX.add(node);
                    }
                    if (j > 0) {
                        bars.append(bar("Y" + node, node(i, j - 1, k), node, "IPE 360"));
                        beams.add("Y" + node);
                    } else {
                        faceY.add(node);
                    }
                }
            }
        }
        StringBuilder text = new StringBuilder("format: 1\nsettings: {analysis: " + analysis + "}\nframe:\n  nodes:\n"
                        + nodes + "  bars:\n" + bars + "  supports:\n" + supports + "  loads:\n")
                .append("    - {case: G, selfWeight: true}\n    - {case: G, uniform: 6, bar: " + beams
                        + "}\n    - {case: Q, uniform: 4, bar: " + beams + "}\n")
                .append("    - {case: W1, force: [20, 0, 0], node: " + faceX
                        + "}\n    - {case: W2, force: [0, 20, 0], node: " + faceY + "}\ncombinations:\n");
        for (int n = 0; n < combinations; n++) {
            double angle = 2 * Math.PI * n / combinations;
            text.append(String.format(
                    Locale.ROOT,
                    "  - {name: ULS%d, type: ULS, factors: {G: 1.35, Q: %.2f, W1: %.3f, W2: %.3f}}\n",
                    n + 1,
                    n % 2 == 0 ? 1.5 : 1.05,
                    1.5 * Math.cos(angle),
                    1.5 * Math.sin(angle)));
        }
        return text.toString();
    }

    private static String node(int i, int j, int k) {
        return "N" + i + "_" + j + "_" + k;
    }

    private static String bar(String name, String from, String to, String section) {
        return "    - {name: " + name + ", from: " + from + ", to: " + to + ", section: " + section
                + ", steel: S355}\n";
    }
}
