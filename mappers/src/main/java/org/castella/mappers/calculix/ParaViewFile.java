package org.castella.mappers.calculix;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.castella.engine.model.structure.Vector3;
import org.castella.engine.tasks.verify.ElasticMode;
import org.castella.engine.tasks.verify.FeOutcome;
import org.castella.engine.tasks.verify.LoadStep;
import org.castella.engine.tasks.verify.mesh.SolidMesh;

/** The mesh and its results as a VTK unstructured grid ({@code .vtu}), in mm and MPa. */
public final class ParaViewFile {
    private static final int QUADRATIC_HEXAHEDRON = 25;
    private static final int QUADRATIC_WEDGE = 26;
    /** VTK runs round a wedge's triangles the other way from CalculiX. */
    private static final List<Integer> WEDGE_ORDER = List.of(0, 2, 1, 3, 5, 4, 8, 7, 6, 11, 10, 9, 12, 14, 13);

    private ParaViewFile() {}

    public static String of(FeOutcome outcome) {
        SolidMesh mesh = outcome.mesh();
        LoadStep state = outcome.shown();
        StringBuilder xml = new StringBuilder(
                "<?xml version=\"1.0\"?>\n<VTKFile type=\"UnstructuredGrid\" version=\"0.1\">\n<UnstructuredGrid>\n");
        xml.append("<Piece NumberOfPoints=\"")
                .append(mesh.nodes().size())
                .append("\" NumberOfCells=\"")
                .append(mesh.elements().size())
                .append("\">\n");
        xml.append("<PointData Scalars=\"von_mises\" Vectors=\"displacement\">\n");
        vectors(xml, "displacement", state.displacements());
        array(xml, "Float32", "von_mises", 1, state.stresses().stream().map(ParaViewFile::number));
        if (!state.plasticStrains().isEmpty()) {
            array(
                    xml,
                    "Float32",
                    "plastic_strain",
                    1,
                    state.plasticStrains().stream().map(ParaViewFile::number));
        }
        ElasticMode mode = outcome.mode();
        if (mode != null) {
            double size = mode.size();
            vectors(
                    xml,
                    "buckling_mode",
                    mode.shape().stream().map(move -> move.times(1 / size)).toList());
        }
        xml.append("</PointData>\n<Points>\n");
        vectors(xml, "points", mesh.nodes());
        xml.append("</Points>\n<Cells>\n");
        array(
                xml,
                "Int32",
                "connectivity",
                1,
                mesh.elements().stream()
                        .map(solid -> solid.sides() == 4
                                ? solid.nodes().stream()
                                : WEDGE_ORDER.stream().map(solid.nodes()::get))
                        .map(nodes -> nodes.map(String::valueOf).collect(Collectors.joining(" "))));
        int[] ends =
                mesh.elements().stream().mapToInt(solid -> solid.nodes().size()).toArray();
        Arrays.parallelPrefix(ends, Integer::sum);
        array(xml, "Int32", "offsets", 1, Arrays.stream(ends).mapToObj(String::valueOf));
        array(
                xml,
                "UInt8",
                "types",
                1,
                mesh.elements().stream()
                        .map(solid -> String.valueOf(solid.sides() == 4 ? QUADRATIC_HEXAHEDRON : QUADRATIC_WEDGE)));
        return xml.append("</Cells>\n</Piece>\n</UnstructuredGrid>\n</VTKFile>\n")
                .toString();
    }

    private static void vectors(StringBuilder xml, String name, List<Vector3> values) {
        array(
                xml,
                "Float32",
                name,
                3,
                values.stream().map(v -> number(v.x()) + " " + number(v.y()) + " " + number(v.z())));
    }

    private static void array(StringBuilder xml, String type, String name, int components, Stream<String> rows) {
        xml.append("<DataArray type=\"")
                .append(type)
                .append("\" Name=\"")
                .append(name)
                .append("\" NumberOfComponents=\"")
                .append(components)
                .append("\" format=\"ascii\">\n");
        rows.forEach(row -> xml.append(row).append('\n'));
        xml.append("</DataArray>\n");
    }

    /** Writes a tiny number as zero, since some readers stop at one that they cannot hold. */
    private static String number(double value) {
        return Math.abs(value) < 1e-30 ? "0" : Float.toString((float) value);
    }
}
