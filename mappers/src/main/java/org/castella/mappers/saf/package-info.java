/** The Structural Analysis Format, read as a model with its loads and results. Internal. */
@NullMarked
package org.castella.mappers.saf;

import org.jspecify.annotations.NullMarked;
