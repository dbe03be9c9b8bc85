package org.castella.mappers.submodel;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import org.castella.engine.tasks.submodel.Submodel;
import org.castella.exchange.xlsx.Xlsx;

/** The formats in which a sub-model is written. */
public enum SubmodelFormat {
    IFC(".ifc"),
    SAF(".xlsx"),
    STR(".str");

    private final String extension;

    SubmodelFormat(String extension) {
        this.extension = extension;
    }

    public String fileName(String name) {
        return name + ".vierendeel" + extension;
    }

    /** The nearest thing that the format can say. */
    public Submodel adapt(Submodel submodel) {
        return switch (this) {
            case IFC -> submodel;
            case SAF -> submodel.withSquareTees();
            case STR -> submodel.withoutTensionOnly();
        };
    }

    public void write(Submodel submodel, String name, OutputStream out) throws IOException {
        switch (this) {
            case IFC -> out.write(new IfcSubmodel(submodel, name).bytes(fileName(name)));
            case SAF -> Xlsx.write(new SafSubmodel(submodel).sheets(name), out);
            case STR -> out.write(new StrSubmodel(submodel).text().getBytes(StandardCharsets.US_ASCII));
        }
    }
}
