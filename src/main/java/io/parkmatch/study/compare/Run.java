package io.parkmatch.study.compare;

import io.parkmatch.solver.Algorithm;
import java.util.List;

/**
 * One algorithm's answer, with one seed, on one instance and variant.
 *
 * @param gapPercent how far the cost is above the optimum
 * @param curve the best gap at each of {@link Convergence#SHARES}; NaN before the first solution
 */
record Run(
        Algorithm algorithm,
        long seed,
        double cost,
        double gapPercent,
        double km,
        double cpuMillis,
        long iterations,
        long effort,
        List<Double> curve) {}
