/** Castella as a library. This package and {@link org.castella.api.spi} are the public Java API; every other package is internal and may change. Lengths are in mm; other units are stated with each value. */
@NullMarked
package org.castella.api;

import org.jspecify.annotations.NullMarked;
