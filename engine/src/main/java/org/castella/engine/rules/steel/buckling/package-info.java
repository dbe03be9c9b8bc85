/** Buckling curves, and elastic critical loads of thin-walled members out of their plane. Internal. */
@NullMarked
package org.castella.engine.rules.steel.buckling;

import org.jspecify.annotations.NullMarked;
