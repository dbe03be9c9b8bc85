/** A perforated I-member as a mesh of quadratic solids. Internal. */
@NullMarked
package org.castella.engine.tasks.verify.mesh;

import org.jspecify.annotations.NullMarked;
