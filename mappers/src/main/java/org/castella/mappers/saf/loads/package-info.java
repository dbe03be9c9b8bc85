/** Reads the loads of a SAF file, and brings those on slabs and panels to the bars. Internal. */
@NullMarked
package org.castella.mappers.saf.loads;

import org.jspecify.annotations.NullMarked;
