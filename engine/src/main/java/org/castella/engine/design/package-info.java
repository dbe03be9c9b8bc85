/** The stages from a model to its results. Internal. */
@NullMarked
package org.castella.engine.design;

import org.jspecify.annotations.NullMarked;
