/**
 * STEP physical files (ISO 10303-21): a tolerant reader that indexes first and decodes on demand, and a writer.
 * Internal.
 */
@NullMarked
package org.castella.exchange.step;

import org.jspecify.annotations.NullMarked;
