/** What every mapper is written against. Internal. */
@NullMarked
package org.castella.mappers;

import org.jspecify.annotations.NullMarked;
