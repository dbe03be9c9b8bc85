/** IFC's own notions on top of STEP records: schemas, identities, relationships and units. Internal. */
@NullMarked
package org.castella.exchange.ifc;

import org.jspecify.annotations.NullMarked;
