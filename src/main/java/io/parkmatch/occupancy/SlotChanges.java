package io.parkmatch.occupancy;

import io.parkmatch.dispatch.FeedInclusion;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** What a report of slots changes, judged slot by slot against what is stored. */
final class SlotChanges {
    private final List<SlotReport> newer = new ArrayList<>();
    private int turnedOccupied;
    private int renewed;

    SlotChanges(Map<String, Slot> stored, List<SlotReport> reported, Instant observedAt) {
        Instant due = observedAt.plus(FeedInclusion.DUE_WITHIN);
        for (SlotReport slot : reported) {
            Slot before = stored.get(slot.id());
            if (before != null && before.observedAt().isAfter(observedAt)) {
                continue;
            }
            newer.add(slot);
            if (before == null || slot.state() != SlotState.OCCUPIED) {
                continue;
            }
            Instant end = slot.endsAt(observedAt);
            if (before.state() == SlotState.FREE) {
                turnedOccupied++;
            } else if (before.endsAt() != null && !before.endsAt().isAfter(due) && (end == null || end.isAfter(due))) {
                renewed++;
            }
        }
    }

    List<SlotReport> newer() {
        return newer;
    }

    int turnedOccupied() {
        return turnedOccupied;
    }

    /** Slots that were due to come free and now have a later end, or none. */
    int renewed() {
        return renewed;
    }
}
