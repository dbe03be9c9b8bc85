/** The frame tables of SAP2000 and ETABS. Internal. */
@NullMarked
package org.castella.mappers.sap;

import org.jspecify.annotations.NullMarked;
