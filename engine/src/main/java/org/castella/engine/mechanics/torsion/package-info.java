/** Twist and warping of thin-walled members, after Vlasov. Internal. */
@NullMarked
package org.castella.engine.mechanics.torsion;

import org.jspecify.annotations.NullMarked;
