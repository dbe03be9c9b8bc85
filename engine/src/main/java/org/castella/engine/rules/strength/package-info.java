/** Perforated sections in compression by the continuous and the direct strength method. Internal. */
@NullMarked
package org.castella.engine.rules.strength;

import org.jspecify.annotations.NullMarked;
