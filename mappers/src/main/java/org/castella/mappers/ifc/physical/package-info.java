/** Beams and columns of a physical model, with the openings found in their geometry. Internal. */
@NullMarked
package org.castella.mappers.ifc.physical;

import org.jspecify.annotations.NullMarked;
