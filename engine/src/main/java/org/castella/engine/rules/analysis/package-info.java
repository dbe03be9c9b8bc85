/** The global analysis of EN 1993-1-1, section 5: its order, its imperfections, and what the engineer is told of them. Internal. */
@NullMarked
package org.castella.engine.rules.analysis;

import org.jspecify.annotations.NullMarked;
