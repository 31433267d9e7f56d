package io.parkmatch.solver;

import java.util.Arrays;
import java.util.function.IntPredicate;

/** Some of a problem's cars, numbered from 0 in request order, with their arcs into the zones' chains. */
final class Network {
    static final double FORBIDDEN = Double.POSITIVE_INFINITY;

    final Chains chains;
    final int cars;
    final int zones;

    private final Problem problem;
    private final Pairs pairs;
    private final int[] request;
    private final IntPredicate exhausted;

    Network(Problem problem) {
        this(problem, new Chains(problem.zones()), new int[problem.cars()], node -> false);
        Arrays.setAll(request, car -> car);
    }

    private Network(Problem problem, Chains chains, int[] request, IntPredicate exhausted) {
        this.exhausted = exhausted;
        this.problem = problem;
        this.pairs = problem.pairs();
        this.chains = chains;
        this.request = request;
        cars = request.length;
        zones = chains.zones;
    }

    /**
     * The cars that get a place. The sets of cars that fit together form a matroid, so admitting them greedily in
     * request order also admits as many as possible.
     */
    static Network ofServedCars(Problem problem) {
        Network all = new Network(problem);
        Placement placement = new Placement(all);
        RoomMaker roomMaker = new RoomMaker(all, placement);
        int[] served = new int[all.cars];
        int count = 0;
        for (int car = 0; car < all.cars; car++) {
            if (roomMaker.place(car)) {
                served[count++] = car;
            }
        }
        return count == all.cars
                ? all
                : new Network(problem, all.chains, Arrays.copyOf(served, count), roomMaker::isHopeless);
    }

    /** Whether the node is among those that turned a car away, all of whose slots go to cars with no other choice. */
    boolean isExhausted(int node) {
        return exhausted.test(node);
    }

    double cost(int car, int zone) {
        return checked(car, zone, pairs.cost(request[car], zone));
    }

    /** For a pair of finite cost: the node at which the car enters, or NONE if the zone has no slot in time. */
    int entry(int car, int zone) {
        return chains.entry(zone, pairs.arrivalMinute(request[car], zone));
    }

    /** As {@link #entry}, for any pair. */
    int entryIfPermitted(int car, int zone) {
        return cost(car, zone) < FORBIDDEN ? entry(car, zone) : Chains.NONE;
    }

    /** Fills in the car's costs. A finite one is an arc only if its {@link #entry} is not NONE. */
    void costs(int car, double[] costs) {
        pairs.costs(request[car], costs);
        for (int zone = 0; zone < costs.length; zone++) {
            checked(car, zone, costs[zone]);
        }
    }

    private double checked(int car, int zone, double cost) {
        if (!(cost > Double.NEGATIVE_INFINITY)) {
            throw new IllegalArgumentException("car " + request[car] + " costs " + cost + " in zone " + zone);
        }
        return cost;
    }

    double distanceKm(int car, int zone) {
        return pairs.distanceKm(request[car], zone);
    }

    /** Turns an entry node for each of these cars into a zone for each of the problem's cars. */
    int[] zonesByRequest(int[] entries) {
        int[] all = new int[problem.cars()];
        Arrays.fill(all, Solution.UNSERVED);
        for (int car = 0; car < cars; car++) {
            all[request[car]] = chains.zoneOf[entries[car]];
        }
        return all;
    }
}
