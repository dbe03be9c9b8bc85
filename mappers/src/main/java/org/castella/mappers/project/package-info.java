/**
 * Reads the project file, in which the user says what an export lacks or describes a whole model. Each class whose name
 * ends in Entry declares the keys of one part of the file, and reads them. Internal.
 */
@NullMarked
package org.castella.mappers.project;

import org.jspecify.annotations.NullMarked;
