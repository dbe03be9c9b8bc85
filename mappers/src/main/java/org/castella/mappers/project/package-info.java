/** The project file and the Openings sheet. Internal. */
@NullMarked
package org.castella.mappers.project;

import org.jspecify.annotations.NullMarked;
