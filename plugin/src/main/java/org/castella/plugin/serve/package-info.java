/** The local page: its server, and the files and edits that it holds. Internal. */
@NullMarked
package org.castella.plugin.serve;

import org.jspecify.annotations.NullMarked;
