/** Makes bars of the frames of SAP2000 and ETABS, with their joints, sections, materials and slabs. Internal. */
@NullMarked
package org.castella.mappers.sap.frames;

import org.jspecify.annotations.NullMarked;
