package io.parkmatch.formats.series;

import java.time.LocalDateTime;
import java.util.List;

/** One car park's readings in order of time, on its own clock. */
public record OccupancySeries(String carPark, List<Reading> readings) {
    public record Reading(LocalDateTime at, int capacity, int free) {
        public double occupiedShare() {
            return 1 - (double) free / capacity;
        }
    }
}
