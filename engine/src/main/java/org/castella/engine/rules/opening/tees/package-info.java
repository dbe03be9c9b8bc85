/** The tees above and below an opening: class, resistance, buckling and Vierendeel bending. Internal. */
@NullMarked
package org.castella.engine.rules.opening.tees;

import org.jspecify.annotations.NullMarked;
