/** The web between openings, beside them and at the ends. Internal. */
@NullMarked
package org.castella.engine.rules.opening.posts;

import org.jspecify.annotations.NullMarked;
