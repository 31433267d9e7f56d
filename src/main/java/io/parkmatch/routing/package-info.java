/** The server's source of distances and driving times. */
@NullMarked
package io.parkmatch.routing;

import org.jspecify.annotations.NullMarked;
