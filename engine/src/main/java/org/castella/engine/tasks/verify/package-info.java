/**
 * A second opinion on a member by nonlinear finite elements: its supports, loads and imperfections, and the judgement
 * of whether its load has peaked. The solver itself is another program. Internal.
 */
@NullMarked
package org.castella.engine.tasks.verify;

import org.jspecify.annotations.NullMarked;
