package io.parkmatch.occupancy;

import io.parkmatch.dispatch.SlotTurnover;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** What a report of slots changes, judged slot by slot against what is stored. */
final class SlotChanges {
    private final List<Slot> newer = new ArrayList<>();
    private final SlotTurnover turnover;

    SlotChanges(Map<String, Slot> stored, List<SlotReport> reported, Instant observedAt) {
        turnover = new SlotTurnover(observedAt);
        for (SlotReport slot : reported) {
            Slot before = stored.get(slot.id());
            if (before != null && before.observedAt().isAfter(observedAt)) {
                continue;
            }
            Slot after = new Slot(slot.id(), slot.state(), observedAt, end(before, slot, observedAt));
            newer.add(after);
            if (before != null) {
                tally(before, after);
            }
        }
    }

    List<Slot> newer() {
        return newer;
    }

    SlotTurnover turnover() {
        return turnover;
    }

    private void tally(Slot before, Slot after) {
        if (after.state() == SlotState.FREE) {
            turnover.turnedFree(before.endsAt());
        } else if (after.state() == SlotState.OCCUPIED && before.state() == SlotState.FREE) {
            turnover.turnedOccupied();
        } else if (after.state() == SlotState.OCCUPIED) {
            turnover.stayedOccupied(before.endsAt(), after.endsAt());
        }
    }

    /** A feed says "0 minutes left" of an overstayer in every report. That must not make it newly due each time. */
    private static @Nullable Instant end(@Nullable Slot before, SlotReport slot, Instant observedAt) {
        Instant end = slot.endsAt(observedAt);
        Instant formerEnd = before == null ? null : before.endsAt();
        return observedAt.equals(end) && formerEnd != null && formerEnd.isBefore(observedAt) ? formerEnd : end;
    }
}
