/** Combinations of actions to EN 1990. Internal. */
@NullMarked
package org.castella.engine.rules.combinations;

import org.jspecify.annotations.NullMarked;
