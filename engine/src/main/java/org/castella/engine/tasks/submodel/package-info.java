/**
 * Writes Vierendeel models as frames of plain bars for other programs, and reads those programs' forces back.
 * Internal.
 */
@NullMarked
package org.castella.engine.tasks.submodel;

import org.jspecify.annotations.NullMarked;
