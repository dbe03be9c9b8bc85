/** A program that embeds Castella, and adds a format and a check to it. It is built by {@code embedding/pom.xml}. */
@NullMarked
package org.castella.example;

import org.jspecify.annotations.NullMarked;
