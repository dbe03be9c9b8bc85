/** The nonlinear finite-element second opinion: supports, loads, imperfections and the judgement of a peak. Internal. */
@NullMarked
package org.castella.engine.tasks.verify;

import org.jspecify.annotations.NullMarked;
