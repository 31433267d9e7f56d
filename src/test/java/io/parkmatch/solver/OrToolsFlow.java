package io.parkmatch.solver;

import com.google.ortools.Loader;
import com.google.ortools.graph.MinCostFlow;
import com.google.ortools.graph.MinCostFlowBase;
import java.util.Arrays;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntPredicate;

/**
 * A problem as a graph for OR-Tools: an arc for each permitted pair, and a chain of minutes for each zone. A chain has
 * only the minutes at which slots free up, and ends at the last one that any car can use.
 */
public final class OrToolsFlow implements AutoCloseable {
    static {
        Loader.loadNativeLibraries();
    }

    /** OR-Tools takes whole costs. Finer units would make it slower. */
    public static final double UNITS_PER_COST = 1e6;

    private final MinCostFlow flow = new MinCostFlow();

    /** Every car that is {@code included} must be placed. */
    public OrToolsFlow(Problem problem, IntPredicate included) {
        int sink = problem.cars();
        int nextNode = sink + 1;
        int served = 0;
        for (int car = 0; car < problem.cars(); car++) {
            if (included.test(car)) {
                flow.setNodeSupply(car, 1);
                served++;
            }
        }
        flow.setNodeSupply(sink, -served);
        int zones = problem.zones().size();
        int[][] minutes = new int[zones][];
        int[] firstNode = new int[zones];
        for (int zone = 0; zone < zones; zone++) {
            Map<Integer, Integer> slots = usableSlots(problem, zone);
            minutes[zone] = slots.keySet().stream().mapToInt(Integer::intValue).toArray();
            firstNode[zone] = nextNode;
            for (int count : slots.values()) {
                flow.addArcWithCapacityAndUnitCost(nextNode, sink, count, 0);
                if (nextNode > firstNode[zone]) {
                    flow.addArcWithCapacityAndUnitCost(nextNode, nextNode - 1, served, 0);
                }
                nextNode++;
            }
        }
        for (int car = 0; car < problem.cars(); car++) {
            for (int zone = 0; zone < zones && included.test(car); zone++) {
                double cost = problem.pairs().cost(car, zone);
                if (Double.isFinite(cost)) {
                    int found =
                            Arrays.binarySearch(minutes[zone], problem.pairs().arrivalMinute(car, zone));
                    int level = found >= 0 ? found : -found - 2;
                    if (level >= 0) {
                        flow.addArcWithCapacityAndUnitCost(
                                car, firstNode[zone] + level, 1, Math.round(cost * UNITS_PER_COST));
                    }
                }
            }
        }
    }

    /** The least cost, which is within half a unit a car of the one with unrounded costs. */
    public double solve() {
        MinCostFlowBase.Status status = flow.solve();
        if (status != MinCostFlowBase.Status.OPTIMAL) {
            throw new IllegalStateException("OR-Tools says " + status);
        }
        return flow.getOptimalCost() / UNITS_PER_COST;
    }

    @Override
    public void close() {
        flow.delete();
    }

    private static Map<Integer, Integer> usableSlots(Problem problem, int zone) {
        int latest = 0;
        for (int car = 0; car < problem.cars(); car++) {
            if (Double.isFinite(problem.pairs().cost(car, zone))) {
                latest = Math.max(latest, problem.pairs().arrivalMinute(car, zone));
            }
        }
        Supply supply = problem.zones().get(zone);
        TreeMap<Integer, Integer> slots = new TreeMap<>();
        if (supply.free() > 0) {
            slots.put(0, supply.free());
        }
        for (int minute : supply.remainingMinutes()) {
            slots.merge(minute, 1, Integer::sum);
        }
        return slots.headMap(latest, true);
    }
}
