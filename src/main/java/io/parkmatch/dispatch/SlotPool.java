package io.parkmatch.dispatch;

import io.parkmatch.solver.Supply;
import java.util.BitSet;

/**
 * A zone's slots, free now or soon. A car takes the last slot to come free before it arrives, which leaves the
 * others the earliest slots possible; so a car fails to fit only if no arrangement would fit it.
 *
 * <p>Times are exact here and rounded only for the solver. Rounding them afresh at each step would part a hold from
 * the slot it was given.
 */
final class SlotPool {
    private static final long MINUTE_MILLIS = 60_000;

    private final long[] freeInMillis;
    private final BitSet unclaimed = new BitSet();
    private int free;

    /** {@code freeInMillis} is ascending. */
    SlotPool(int free, long[] freeInMillis) {
        this.free = free;
        this.freeInMillis = freeInMillis;
        unclaimed.set(0, freeInMillis.length);
    }

    int free() {
        return free;
    }

    boolean takeBy(long arrivalInMillis) {
        int slot = unclaimed.previousSetBit(countBy(arrivalInMillis) - 1);
        if (slot >= 0) {
            unclaimed.clear(slot);
            return true;
        }
        if (free > 0) {
            free--;
            return true;
        }
        return false;
    }

    void takeEarliest(int slots) {
        int fromFree = Math.min(free, slots);
        free -= fromFree;
        for (int left = slots - fromFree; left > 0 && !unclaimed.isEmpty(); left--) {
            unclaimed.clear(unclaimed.nextSetBit(0));
        }
    }

    Supply supply() {
        return new Supply(
                free,
                unclaimed.stream()
                        .map(slot -> (int) ((freeInMillis[slot] + MINUTE_MILLIS - 1) / MINUTE_MILLIS))
                        .toArray());
    }

    private int countBy(long millis) {
        int low = 0;
        int high = freeInMillis.length;
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (freeInMillis[middle] <= millis) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return low;
    }
}
