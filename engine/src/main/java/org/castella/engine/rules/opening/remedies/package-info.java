/** Stiffeners, and what else would mend a failed check at an opening. Internal. */
@NullMarked
package org.castella.engine.rules.opening.remedies;

import org.jspecify.annotations.NullMarked;
