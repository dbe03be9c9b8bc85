/** What the rules for filled tubes, aluminium tubes and tube joints share: resultant forces, buckling lengths and limits. Internal. */
@NullMarked
package org.castella.engine.rules.tube;

import org.jspecify.annotations.NullMarked;
