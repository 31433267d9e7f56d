package io.parkmatch.study.compare;

import static io.parkmatch.study.compare.Plan.HEURISTICS;

import io.parkmatch.solver.Algorithm;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** The heuristics ranked by their gap to the optimum, and whether their differences are more than chance. */
record Ranking(int blocks, Friedman friedman, List<Pairwise> pairs) {
    static final double SIGNIFICANCE = 0.05;

    /** A block for each trial, of median runs: what holds across problems. */
    static Ranking ofMedians(List<Trial> trials) {
        return of(trials.stream()
                .map(trial -> HEURISTICS.stream()
                        .mapToDouble(algorithm ->
                                trial.sample(algorithm, Run::gapPercent).median())
                        .toArray())
                .toList());
    }

    /** A block for each trial and seed: what holds on these instances. */
    static Ranking ofRuns(List<Trial> trials) {
        List<double[]> blocks = new ArrayList<>();
        for (Trial trial : trials) {
            List<double[]> gaps = HEURISTICS.stream()
                    .map(algorithm -> trial.sample(algorithm, Run::gapPercent).values())
                    .toList();
            for (int run = 0; run < gaps.get(0).length; run++) {
                int seed = run;
                blocks.add(gaps.stream().mapToDouble(runs -> runs[seed]).toArray());
            }
        }
        return of(blocks);
    }

    private static Ranking of(List<double[]> blocks) {
        return new Ranking(blocks.size(), Friedman.of(blocks), Pairwise.of(blocks));
    }

    double meanRank(Algorithm algorithm) {
        return friedman.meanRanks().get(HEURISTICS.indexOf(algorithm));
    }

    List<Algorithm> bestFirst() {
        return HEURISTICS.stream()
                .sorted(Comparator.comparingDouble(this::meanRank))
                .toList();
    }

    Pairwise pair(Algorithm one, Algorithm other) {
        List<Algorithm> both = List.of(one, other);
        return pairs.stream()
                .filter(pair -> both.containsAll(List.of(HEURISTICS.get(pair.lower()), HEURISTICS.get(pair.higher()))))
                .findFirst()
                .orElseThrow();
    }

    /** Whether the first is significantly better than the second. */
    boolean beats(Algorithm one, Algorithm other) {
        Pairwise pair = pair(one, other);
        return friedman.p() < SIGNIFICANCE && pair.p() < SIGNIFICANCE && HEURISTICS.get(pair.lower()) == one;
    }

    /** Such as {@code hgasp > grasp = gah}, where "=" joins neighbours that the test cannot tell apart. */
    String order() {
        List<Algorithm> order = bestFirst();
        StringBuilder text = new StringBuilder(order.get(0).label());
        for (int place = 1; place < order.size(); place++) {
            text.append(beats(order.get(place - 1), order.get(place)) ? " > " : " = ")
                    .append(order.get(place).label());
        }
        return text.toString();
    }
}
