package org.castella.mappers.ifc;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import org.castella.engine.assembly.members.ModelMerge;
import org.castella.engine.base.note.Note;
import org.castella.engine.base.note.Problems;
import org.castella.engine.model.input.Model;
import org.castella.exchange.ifc.IfcFile;
import org.castella.exchange.step.DamagedRecord;
import org.castella.exchange.step.StepException;
import org.castella.exchange.step.StepSource;
import org.castella.mappers.Importer;
import org.castella.mappers.InputFile;
import org.castella.mappers.ifc.analytical.AnalysisModel;
import org.castella.mappers.ifc.physical.PhysicalModel;
import org.castella.mappers.ifc.source.IfcNote;
import org.castella.mappers.ifc.source.IfcSource;

/** Reads the analysis model and the physical model of IFC files. */
public final class IfcImporter implements Importer {
    private static final int DAMAGE_SHOWN = 20;

    /** A file whose physical model has been read; {@code hasElements} says whether it has one. */
    private record Opened(IfcSource source, boolean hasElements) {}

    @Override
    public boolean accepts(InputFile file) {
        return isIfc(file);
    }

    static boolean isIfc(InputFile file) {
        return file.isZip()
                ? file.name().toLowerCase(Locale.ROOT).endsWith(".ifczip")
                        || StepSource.holds(file.path(), IfcFile.EXTENSION)
                : Pattern.compile("[\\s\u00EF\u00BB\u00BF\u00FE\u00FF]*+(?s:/\\*.*?\\*/\\s*+)?ISO-10303-21")
                        .matcher(file.head().replace("\0", ""))
                        .lookingAt();
    }

    @Override
    public Model read(List<InputFile> files, Problems problems) {
        PhysicalModel physical = new PhysicalModel();
        List<Opened> opened = new ArrayList<>();
        for (InputFile file : files) {
            try {
                IfcSource source = new IfcSource(file.name(), IfcFile.read(file.path()));
                opened.add(new Opened(source, physical.add(source, problems)));
            } catch (StepException fault) {
                problems.add(unreadable(file.name(), fault));
            } catch (IOException fault) {
                problems.add(IfcNote.IFC_UNREADABLE
                        .note("It cannot be read: " + fault.getMessage() + ".")
                        .at(file.name()));
            }
        }
        // The voids of every file are known before any analysis model is read.
        Model steel = physical.model();
        Model model = steel;
        for (Opened file : opened) {
            try {
                model = ModelMerge.of(model, read(file, steel, problems), problems);
            } catch (StepException fault) {
                problems.add(unreadable(file.source().name(), fault));
            }
        }
        return model;
    }

    private static Note unreadable(String file, StepException fault) {
        return IfcNote.IFC_UNREADABLE
                .note(fault.reason() + (fault.reason().endsWith(".") ? "" : "."))
                .at(file + (fault.line() > 0 ? ", line " + fault.line() : ""));
    }

    private static Model read(Opened file, Model steel, Problems problems) {
        IfcSource source = file.source();
        Model model = AnalysisModel.read(source, steel, problems);
        if (!file.hasElements() && model.structure().bars().isEmpty()) {
            problems.add(IfcNote.IFC_NO_MEMBERS
                    .note("It has no beams, columns or curve members.")
                    .at(source.name()));
        } else if (source.units().of("LENGTHUNIT").isEmpty()) {
            problems.add(IfcNote.IFC_UNIT_ASSUMED
                    .note("The file has no unit of length; metres are taken.")
                    .at(source.name()));
        }
        List<DamagedRecord> damage = source.file().damage().stream()
                .sorted(Comparator.comparing(one -> !IfcSource.matters(one)))
                .toList();
        for (DamagedRecord one : damage.subList(0, Math.min(damage.size(), DAMAGE_SHOWN))) {
            problems.add((IfcSource.matters(one) ? IfcNote.IFC_RECORD_LOST : IfcNote.IFC_RECORD_SKIPPED)
                    .note("The record " + (one.type().isEmpty() ? "" : one.type() + " ") + "is left out: "
                            + one.reason() + ".")
                    .at(source.place(one.line())));
        }
        if (damage.size() > DAMAGE_SHOWN) {
            problems.add(IfcNote.IFC_RECORD_SKIPPED
                    .note((damage.size() - DAMAGE_SHOWN) + " more damaged records are left out.")
                    .at(source.name()));
        }
        return model;
    }
}
