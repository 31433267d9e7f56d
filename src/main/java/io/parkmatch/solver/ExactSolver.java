package io.parkmatch.solver;

import static io.parkmatch.solver.Chains.NONE;

import java.util.Arrays;
import java.util.List;

/** Min-cost flow with dual prices: an auction gets close, then shortest paths make it exact. */
final class ExactSolver {
    private static final int CARS_SAMPLED = 15;

    private final Market market;
    private final AuctionSchedule auction;

    ExactSolver(Network network) {
        market = new Market(network);
        auction = new AuctionSchedule(market, costSpread(network));
        auction.open();
    }

    /** Starts from a feasible assignment, whose cars then keep their zones until they are outbid. */
    ExactSolver startingFrom(int[] entries) {
        market.adopt(entries);
        return this;
    }

    Solution solve(Problem problem, List<Progress> trace) {
        auction.hold();
        Augmenter augmenter = new Augmenter(market);
        augmenter.seatAll();
        augmenter.clearOverpriced();
        return new Solution(problem, market.network.zonesByRequest(market.seat), trace, prices());
    }

    /** What a car loses in an average zone against its cheapest: the median of a few cars, to ignore outliers. */
    private static double costSpread(Network network) {
        double[] spreads = new double[Math.min(network.cars, CARS_SAMPLED)];
        double[] costs = new double[network.zones];
        for (int sample = 0; sample < spreads.length; sample++) {
            network.costs((int) ((long) sample * network.cars / spreads.length), costs);
            double least = Network.FORBIDDEN;
            double sum = 0;
            int count = 0;
            for (double cost : costs) {
                if (cost < Network.FORBIDDEN) {
                    least = Math.min(least, cost);
                    sum += cost;
                    count++;
                }
            }
            spreads[sample] = sum / count - least;
        }
        Arrays.sort(spreads);
        return spreads.length == 0 ? 0 : spreads[spreads.length / 2];
    }

    private Solution.Prices prices() {
        Chains chains = market.chains;
        double[] dual = new double[chains.nodes];
        for (int zone = 0; zone < chains.zones; zone++) {
            // The running minimum only irons out rounding.
            double least = Double.POSITIVE_INFINITY;
            for (int node = chains.start[zone]; node < chains.start[zone + 1] && least > 0; node++) {
                least = Math.min(least, market.price[node] - market.floor);
                dual[node] = least;
            }
        }
        return (zone, arrivalMinute) -> {
            int node = Math.max(chains.first(zone), chains.entry(zone, arrivalMinute));
            return node == NONE ? 0 : dual[node];
        };
    }
}
