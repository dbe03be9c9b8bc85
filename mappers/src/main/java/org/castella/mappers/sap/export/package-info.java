/** The tables of a SAP2000 or ETABS export: their kinds, rows and units, and what in them is not honoured. Internal. */
@NullMarked
package org.castella.mappers.sap.export;

import org.jspecify.annotations.NullMarked;
