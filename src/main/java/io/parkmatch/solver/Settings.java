package io.parkmatch.solver;

import java.time.Duration;
import java.util.concurrent.TimeUnit;
import java.util.function.LongSupplier;

/**
 * How a heuristic runs; {@code exact} reads none of it. A run ends at the first limit that it meets. With no time
 * budget, the same settings always give the same answer.
 *
 * @param budgetNanos the time allowed, on {@code clock}
 * @param iterations how many iterations may run, though the first always does; see {@link Solution#iterations()}
 * @param effort how much work may be done; see {@link Solution#effort()}
 * @param patience how many iterations in a row may fail to improve on the best; 0 scales it to the problem
 * @param candidates how many of a car's cheapest zones with room GRASP picks among
 */
public record Settings(
        long seed,
        long budgetNanos,
        long iterations,
        long effort,
        long patience,
        int population,
        int tournament,
        int candidates,
        LongSupplier clock) {
    public static final long UNLIMITED = Long.MAX_VALUE;

    public Settings {
        requireAtLeast("budget", budgetNanos, 0);
        requireAtLeast("iterations", iterations, 0);
        requireAtLeast("effort", effort, 0);
        requireAtLeast("patience", patience, 0);
        requireAtLeast("population", population, 2);
        requireAtLeast("tournament", tournament, 1);
        requireAtLeast("candidates", candidates, 1);
    }

    /** Seed 1, one second, and the paper's population of 50. */
    public static Settings defaults() {
        return new Settings(1, 1_000_000_000, UNLIMITED, UNLIMITED, 0, 50, 2, 2, System::nanoTime);
    }

    public Settings withSeed(long seed) {
        return new Settings(seed, budgetNanos, iterations, effort, patience, population, tournament, candidates, clock);
    }

    public Settings withBudget(Duration budget) {
        return new Settings(
                seed,
                TimeUnit.NANOSECONDS.convert(budget),
                iterations,
                effort,
                patience,
                population,
                tournament,
                candidates,
                clock);
    }

    /** Makes a run independent of the machine. */
    public Settings withoutBudget() {
        return new Settings(seed, UNLIMITED, iterations, effort, patience, population, tournament, candidates, clock);
    }

    public Settings withIterations(long iterations) {
        return new Settings(seed, budgetNanos, iterations, effort, patience, population, tournament, candidates, clock);
    }

    public Settings withEffort(long effort) {
        return new Settings(seed, budgetNanos, iterations, effort, patience, population, tournament, candidates, clock);
    }

    public Settings withPatience(long patience) {
        return new Settings(seed, budgetNanos, iterations, effort, patience, population, tournament, candidates, clock);
    }

    public Settings withPopulation(int population) {
        return new Settings(seed, budgetNanos, iterations, effort, patience, population, tournament, candidates, clock);
    }

    public Settings withTournament(int tournament) {
        return new Settings(seed, budgetNanos, iterations, effort, patience, population, tournament, candidates, clock);
    }

    public Settings withCandidates(int candidates) {
        return new Settings(seed, budgetNanos, iterations, effort, patience, population, tournament, candidates, clock);
    }

    public Settings withClock(LongSupplier clock) {
        return new Settings(seed, budgetNanos, iterations, effort, patience, population, tournament, candidates, clock);
    }

    private static void requireAtLeast(String name, long value, long least) {
        if (value < least) {
            throw new IllegalArgumentException(name + " must be at least " + least + ", but is " + value);
        }
    }
}
