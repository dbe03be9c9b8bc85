/** Reads YAML and JSON into a tree whose nodes know their lines, and writes such a tree back. Internal. */
@NullMarked
package org.castella.exchange.document;

import org.jspecify.annotations.NullMarked;
