/** The analysis model: nodes, bars, supports and loads. Internal. */
@NullMarked
package org.castella.engine.model.structure;

import org.jspecify.annotations.NullMarked;
