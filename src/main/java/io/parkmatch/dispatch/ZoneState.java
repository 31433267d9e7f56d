package io.parkmatch.dispatch;

public enum ZoneState {
    LIVE,
    UNMONITORED,
    NO_DATA,
    STALE,
    CLOSED,
    DISABLED
}
