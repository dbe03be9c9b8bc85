/** Internal forces along a member. Internal. */
@NullMarked
package org.castella.engine.forces;

import org.jspecify.annotations.NullMarked;
