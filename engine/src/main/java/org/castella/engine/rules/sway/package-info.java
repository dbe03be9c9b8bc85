/** Checks how far each storey of a frame sways at the SLS, against the limit that the engineer gives. Internal. */
@NullMarked
package org.castella.engine.rules.sway;

import org.jspecify.annotations.NullMarked;
