/**
 * The interfaces that every mapper implements, and the input file that it is given. Each sub-package translates between
 * the engine and one program or format. Internal.
 */
@NullMarked
package org.castella.mappers;

import org.jspecify.annotations.NullMarked;
