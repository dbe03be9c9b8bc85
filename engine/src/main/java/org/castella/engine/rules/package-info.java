/** Design rules, by standard and by paper. Internal. */
@NullMarked
package org.castella.engine.rules;

import org.jspecify.annotations.NullMarked;
