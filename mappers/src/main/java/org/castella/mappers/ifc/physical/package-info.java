/** Reads the beams and columns of a physical model, with the openings and cuts that their geometry shows. Internal. */
@NullMarked
package org.castella.mappers.ifc.physical;

import org.jspecify.annotations.NullMarked;
