/** What the inputs say, and the loaded members made of it. Internal. */
@NullMarked
package org.castella.engine.model.input;

import org.jspecify.annotations.NullMarked;
