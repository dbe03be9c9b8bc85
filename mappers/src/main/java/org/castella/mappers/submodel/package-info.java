/** Writes the Vierendeel sub-model for another analysis program, as IFC, SAF or Robot text. Internal. */
@NullMarked
package org.castella.mappers.submodel;

import org.jspecify.annotations.NullMarked;
