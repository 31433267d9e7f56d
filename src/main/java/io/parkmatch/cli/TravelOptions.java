package io.parkmatch.cli;

import io.parkmatch.travel.StraightLine;
import io.parkmatch.travel.TravelSource;
import java.time.Instant;
import picocli.CommandLine.Option;

/** The travel flags that {@code solve}, {@code generate}, {@code compare} and {@code simulate} share. */
final class TravelOptions {
    @Option(
            names = "--detour-factor",
            description = "Road distance over straight-line distance (default: ${DEFAULT-VALUE}).")
    private double detourFactor = StraightLine.DEFAULT.detourFactor();

    @Option(names = "--speed-kmh", description = "Driving speed along the straight line (default: ${DEFAULT-VALUE}).")
    private double speedKmh = StraightLine.DEFAULT.speedKmh();

    TravelSource open() {
        return new StraightLine(detourFactor, speedKmh);
    }

    /** When the cars set off. Fixed, so that a run can be repeated. */
    Instant departure() {
        return Instant.parse("2026-01-05T08:00:00Z");
    }
}
