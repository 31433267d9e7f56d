/** Drives from an OSRM server's table service. */
@NullMarked
package io.parkmatch.travel.osrm;

import org.jspecify.annotations.NullMarked;
