/** Drives over an OpenStreetMap road network, which GraphHopper reads and contracts. */
@NullMarked
package io.parkmatch.travel.roads;

import org.jspecify.annotations.NullMarked;
