package io.parkmatch.support;

import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneId;
import java.time.ZoneOffset;

/** A clock that moves only when a test moves it. */
public final class TestClock extends Clock {
    /** A Friday. */
    public static final Instant START = Instant.parse("2026-06-05T09:00:00Z");

    private volatile Instant now = START;

    public void set(Instant time) {
        now = time;
    }

    public void advance(Duration by) {
        set(now.plus(by));
    }

    public void advanceMinutes(double minutes) {
        advance(Duration.ofMillis(Math.round(minutes * 60_000)));
    }

    @Override
    public Instant instant() {
        return now;
    }

    @Override
    public ZoneId getZone() {
        return ZoneOffset.UTC;
    }

    @Override
    public Clock withZone(ZoneId zone) {
        throw new UnsupportedOperationException("the server works in instants");
    }
}
