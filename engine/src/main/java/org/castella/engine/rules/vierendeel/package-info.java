/** The rules that use a member's Vierendeel model: the checks on its bars, and deflection. Internal. */
@NullMarked
package org.castella.engine.rules.vierendeel;

import org.jspecify.annotations.NullMarked;
