/** Strict reading of ParkMatch's own JSON formats. */
@NullMarked
package io.parkmatch.formats.json;

import org.jspecify.annotations.NullMarked;
