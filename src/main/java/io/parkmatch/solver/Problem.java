package io.parkmatch.solver;

import java.util.List;

/** Cars 0 to {@code cars - 1}, in request order, to be placed in zones at the least cost. */
public record Problem(int cars, List<Supply> zones, Pairs pairs) {
    public Problem {
        if (cars < 0) {
            throw new IllegalArgumentException("cars must not be negative, but is " + cars);
        }
        zones = List.copyOf(zones);
    }
}
