/** Steel members to EN 1993-1-1 and EN 1993-1-5. {@code SteelMemberRules} runs the checks of the packages below. Internal. */
@NullMarked
package org.castella.engine.rules.steel;

import org.jspecify.annotations.NullMarked;
