/** Joins bars where one ends on another between its ends. Internal. */
@NullMarked
package org.castella.engine.assembly.junctions;

import org.jspecify.annotations.NullMarked;
