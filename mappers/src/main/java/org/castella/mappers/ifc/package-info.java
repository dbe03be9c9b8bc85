/** The entry points for IFC: the importer, the annotator that writes results back, and the link to a BIMserver. Internal. */
@NullMarked
package org.castella.mappers.ifc;

import org.jspecify.annotations.NullMarked;
