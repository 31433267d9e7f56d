package io.parkmatch.dispatch;

import java.time.Instant;
import org.jspecify.annotations.Nullable;

/**
 * A car that needs a place.
 *
 * @param id grows with the order of requests
 * @param waitingSince when it asked or found its zone full; null if it is only now losing its hold
 * @param foundFullZoneId where it has just found no room: it goes first, and not there
 */
public record Car(
        long id,
        Trip trip,
        @Nullable Instant waitingSince,
        @Nullable String foundFullZoneId) {}
