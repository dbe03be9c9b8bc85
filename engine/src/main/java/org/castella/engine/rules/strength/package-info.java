/**
 * The continuous and the direct strength method for perforated sections in compression. They are shown for comparison, and
 * have no say in the verdict. Internal.
 */
@NullMarked
package org.castella.engine.rules.strength;

import org.jspecify.annotations.NullMarked;
