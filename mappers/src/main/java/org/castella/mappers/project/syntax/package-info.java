/**
 * What any value in a project file may look like, and how it is read: numbers with units, words and lists. Internal.
 */
@NullMarked
package org.castella.mappers.project.syntax;

import org.jspecify.annotations.NullMarked;
