package io.parkmatch.solver;

import java.util.Arrays;

/**
 * A first guess at the prices of a few zones with no taken slots to wait for, where a node is a zone. Each trial sends
 * every car to its best zone, then moves each price by its excess demand, with momentum. A trial is integer arithmetic
 * down whole columns, which the compiler turns into vector instructions, so it costs no more than a few dozen bids.
 */
final class OpeningPrices {
    /** A key is a value in small units, with the zone in its lowest bits. */
    private static final int ZONE_BITS = 5;

    private static final int UNITS_PER_SPREAD = 4096;
    private static final int MOST_UNITS = 1 << 23;
    private static final int FORBIDDEN = 1 << 30;

    // Tuned on made-up cities. A poor guess costs time, never the optimum.
    private static final int TRIALS = 40;
    private static final double FIRST_RATE = 0.07 * UNITS_PER_SPREAD;
    private static final double COOLING = 0.975;
    private static final double MOMENTUM = 0.8;
    private static final double MOST_EXCESS = 2.8;
    private static final double LIFT = 0.1 * UNITS_PER_SPREAD;

    private final Market market;
    private final double unit;
    private final int[][] keys;
    private final int[] best;

    OpeningPrices(Market market, double spread) {
        this.market = market;
        unit = spread / UNITS_PER_SPREAD;
        Shortlists lists = market.shortlists;
        best = new int[market.network.cars];
        keys = new int[market.price.length][best.length];
        for (int[] column : keys) {
            Arrays.fill(column, FORBIDDEN);
        }
        double perUnit = 1 / unit;
        for (int car = 0; car < best.length; car++) {
            int first = lists.first(car);
            double base = lists.cost[first];
            for (int arc = first, end = lists.end(car); arc < end; arc++) {
                int zone = lists.node[arc];
                int units = (int) ((lists.cost[arc] - base) * perUnit);
                keys[zone][car] = (Math.max(-MOST_UNITS, Math.min(MOST_UNITS, units)) << ZONE_BITS) | zone;
            }
        }
    }

    static boolean suit(Network network) {
        return !network.chains.timed && network.zones <= 1 << ZONE_BITS;
    }

    void apply() {
        int zones = keys.length;
        double[] price = new double[zones];
        double[] step = new double[zones];
        double carsPerZone = (double) best.length / zones;
        double rate = FIRST_RATE;
        for (int trial = 0; trial < TRIALS; trial++, rate *= COOLING) {
            int[] demand = demand(price);
            double lift = overfillsExhausted(demand) ? LIFT : 0;
            double lowest = Double.POSITIVE_INFINITY;
            for (int zone = 0; zone < zones; zone++) {
                double excess = (demand[zone] - market.chains.slots[zone]) / carsPerZone;
                double push = rate * Math.max(-MOST_EXCESS, Math.min(MOST_EXCESS, excess));
                step[zone] = Math.max(-price[zone], MOMENTUM * step[zone] + push);
                price[zone] =
                        Math.min(MOST_UNITS, price[zone] + step[zone] + (market.network.isExhausted(zone) ? lift : 0));
                lowest = Math.min(lowest, price[zone]);
            }
            for (int zone = 0; zone < zones; zone++) {
                price[zone] -= lowest;
            }
        }
        Arrays.setAll(market.price, zone -> price[zone] * unit);
    }

    /** Exhausted zones must rise together until the last outsider leaves, and one car is too weak a push for that. */
    private boolean overfillsExhausted(int[] demand) {
        int excess = 0;
        for (int zone = 0; zone < keys.length; zone++) {
            excess += market.network.isExhausted(zone) ? demand[zone] - market.chains.slots[zone] : 0;
        }
        return excess > 0;
    }

    private int[] demand(double[] price) {
        Arrays.fill(best, FORBIDDEN);
        for (int zone = 0; zone < keys.length; zone++) {
            keepLower(best, keys[zone], (int) price[zone] << ZONE_BITS);
        }
        int[] demand = new int[1 << ZONE_BITS];
        for (int key : best) {
            demand[key & ((1 << ZONE_BITS) - 1)]++;
        }
        return demand;
    }

    private static void keepLower(int[] best, int[] keys, int price) {
        for (int car = 0; car < best.length; car++) {
            int difference = keys[car] + price - best[car];
            best[car] += difference & (difference >> 31);
        }
    }
}
