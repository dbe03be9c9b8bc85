/** Which checks are made at each opening, post and end post, and under which combinations. Internal. */
@NullMarked
package org.castella.engine.rules.opening.checks;

import org.jspecify.annotations.NullMarked;
