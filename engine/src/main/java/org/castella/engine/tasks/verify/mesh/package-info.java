/**
 * Meshes a perforated I-member with quadratic solids, in four steps: MeshElevation, MeshSketch, Tiling and Extrusion.
 * Internal.
 */
@NullMarked
package org.castella.engine.tasks.verify.mesh;

import org.jspecify.annotations.NullMarked;
