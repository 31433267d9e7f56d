package io.parkmatch.occupancy;

import io.parkmatch.input.BadInputException;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What to believe of a counter, which drifts and sometimes breaks. */
final class Counts {
    private Counts() {}

    /** A little above capacity is drift. Far above is a fault, and capping it would invent an empty car park. */
    static boolean isPlausible(long free, int capacity) {
        return free * 10 <= capacity * 11L;
    }

    /** The free slots that a report's count stands for; null if it has no count. */
    static @Nullable Integer free(OccupancyReport report, int capacity, List<String> warnings) {
        Integer given = report.free() != null ? report.free() : report.occupied();
        if (given == null) {
            return null;
        }
        String field = report.free() != null ? "free" : "occupied";
        long free = report.free() != null ? given : (long) capacity - given;
        String said = given + " is impossible with a capacity of " + capacity;
        if (!isPlausible(free, capacity)) {
            String problem = said + "; the last good count stands. Check the counter, or correct the zone's capacity";
            if (!Boolean.FALSE.equals(report.open())) {
                throw new BadInputException(field, problem, given);
            }
            // A broken counter must not keep a closed zone on offer.
            warnings.add(field + ": " + problem);
            return null;
        }
        int believed = (int) Math.max(0, Math.min(free, capacity));
        if (believed != free) {
            warnings.add(field + ": " + said + "; taken as " + believed + " free");
        }
        return believed;
    }
}
