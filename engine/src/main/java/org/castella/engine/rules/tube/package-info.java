/** What filled and aluminium tubes share: buckling lengths and resultant forces. Internal. */
@NullMarked
package org.castella.engine.rules.tube;

import org.jspecify.annotations.NullMarked;
