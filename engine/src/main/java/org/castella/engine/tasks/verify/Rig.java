package org.castella.engine.tasks.verify;

import java.util.ArrayList;
import java.util.List;
import java.util.SortedMap;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.castella.engine.model.forces.Component;
import org.castella.engine.model.forces.InternalForces;
import org.castella.engine.model.forces.LoadLevel;
import org.castella.engine.model.forces.SpanLoad;
import org.castella.engine.model.material.Steel;
import org.castella.engine.model.member.Restraints;
import org.castella.engine.model.section.ISection;
import org.castella.engine.tasks.verify.EndSection.Movement;
import org.castella.engine.tasks.verify.Freedom.Axis;
import org.castella.engine.tasks.verify.mesh.MeshPlan;
import org.castella.engine.tasks.verify.mesh.Solid;
import org.castella.engine.tasks.verify.mesh.SolidMesh;

/** Meshes a specimen, supports it and loads it. */
final class Rig {
    private final Specimen specimen;
    private final SolidMesh mesh;
    private final SortedSet<Freedom> held = new TreeSet<>();
    private final List<SolidModel.Tie> ties = new ArrayList<>();
    private final SortedMap<Freedom, Double> forces;

    private Rig(Specimen specimen, SolidMesh mesh) {
        this.specimen = specimen;
        this.mesh = mesh;
        forces = SpanForces.of(specimen, mesh);
    }

    static SolidModel of(Specimen specimen, Verification.Options options) {
        Restraints restraints = specimen.member.restraints();
        boolean half = specimen.isSymmetric();
        List<Double> stations = Stream.concat(restraints.top().at().stream(), restraints.bottom().at().stream())
                .toList();
        List<MeshPlan.Patch> patches =
                specimen.pointLoads().stream().map(specimen::patch).toList();
        SolidMesh mesh = SolidMesh.of(
                new MeshPlan(specimen.member, specimen.section, options.density(), half, patches, stations));
        Rig rig = new Rig(specimen, mesh);
        rig.end(true);
        if (half) {
            mesh.nodesAt(specimen.length / 2).forEach(node -> rig.held.add(new Freedom(node, Axis.X)));
        } else {
            rig.end(false);
            if (!specimen.isCantilever()) {
                // The forces along x balance, so this node carries nothing.
                rig.held.add(
                        new Freedom(mesh.bottom().nearest(specimen.length / 2).middle(), Axis.X));
            }
        }
        rig.restrain(mesh.top(), restraints.top());
        rig.restrain(mesh.bottom(), restraints.bottom());
        double largest =
                rig.forces.values().stream().mapToDouble(Math::abs).max().orElse(0);
        rig.forces
                .entrySet()
                .removeIf(force -> rig.held.contains(force.getKey()) || Math.abs(force.getValue()) <= 1e-8 * largest);
        List<StressStrain> steels = mesh.elements().stream()
                .map(solid -> {
                    Steel steel = specimen.steel(solid.upper());
                    return new StressStrain(
                            steel.elasticModulus(), steel.fy(solid.thickness()), steel.fu(solid.thickness()));
                })
                .toList();
        return new SolidModel(
                mesh,
                steels,
                rig.held,
                List.copyOf(rig.ties),
                rig.forces,
                options.residualStresses() ? rig.residual() : null);
    }

    private void end(boolean start) {
        double x = start ? 0 : specimen.length;
        Restraints.End kind = specimen.end(start);
        InternalForces cut = specimen.forcesAt(start);
        int normal = start ? -1 : 1;
        boolean root = specimen.end(!start) == Restraints.End.FREE;
        double web =
                Math.abs(mesh.nodes().get(mesh.top().nearest(x).faces().get(0)).y());
        web = Math.max(
                web,
                Math.abs(mesh.nodes()
                        .get(mesh.bottom().nearest(x).faces().get(0))
                        .y()));
        if (kind == Restraints.End.FREE) {
            tipShear(x, cut, normal);
        } else {
            for (int node : mesh.nodesAt(x)) {
                held.add(new Freedom(node, Axis.Z));
                if (Math.abs(mesh.nodes().get(node).y()) < web + 1e-6) {
                    held.add(new Freedom(node, Axis.Y));
                }
            }
        }
        if (root) {
            clamp(x, kind);
            return;
        }
        List<Movement> free = new ArrayList<>(List.of(Movement.STRETCH, Movement.ROTATION));
        boolean turned = specimen.carriesAt(start, Component.MZ);
        // An end cannot be both held on plan and given its moment on plan; the moment wins.
        if (kind != Restraints.End.FIXED || turned) {
            free.add(Movement.ROTATION_ON_PLAN);
        }
        if (kind != Restraints.End.FIXED) {
            free.add(Movement.WARPING);
        }
        if (kind == Restraints.End.FIXED
                || turned
                || specimen.carriesAt(start, Component.N)
                || specimen.carriesAt(start, Component.MY)) {
            EndSection section = new EndSection(specimen, mesh, x, free);
            ties.addAll(section.ties());
            section.forces(cut, normal).forEach((freedom, force) -> forces.merge(freedom, force, Double::sum));
        }
    }

    /** A cantilever's root cannot turn; unless it is fixed, it may warp. */
    private void clamp(double x, Restraints.End kind) {
        if (kind == Restraints.End.FIXED) {
            mesh.nodesAt(x).forEach(node -> held.add(new Freedom(node, Axis.X)));
            return;
        }
        for (SolidModel.Tie tie : new EndSection(specimen, mesh, x, List.of(Movement.WARPING)).ties()) {
            if (tie.leaders().isEmpty()) {
                held.add(tie.follower());
            } else {
                ties.add(tie);
            }
        }
    }

    /** A cantilever's tip load stands on the top flange, unless the loads say where. */
    private void tipShear(double x, InternalForces cut, int normal) {
        LoadLevel level = specimen.loading.loads().stream()
                .filter(load -> load instanceof SpanLoad.Point point && Math.abs(point.x() - x) < 1)
                .map(SpanLoad::level)
                .findFirst()
                .orElse(LoadLevel.TOP);
        double top = level == LoadLevel.TOP ? 1 : level == LoadLevel.CENTRE ? 0.5 : 0;
        for (boolean upper : new boolean[] {true, false}) {
            for (int node : (upper ? mesh.top() : mesh.bottom()).nearest(x).faces()) {
                forces.merge(new Freedom(node, Axis.Z), -normal * cut.vz() * (upper ? top : 1 - top) / 2, Double::sum);
                forces.merge(new Freedom(node, Axis.Y), -normal * cut.vy() / 4, Double::sum);
            }
        }
    }

    private void restrain(SolidMesh.FlangeLine flange, Restraints.Flange restraint) {
        double end = flange.stations().get(flange.stations().size() - 1).x();
        Stream<SolidMesh.Station> stations = restraint.continuous()
                ? flange.stations().stream()
                : restraint.at().stream().filter(x -> x < end + 1).map(flange::nearest);
        stations.forEach(station -> held.add(new Freedom(station.middle(), Axis.Y)));
    }

    /** Tension at the web and compression at the tips, linear between, so that each flange is in balance by itself. */
    private SolidModel.Residual residual() {
        ISection section = specimen.section;
        return (element, share) -> {
            Solid solid = mesh.elements().get(element);
            if (solid.part() != Solid.Part.FLANGE) {
                return 0;
            }
            double near = mesh.nodes().get(solid.nodes().get(0)).y();
            double far = mesh.nodes().get(solid.nodes().get(solid.sides())).y();
            double y = near * far < 0 ? near / 2 : Math.abs(near + share * (far - near));
            double peak = section.isRolled()
                    ? 235 * (section.depth() > 1.2 * section.width() ? 0.3 : 0.5)
                    : 0.5 * specimen.fy;
            return peak * (1 - 4 * y / (solid.upper() ? section.top() : section.bottom()).b());
        };
    }
}
