/** Welded joints between circular tubes, found from the model's geometry and checked to EN 1993-1-8, 7.4. Internal. */
@NullMarked
package org.castella.engine.rules.joint;

import org.jspecify.annotations.NullMarked;
