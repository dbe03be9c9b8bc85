/** A client of BIMserver's JSON API. Internal. */
@NullMarked
package org.castella.exchange.bimserver;

import org.jspecify.annotations.NullMarked;
