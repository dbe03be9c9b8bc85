/**
 * The words that programs and their users write, in each language. They lie in text files beside this package's class,
 * which anyone can extend. Internal.
 */
@NullMarked
package org.castella.mappers.words;

import org.jspecify.annotations.NullMarked;
