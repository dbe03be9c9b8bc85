package org.castella.plugin.extension;

import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.castella.api.spi.ForceImporter;
import org.castella.api.spi.Forces;
import org.castella.engine.assembly.stations.ExportedCase;
import org.castella.engine.assembly.stations.ExportedForces;
import org.castella.engine.assembly.stations.Rounding;
import org.castella.engine.assembly.stations.Stations;
import org.castella.engine.base.note.Problems;
import org.castella.engine.model.forces.BarForces;
import org.castella.engine.model.forces.InternalForces;
import org.castella.engine.model.forces.LimitState;
import org.castella.engine.model.input.Model;
import org.castella.engine.model.material.StatedMaterial;
import org.castella.engine.model.section.catalogue.Sections;
import org.castella.engine.model.structure.Bar;
import org.castella.engine.model.structure.Structure;
import org.castella.mappers.Importer;
import org.castella.mappers.InputFile;

/** Adapts an extension's {@link ForceImporter} to Castella's own {@link Importer}. */
public record ExtensionImporter(ForceImporter importer) implements Importer {
    @Override
    public boolean accepts(InputFile file) {
        return importer.accepts(file.path(), file.head());
    }

    @Override
    public Model read(List<InputFile> files, Problems problems) {
        BarsAndForces collected = new BarsAndForces();
        for (InputFile file : files) {
            try {
                importer.read(file.path(), collected);
            } catch (IOException e) {
                problems.add(ExtensionNote.EXTENSION_REFUSED
                        .note(String.valueOf(e.getMessage()))
                        .at(file.name()));
            }
        }
        Map<String, BarForces> forces = new LinkedHashMap<>();
        collected.cases.forEach((bar, cases) ->
                forces.put(bar, ExportedForces.of(List.copyOf(cases.values()), Rounding.NONE, List.of())));
        return Model.of(Structure.EMPTY.withBars(collected.bars.values()), forces);
    }

    private static final class BarsAndForces implements ForceImporter.Sink {
        private final Map<String, Bar> bars = new LinkedHashMap<>();
        private final Map<String, Map<String, ExportedCase>> cases = new LinkedHashMap<>();

        @Override
        public void bar(String name, double length, String section, String grade) {
            bars.put(
                    name,
                    new Bar(
                                    name,
                                    Bar.End.rigid(""),
                                    Bar.End.rigid(""),
                                    Sections.findOrOther(section),
                                    StatedMaterial.named(grade).material(),
                                    0,
                                    length > 0 ? length : 0,
                                    List.of(),
                                    List.of())
                            .labelled(section, grade));
        }

        @Override
        public void forces(String bar, String combination, boolean ultimate, double x, Forces forces) {
            if (!bars.containsKey(bar)) {
                bar(bar, 0, "", "");
            }
            LimitState state = ultimate ? LimitState.ULS : LimitState.SLS;
            cases.computeIfAbsent(bar, key -> new LinkedHashMap<>())
                    .computeIfAbsent(
                            state + combination, key -> ExportedCase.concurrent(combination, state, new Stations()))
                    .stations()
                    .addAt(
                            x,
                            new InternalForces(
                                    forces.n(), forces.vy(), forces.vz(), forces.mx(), forces.my(), forces.mz()));
        }
    }
}
