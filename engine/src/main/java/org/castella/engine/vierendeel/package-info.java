/** The Vierendeel model of a perforated member. Internal. */
@NullMarked
package org.castella.engine.vierendeel;

import org.jspecify.annotations.NullMarked;
