/** What the checks on the bars and the check of deflection share. Internal. */
@NullMarked
package org.castella.engine.rules.vierendeel.common;

import org.jspecify.annotations.NullMarked;
