/** CalculiX: its input deck, its process and its result file. Internal. */
@NullMarked
package org.castella.exchange.calculix;

import org.jspecify.annotations.NullMarked;
