/** Ćorić's methods for I-beams with slender webs under a central load. Internal. */
@NullMarked
package org.castella.engine.rules.slender;

import org.jspecify.annotations.NullMarked;
