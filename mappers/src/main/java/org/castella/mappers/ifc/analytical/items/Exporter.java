package org.castella.mappers.ifc.analytical.items;

import java.util.regex.Pattern;
import org.castella.mappers.ifc.source.IfcSource;

/** The programs whose files depart from the specification in a way that changes the forces. */
public enum Exporter {
    /** AxisVM writes a coefficient of zero to mean none, and gives its combinations' factors as properties. */
    AXISVM("axisvm"),
    /** ETABS and SAP2000 measure an eccentricity from the member to the node. */
    CSI("etabs|sap2000");

    private final Pattern name;

    Exporter(String name) {
        this.name = Pattern.compile(name, Pattern.CASE_INSENSITIVE);
    }

    public boolean wrote(IfcSource source) {
        return source.file().all("IFCAPPLICATION").stream()
                .anyMatch(application -> name.matcher(application.text(2) + " " + application.text(3))
                        .find());
    }
}
