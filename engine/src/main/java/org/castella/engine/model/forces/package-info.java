/** Internal forces along a member. Internal. */
@NullMarked
package org.castella.engine.model.forces;

import org.jspecify.annotations.NullMarked;
