package io.parkmatch.dispatch;

import io.parkmatch.travel.GeoPoint;
import java.time.Duration;

/** A car park or a stretch of kerb, as a step sees it. {@code headroom} slots are kept back for outside cars. */
public record Zone(
        String id,
        GeoPoint location,
        int capacity,
        ZoneTerms terms,
        boolean enabled,
        boolean unmonitored,
        Duration staleAfter,
        Observation observation,
        int headroom) {}
