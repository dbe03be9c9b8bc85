/** Materials and grades. Internal. */
@NullMarked
package org.castella.engine.model.material;

import org.jspecify.annotations.NullMarked;
