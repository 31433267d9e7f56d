/** Recorded occupancy: a table with a row for each car park and time. */
@NullMarked
package io.parkmatch.formats.series;

import org.jspecify.annotations.NullMarked;
