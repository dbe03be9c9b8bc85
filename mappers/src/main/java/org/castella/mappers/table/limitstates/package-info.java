/** Tells ultimate combinations from service ones, whichever program wrote them. Internal. */
@NullMarked
package org.castella.mappers.table.limitstates;

import org.jspecify.annotations.NullMarked;
