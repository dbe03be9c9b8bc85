/**
 * A beam's openings in their places, each with its resistances and its forces under every combination. Internal.
 */
@NullMarked
package org.castella.engine.rules.opening.beam;

import org.jspecify.annotations.NullMarked;
