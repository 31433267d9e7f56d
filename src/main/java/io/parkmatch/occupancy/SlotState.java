package io.parkmatch.occupancy;

public enum SlotState {
    FREE,
    OCCUPIED,
    CLOSED
}
