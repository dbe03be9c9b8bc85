/** Reads the load patterns, cases and combinations of SAP2000 and ETABS. Internal. */
@NullMarked
package org.castella.mappers.sap.loads;

import org.jspecify.annotations.NullMarked;
