/** Reads the load cases and combinations of a SAF file. Internal. */
@NullMarked
package org.castella.mappers.saf.combinations;

import org.jspecify.annotations.NullMarked;
