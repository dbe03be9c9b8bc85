/** The geometric limits and the scope of the rules for openings. Internal. */
@NullMarked
package org.castella.engine.rules.opening.limits;

import org.jspecify.annotations.NullMarked;
