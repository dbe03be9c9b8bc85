/** Robot's text file of a structure, and its lists of numbers. Internal. */
@NullMarked
package org.castella.exchange.str;

import org.jspecify.annotations.NullMarked;
