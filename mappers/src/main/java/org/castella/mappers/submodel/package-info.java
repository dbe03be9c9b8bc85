/** Writes Vierendeel sub-models as IFC, SAF and Robot text, and writes and reads their schedule. Internal. */
@NullMarked
package org.castella.mappers.submodel;

import org.jspecify.annotations.NullMarked;
