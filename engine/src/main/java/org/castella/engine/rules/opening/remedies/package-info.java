/** The search for a stiffener or a filled cell that would mend a failed check. Internal. */
@NullMarked
package org.castella.engine.rules.opening.remedies;

import org.jspecify.annotations.NullMarked;
