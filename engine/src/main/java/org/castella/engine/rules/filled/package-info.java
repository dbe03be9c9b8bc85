/** Concrete-filled circular tubes by the simplified method of EN 1994-1-1, 6.7.3. Internal. */
@NullMarked
package org.castella.engine.rules.filled;

import org.jspecify.annotations.NullMarked;
