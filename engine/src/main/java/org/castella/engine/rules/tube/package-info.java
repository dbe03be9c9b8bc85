/** What filled and aluminium tubes share: buckling lengths and resultant forces. */
@NullMarked
package org.castella.engine.rules.tube;

import org.jspecify.annotations.NullMarked;
