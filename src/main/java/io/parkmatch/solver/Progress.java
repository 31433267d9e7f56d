package io.parkmatch.solver;

/** A point on a convergence curve: the best cost that a heuristic had after so much work. */
public record Progress(long iterations, long effort, double cost) {}
