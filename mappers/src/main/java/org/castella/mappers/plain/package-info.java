/** The plain table of forces, for programs that have no mapper of their own. Internal. */
@NullMarked
package org.castella.mappers.plain;

import org.jspecify.annotations.NullMarked;
