/** The deflection of a member, span by span, against its limit. Internal. */
@NullMarked
package org.castella.engine.rules.vierendeel.deflection;

import org.jspecify.annotations.NullMarked;
