/** EN 1993-1-13: openings, posts and end posts. Internal. */
@NullMarked
package org.castella.engine.rules.opening;

import org.jspecify.annotations.NullMarked;
