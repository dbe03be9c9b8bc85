/** Reads the tables of SAP2000 and ETABS. Both are made by CSI, which names the classes that serve both. Internal. */
@NullMarked
package org.castella.mappers.sap;

import org.jspecify.annotations.NullMarked;
