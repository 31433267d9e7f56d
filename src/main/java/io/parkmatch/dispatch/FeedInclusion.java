package io.parkmatch.dispatch;

import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

/** Which of our cars a report has begun to count, so that none is counted twice. */
public final class FeedInclusion {
    /** A car expected this soon may already be past the barrier. */
    public static final Duration DUE_WITHIN = Duration.ofMinutes(1);

    private FeedInclusion() {}

    /** A count includes every car parked by then. What is left of its drop is put down to held cars that are due. */
    public static List<Claim> byCount(List<Claim> claims, Instant observedAt, int drop) {
        return select(claims, observedAt, Integer.MAX_VALUE, drop);
    }

    /**
     * Each slot that turned occupied is one car. A taken slot with a new end may hold a newcomer or a longer
     * ticket, so it accounts only for a car that says it has parked.
     */
    public static List<Claim> bySlots(List<Claim> claims, Instant observedAt, int turnedOccupied, int renewed) {
        int parked = (int) uncounted(claims, true, observedAt).count();
        return select(claims, observedAt, turnedOccupied + renewed, turnedOccupied + Math.min(renewed, parked));
    }

    private static List<Claim> select(List<Claim> claims, Instant observedAt, int mostParked, int newlyTaken) {
        List<Claim> included = new ArrayList<>(
                uncounted(claims, true, observedAt).limit(mostParked).toList());
        // A car that confirms its arrival after the report was taken is as due as any held one.
        Instant due = observedAt.plus(DUE_WITHIN);
        Stream<Claim> justParked =
                uncounted(claims, true, due).filter(car -> car.arrivalAt().isAfter(observedAt));
        included.addAll(Stream.concat(justParked, uncounted(claims, false, due))
                .limit(Math.max(0, newlyTaken - included.size()))
                .toList());
        return included;
    }

    private static Stream<Claim> uncounted(List<Claim> claims, boolean parked, Instant arrivedBy) {
        return claims.stream()
                .filter(car -> car.parked() == parked
                        && !car.inFeed()
                        && !car.arrivalAt().isAfter(arrivedBy))
                .sorted(Comparator.comparing(Claim::arrivalAt).thenComparingLong(Claim::carId));
    }
}
