/** The stages from a model to its results. Internal. */
@NullMarked
package org.castella.engine.tasks.check;

import org.jspecify.annotations.NullMarked;
