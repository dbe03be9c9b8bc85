/** Finds a section by its name, in the tables or from the dimensions that the name spells. Internal. */
@NullMarked
package org.castella.engine.model.section.catalogue;

import org.jspecify.annotations.NullMarked;
