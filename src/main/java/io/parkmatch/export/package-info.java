/** Zones, assignments and steps as files. */
@NullMarked
package io.parkmatch.export;

import org.jspecify.annotations.NullMarked;
