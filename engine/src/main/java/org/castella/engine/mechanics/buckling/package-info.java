/** Elastic critical loads of one member, and of its plates. Internal. */
@NullMarked
package org.castella.engine.mechanics.buckling;

import org.jspecify.annotations.NullMarked;
