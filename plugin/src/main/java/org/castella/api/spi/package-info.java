/** What another program implements to add a format or a check, and names in {@code META-INF/services} for {@link java.util.ServiceLoader}. Every value here is in N and mm. */
@NullMarked
package org.castella.api.spi;

import org.jspecify.annotations.NullMarked;
