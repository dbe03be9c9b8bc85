/** The equations for the web between two openings, beside one, and at the ends of the beam. Internal. */
@NullMarked
package org.castella.engine.rules.opening.posts;

import org.jspecify.annotations.NullMarked;
