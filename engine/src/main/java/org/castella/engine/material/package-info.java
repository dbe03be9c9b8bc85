/** Materials and grades. Internal. */
@NullMarked
package org.castella.engine.material;

import org.jspecify.annotations.NullMarked;
