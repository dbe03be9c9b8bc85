/** The sway of a frame at the SLS. Internal. */
@NullMarked
package org.castella.engine.rules.sway;

import org.jspecify.annotations.NullMarked;
