/** The checks on the bars of the Vierendeel model, and deflection. Internal. */
@NullMarked
package org.castella.engine.rules.vierendeel;

import org.jspecify.annotations.NullMarked;
