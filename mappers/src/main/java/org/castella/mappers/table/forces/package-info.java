/** Gathers rows of internal forces by bar and case, whichever program wrote them. Internal. */
@NullMarked
package org.castella.mappers.table.forces;

import org.jspecify.annotations.NullMarked;
