/** Vierendeel models as analysis models for other programs, and their forces on the way back. Internal. */
@NullMarked
package org.castella.engine.tasks.submodel;

import org.jspecify.annotations.NullMarked;
