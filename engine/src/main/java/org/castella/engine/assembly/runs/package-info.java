/** Finds the bars that continue one another, and what holds them. Internal. */
@NullMarked
package org.castella.engine.assembly.runs;

import org.jspecify.annotations.NullMarked;
