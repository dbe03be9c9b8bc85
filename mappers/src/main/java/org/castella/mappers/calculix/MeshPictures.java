package org.castella.mappers.calculix;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.geom.Path2D;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Base64;
import java.util.Collections;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import org.castella.engine.base.trace.Numbers;
import org.castella.engine.model.structure.Vector3;
import org.castella.engine.result.Picture;
import org.castella.engine.tasks.verify.ElasticMode;
import org.castella.engine.tasks.verify.FeOutcome;
import org.castella.engine.tasks.verify.LoadStep;
import org.castella.engine.tasks.verify.mesh.SolidElement;
import org.castella.engine.tasks.verify.mesh.SolidMesh;

/** Draws the displaced mesh, coloured by a field. It draws no text, so it needs no fonts: the title is the legend. */
public final class MeshPictures {
    private static final int WIDTH = 1400;
    private static final int MOST_HEIGHT = 560;
    private static final int MARGIN = 16;
    private static final int BAR = 10;
    /** The largest displacement is drawn as this share of the depth. */
    private static final double DRAWN = 0.15;
    /** Dark blue to yellow, rising in lightness, so that it reads in grey and without colour vision. */
    private static final List<Color> SCALE = List.of(
            new Color(0x30307e), new Color(0x2a6f9e), new Color(0x23a08c), new Color(0x7ccc58), new Color(0xfde725));

    private MeshPictures() {}

    /**
     * Draws the lowest buckling mode, and the stresses: at collapse, or under the combination if the analysis was
     * linear.
     */
    public static List<Picture> of(FeOutcome outcome) {
        List<Picture> pictures = new ArrayList<>();
        String part = outcome.half() ? " The first half of the symmetric member." : "";
        ElasticMode mode = outcome.mode();
        if (mode != null) {
            pictures.add(new Picture(
                    "Lowest buckling mode, at a load factor of " + Numbers.text(mode.factor())
                            + ". Blue stays put; yellow moves most." + part,
                    draw(
                            outcome.mesh(),
                            mode.shape(),
                            mode.shape().stream().map(Vector3::length).toList(),
                            mode.size(),
                            magnified(outcome.mesh(), mode.shape()))));
        }
        LoadStep state = outcome.shown();
        double most = Math.min(Collections.max(state.stresses()), outcome.fy());
        double scale = Math.max(1, Math.min(200, Math.floor(magnified(outcome.mesh(), state.displacements()))));
        pictures.add(new Picture(
                "Von Mises stress at a load factor of " + Numbers.text(state.factor()) + ", from 0 (blue) to "
                        + Numbers.fixed(most, 0) + " MPa or more (yellow). Displacements × " + Numbers.fixed(scale, 0)
                        + "." + part,
                draw(outcome.mesh(), state.displacements(), state.stresses(), most, scale)));
        return pictures;
    }

    private static double magnified(SolidMesh mesh, List<Vector3> moves) {
        return DRAWN
                * mesh.nodes().stream().mapToDouble(Vector3::z).max().orElseThrow()
                / moves.stream().mapToDouble(Vector3::length).max().orElseThrow();
    }

    private static String draw(SolidMesh mesh, List<Vector3> moves, List<Double> values, double most, double magnify) {
        // An oblique view, in which the member's axis stays level.
        List<Vector3> seen = IntStream.range(0, moves.size())
                .mapToObj(i -> mesh.nodes().get(i).plus(moves.get(i).times(magnify)))
                .map(at -> new Vector3(at.x() - 0.45 * at.y(), at.z() + 0.4 * at.y(), -at.y()))
                .toList();
        DoubleSummaryStatistics across = seen.stream().mapToDouble(Vector3::x).summaryStatistics();
        DoubleSummaryStatistics up = seen.stream().mapToDouble(Vector3::y).summaryStatistics();
        double zoom = Math.min(
                (WIDTH - 2 * MARGIN) / (across.getMax() - across.getMin()), MOST_HEIGHT / (up.getMax() - up.getMin()));
        int height = (int) (zoom * (up.getMax() - up.getMin())) + 3 * MARGIN + BAR;
        double left = (WIDTH - zoom * (across.getMax() - across.getMin())) / 2;
        List<Vector3> pixels = seen.stream()
                .map(at -> new Vector3(
                        left + zoom * (at.x() - across.getMin()), MARGIN + zoom * (up.getMax() - at.y()), at.z()))
                .toList();
        BufferedImage image = new BufferedImage(WIDTH, height, BufferedImage.TYPE_INT_RGB);
        Graphics2D pen = image.createGraphics();
        pen.setColor(Color.WHITE);
        pen.fillRect(0, 0, WIDTH, height);
        for (int x = 0; x < WIDTH / 4; x++) {
            pen.setColor(colour(x / (WIDTH / 4.0)));
            pen.fillRect(3 * WIDTH / 8 + x, height - MARGIN - BAR, 1, BAR);
        }
        pen.setRenderingHint(RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE);
        pen.setStroke(new BasicStroke(0.6f));
        // From the far outstands to the near ones, and from the bottom up, whatever the displacements.
        Comparator<List<Integer>> farFirst = Comparator.comparingDouble(
                face -> -Math.rint(mean(face, mesh.nodes()).y()));
        skin(mesh).stream()
                .sorted(farFirst.thenComparingDouble(
                        face -> mean(face, mesh.nodes()).z()))
                .forEach(face -> paint(pen, face, pixels, values, most));
        pen.dispose();
        ByteArrayOutputStream png = new ByteArrayOutputStream();
        try {
            ImageIO.write(image, "png", png);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return Base64.getEncoder().encodeToString(png.toByteArray());
    }

    /**
     * The faces that belong to one element only, each as its corners and mid-points by turns, anticlockwise from
     * outside.
     */
    private static List<List<Integer>> skin(SolidMesh mesh) {
        Map<Set<Integer>, List<Integer>> faces = new LinkedHashMap<>();
        for (SolidElement solid : mesh.elements()) {
            int n = solid.sides();
            List<List<Integer>> own = new ArrayList<>();
            own.add(IntStream.range(0, n)
                    .boxed()
                    .flatMap(i -> Stream.of(n + i, 3 * n + i))
                    .toList());
            own.add(IntStream.range(0, n)
                    .boxed()
                    .flatMap(i -> Stream.of(3 * n - 1 - i, n - 1 - i))
                    .toList());
            for (int i = 0; i < n; i++) {
                int j = (i + 1) % n;
                own.add(List.of(i, 2 * n + i, j, 4 * n + j, n + j, 3 * n + i, n + i, 4 * n + i));
            }
            for (List<Integer> places : own) {
                List<Integer> face = places.stream().map(solid.nodes()::get).toList();
                if (faces.remove(Set.copyOf(face)) == null) {
                    faces.put(Set.copyOf(face), face);
                }
            }
        }
        return List.copyOf(faces.values());
    }

    private static void paint(
            Graphics2D pen, List<Integer> face, List<Vector3> pixels, List<Double> values, double most) {
        List<Vector3> rim = face.stream().map(pixels::get).toList();
        Vector3 centre = mean(face, pixels);
        int n = face.size();
        if (IntStream.range(0, n)
                        .mapToDouble(i -> rim.get(i).cross(rim.get((i + 1) % n)).z())
                        .sum()
                > 0) {
            return;
        }
        double middle = face.stream().mapToDouble(values::get).average().orElseThrow();
        pen.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_OFF);
        for (int i = 0; i < n; i++) {
            int j = (i + 1) % n;
            shade(
                    pen,
                    rim.get(i),
                    rim.get(j),
                    centre,
                    new Vector3(values.get(face.get(i)), values.get(face.get(j)), middle).times(1 / most),
                    2);
        }
        pen.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
        pen.setColor(new Color(0, 0, 0, 110));
        pen.draw(path(rim));
    }

    /** Fills a triangle whose corners have three values, by quartering it. */
    private static void shade(Graphics2D pen, Vector3 a, Vector3 b, Vector3 c, Vector3 value, int levels) {
        if (levels == 0) {
            pen.setColor(colour((value.x() + value.y() + value.z()) / 3));
            pen.fill(path(List.of(a, b, c)));
            return;
        }
        Vector3 ab = a.plus(b).times(0.5);
        Vector3 bc = b.plus(c).times(0.5);
        Vector3 ca = c.plus(a).times(0.5);
        Vector3 half = new Vector3(value.x() + value.y(), value.y() + value.z(), value.z() + value.x()).times(0.5);
        shade(pen, a, ab, ca, new Vector3(value.x(), half.x(), half.z()), levels - 1);
        shade(pen, ab, b, bc, new Vector3(half.x(), value.y(), half.y()), levels - 1);
        shade(pen, ca, bc, c, new Vector3(half.z(), half.y(), value.z()), levels - 1);
        shade(pen, ab, bc, ca, half, levels - 1);
    }

    private static Path2D path(List<Vector3> corners) {
        Path2D path = new Path2D.Double();
        path.moveTo(corners.get(0).x(), corners.get(0).y());
        corners.forEach(corner -> path.lineTo(corner.x(), corner.y()));
        path.closePath();
        return path;
    }

    private static Vector3 mean(List<Integer> face, List<Vector3> points) {
        return face.stream()
                .map(points::get)
                .reduce(Vector3.ZERO, Vector3::plus)
                .times(1.0 / face.size());
    }

    private static Color colour(double share) {
        double at = Math.max(0, Math.min(0.9999, share)) * (SCALE.size() - 1);
        Color low = SCALE.get((int) at);
        Color high = SCALE.get((int) at + 1);
        double t = at % 1;
        return new Color(
                (int) (low.getRed() + t * (high.getRed() - low.getRed())),
                (int) (low.getGreen() + t * (high.getGreen() - low.getGreen())),
                (int) (low.getBlue() + t * (high.getBlue() - low.getBlue())));
    }
}
