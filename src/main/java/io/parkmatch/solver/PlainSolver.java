package io.parkmatch.solver;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;

/** Shortest augmenting paths with a column per slot. The heuristics take the first path that they find. */
final class PlainSolver {
    private PlainSolver() {}

    static Solution solve(Algorithm algorithm, Problem problem, Settings settings) {
        List<int[]> list = new ArrayList<>();
        for (int zone = 0; zone < problem.zones().size(); zone++) {
            Supply supply = problem.zones().get(zone);
            for (int n = 0; n < Math.min(supply.free(), problem.cars()); n++) {
                list.add(new int[] {zone, 0});
            }
            for (int minute : supply.remainingMinutes()) {
                list.add(new int[] {zone, minute});
            }
        }
        int[][] slots = list.toArray(int[][]::new);
        Random random = new Random(settings.seed());
        List<Progress> trace = List.of();
        if (algorithm != Algorithm.EXACT) {
            Pairs pairs = problem.pairs();
            int[] zoneOf = assign(problem, slots, new double[slots.length], false, algorithm, random);
            double cost = 0;
            for (int car = 0; car < zoneOf.length; car++) {
                cost += zoneOf[car] < 0 ? 0 : pairs.cost(car, zoneOf[car]);
            }
            trace = List.of(
                    new Progress(1, (long) problem.cars() * problem.zones().size(), cost));
            if (algorithm != Algorithm.HGASP_EXACT) {
                return new Solution(problem, zoneOf, trace, null);
            }
        }
        double[] price = new double[slots.length];
        int[] zoneOf = assign(problem, slots, price, true, Algorithm.EXACT, random);
        return new Solution(problem, zoneOf, trace, (zone, minute) -> {
            double least = Double.POSITIVE_INFINITY;
            for (int slot = 0; slot < slots.length; slot++) {
                if (slots[slot][0] == zone && slots[slot][1] <= minute) {
                    least = Math.min(least, price[slot]);
                }
            }
            return Double.isFinite(least) ? least : 0;
        });
    }

    private static int[] assign(
            Problem problem, int[][] slots, double[] price, boolean exact, Algorithm algorithm, Random random) {
        Pairs pairs = problem.pairs();
        int[] holder = new int[slots.length];
        Arrays.fill(holder, -1);
        double[] cost = new double[problem.zones().size()];
        int[] arrival = new int[cost.length];
        for (int first = 0; first < problem.cars(); first++) {
            double[] distance = new double[slots.length];
            Arrays.fill(distance, Double.POSITIVE_INFINITY);
            int[] from = new int[slots.length];
            boolean[] done = new boolean[slots.length];
            int at = -1;
            do {
                int car = at < 0 ? first : holder[at];
                for (int zone = 0; zone < cost.length; zone++) {
                    cost[zone] = pairs.cost(car, zone);
                    arrival[zone] = Double.isFinite(cost[zone]) ? pairs.arrivalMinute(car, zone) : -1;
                    cost[zone] = algorithm == Algorithm.RANDOM ? random.nextDouble() : cost[zone];
                }
                double base = at < 0 ? 0 : distance[at] - cost[slots[at][0]] - price[at];
                int next = -1;
                for (int slot = 0; slot < slots.length; slot++) {
                    if (done[slot]) {
                        continue;
                    }
                    double reach = base + cost[slots[slot][0]] + price[slot] + (exact || holder[slot] < 0 ? 0 : 1e9);
                    if (slots[slot][1] <= arrival[slots[slot][0]] && reach < distance[slot]) {
                        distance[slot] = reach;
                        from[slot] = at;
                    }
                    if (Double.isFinite(distance[slot]) && (next < 0 || distance[slot] < distance[next])) {
                        next = slot;
                    }
                }
                at = next;
                if (at >= 0) {
                    done[at] = true;
                }
            } while (at >= 0 && holder[at] >= 0);
            for (int slot = 0; exact && at >= 0 && slot < slots.length; slot++) {
                price[slot] += done[slot] ? Math.max(0, distance[at] - distance[slot]) : 0;
            }
            for (; at >= 0; at = from[at]) {
                holder[at] = from[at] < 0 ? first : holder[from[at]];
            }
        }
        int[] zoneOf = new int[problem.cars()];
        Arrays.fill(zoneOf, Solution.UNSERVED);
        for (int slot = 0; slot < slots.length; slot++) {
            if (holder[slot] >= 0) {
                zoneOf[holder[slot]] = slots[slot][0];
            }
        }
        return zoneOf;
    }
}
