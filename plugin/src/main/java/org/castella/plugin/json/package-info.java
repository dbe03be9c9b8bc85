/** The results and the project file's schema as JSON. Internal. */
@NullMarked
package org.castella.plugin.json;

import org.jspecify.annotations.NullMarked;
