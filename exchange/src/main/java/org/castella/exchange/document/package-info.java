/** YAML and JSON as a tree that knows its lines. Internal. */
@NullMarked
package org.castella.exchange.document;

import org.jspecify.annotations.NullMarked;
