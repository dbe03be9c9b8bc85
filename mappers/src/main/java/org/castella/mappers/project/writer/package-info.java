/** Writes project files: a starter for the user to fill in, and members with the sizes that were found. Internal. */
@NullMarked
package org.castella.mappers.project.writer;

import org.jspecify.annotations.NullMarked;
