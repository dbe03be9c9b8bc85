/**
 * Ćorić's methods for I-beams with slender webs under a central load. They are shown for comparison, and have no say in the
 * verdict. Internal.
 */
@NullMarked
package org.castella.engine.rules.slender;

import org.jspecify.annotations.NullMarked;
