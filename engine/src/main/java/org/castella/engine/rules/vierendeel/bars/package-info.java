/**
 * The frame.* checks: the chords, posts and braces of the Vierendeel model, each under its own forces. Internal.
 */
@NullMarked
package org.castella.engine.rules.vierendeel.bars;

import org.jspecify.annotations.NullMarked;
