package io.parkmatch.solver;

/** Every solver serves the same cars: as many as possible, first come first served. They differ in the cost. */
public interface Solver {
    Solution solve(Problem problem, Settings settings);
}
