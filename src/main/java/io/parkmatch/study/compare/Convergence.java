package io.parkmatch.study.compare;

import io.parkmatch.solver.Progress;
import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;

/** Reads traces at the same points, so that runs can be laid over each other. */
final class Convergence {
    private static final int POINTS_PER_DECADE = 16;

    /** Shares of the allowed effort, from a thousandth to all of it. */
    static final List<Double> SHARES = IntStream.rangeClosed(-3 * POINTS_PER_DECADE, 0)
            .mapToObj(step -> Math.pow(10, (double) step / POINTS_PER_DECADE))
            .toList();

    private Convergence() {}

    /** The last point is the run's answer, which may have finished an iteration past the limit. */
    static List<Double> sample(List<Progress> trace, long allowedEffort, DoubleUnaryOperator gapOfCost) {
        List<Double> curve = new ArrayList<>();
        int reached = 0;
        for (double share : SHARES) {
            while (reached < trace.size() && (share == 1 || trace.get(reached).effort() <= share * allowedEffort)) {
                reached++;
            }
            curve.add(
                    reached == 0
                            ? Double.NaN
                            : gapOfCost.applyAsDouble(trace.get(reached - 1).cost()));
        }
        return curve;
    }
}
