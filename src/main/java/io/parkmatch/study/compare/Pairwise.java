package io.parkmatch.study.compare;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.apache.commons.statistics.inference.WilcoxonSignedRankTest;

/**
 * Wilcoxon's signed-rank test of two treatments on the same blocks, two-sided, with tied blocks dropped.
 *
 * @param lower the treatment whose values tend to be lower
 * @param wins the blocks in which {@code lower} is lower
 * @param p after Holm's correction for testing every pair
 */
record Pairwise(int lower, int higher, int wins, int losses, double p) {
    static List<Pairwise> of(List<double[]> blocks) {
        List<Pairwise> tests = new ArrayList<>();
        for (int a = 0; a < blocks.get(0).length; a++) {
            for (int b = 0; b < a; b++) {
                tests.add(test(blocks, a, b));
            }
        }
        tests.sort(Comparator.comparingDouble(Pairwise::p));
        List<Pairwise> corrected = new ArrayList<>();
        double p = 0;
        for (Pairwise test : tests) {
            p = Math.min(1, Math.max(p, test.p * (tests.size() - corrected.size())));
            corrected.add(new Pairwise(test.lower, test.higher, test.wins, test.losses, p));
        }
        return corrected;
    }

    private static Pairwise test(List<double[]> blocks, int a, int b) {
        double[] leadOfA = blocks.stream()
                .mapToDouble(block -> block[b] - block[a])
                .filter(lead -> lead != 0)
                .toArray();
        int count = leadOfA.length;
        if (count == 0) {
            return new Pairwise(a, b, 0, 0, 1);
        }
        WilcoxonSignedRankTest.Result result =
                WilcoxonSignedRankTest.withDefaults().test(leadOfA);
        int wins = (int) Arrays.stream(leadOfA).filter(lead -> lead > 0).count();
        // The statistic sums the ranks of the positive differences; all ranks sum to n(n + 1) / 2.
        return result.getStatistic() >= count * (count + 1.0) / 4
                ? new Pairwise(a, b, wins, count - wins, result.getPValue())
                : new Pairwise(b, a, count - wins, wins, result.getPValue());
    }
}
