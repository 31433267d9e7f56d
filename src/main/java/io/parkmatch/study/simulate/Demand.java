package io.parkmatch.study.simulate;

import io.parkmatch.dispatch.Trip;
import io.parkmatch.input.BadInputException;
import io.parkmatch.input.Weights;
import io.parkmatch.travel.GeoPoint;
import io.parkmatch.travel.TravelTable;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * One day's cars, drawn before any policy runs so that all meet the same. Times are seconds from {@code start}.
 *
 * @param drivers in the order in which they ask
 */
record Demand(Instant start, List<Driver> drivers, List<OutsideCar> outsideCars) {
    private static final int ORIGIN_ROUNDS = 50;

    /**
     * @param trip what the driver declares; the rest is hidden from every policy
     * @param slowness the driver's time on the road over the estimate
     */
    record Driver(int id, double asksAt, Trip trip, double staySeconds, double slowness, boolean noShow) {}

    /** It arrives before 0 if it is there when the day begins. */
    record OutsideCar(int site, double arrivesAt, double announcedEnd, double leavesAt) {}

    /** Day 0 is the one measured, whatever the number of earlier days. */
    static Demand draw(Scenario scenario, long seed, int daysBefore) {
        SplittableRandom ofSeed = new SplittableRandom(seed);
        SplittableRandom everyDay = ofSeed.split();
        SplittableRandom today = ofSeed.split();
        for (int day = 0; day < daysBefore; day++) {
            today = ofSeed.split();
        }
        return new Demand(
                scenario.start().minus(Duration.ofDays(daysBefore)),
                drivers(scenario, today.split()),
                new OutsideDemand(scenario, today.split()).cars(everyDay, daysBefore));
    }

    Instant instant(double second) {
        return start.plusMillis(Math.round(second * 1_000));
    }

    /** Early leavers stay 40 to 100 % of what they declared, overstayers 20 minutes longer on average. */
    static double realStaySeconds(double declaredSeconds, Scenario.Drivers habits, SplittableRandom random) {
        double kind = random.nextDouble();
        double extent = random.nextDouble();
        if (kind < habits.earlyShare()) {
            return declaredSeconds * (0.4 + 0.6 * extent);
        }
        return kind < habits.earlyShare() + habits.overstayShare()
                ? declaredSeconds - 20 * 60 * StrictMath.log(1 - extent)
                : declaredSeconds;
    }

    private static List<Driver> drivers(Scenario scenario, SplittableRandom random) {
        Scenario.Drivers habits = scenario.drivers();
        double[] times =
                random.doubles(habits.cars(), 0, scenario.seconds()).sorted().toArray();
        List<GeoPoint> origins = origins(scenario, random.split());
        List<Driver> drivers = new ArrayList<>();
        for (int id = 0; id < times.length; id++) {
            int stayMinutes = random.nextInt(habits.minStayMinutes(), habits.maxStayMinutes() + 1);
            drivers.add(new Driver(
                    id,
                    times[id],
                    Trip.of(origins.get(id), stayMinutes, Weights.of(random.nextDouble(), null)),
                    realStaySeconds(60.0 * stayMinutes, habits, random),
                    StrictMath.exp(habits.travelNoise() * random.nextGaussian()),
                    random.nextDouble() < habits.noShowShare()));
        }
        return drivers;
    }

    /** A point at sea, or too far from every car park, is drawn again. */
    private static List<GeoPoint> origins(Scenario scenario, SplittableRandom random) {
        int cars = scenario.drivers().cars();
        double maxKm = scenario.service().rules().maxDistanceKm();
        List<GeoPoint> origins = new ArrayList<>();
        for (int round = 0; round < ORIGIN_ROUNDS && origins.size() < cars; round++) {
            List<GeoPoint> drawn = Stream.generate(() -> scenario.city().area().randomPoint(random))
                    .limit(cars)
                    .toList();
            TravelTable table = scenario.travel().table(drawn, scenario.locations(), scenario.start());
            IntStream.range(0, cars)
                    .filter(car -> IntStream.range(0, scenario.carParks().size())
                            .anyMatch(site -> table.distanceKm(car, site) <= maxKm))
                    .forEach(car -> origins.add(drawn.get(car)));
        }
        if (origins.size() < cars) {
            throw new BadInputException(
                    "--area", "hardly any point in it has a route to a car park; choose an area nearer to them");
        }
        return origins;
    }
}
