package io.parkmatch.occupancy;

import java.time.Instant;
import org.jspecify.annotations.Nullable;

/** A slot as last reported. */
record Slot(
        String id,
        SlotState state,
        Instant observedAt,
        @Nullable Instant endsAt) {}
