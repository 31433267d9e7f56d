package io.parkmatch.access;

public enum Role {
    NAVIGATION,
    PARKING,
    OPERATOR
}
