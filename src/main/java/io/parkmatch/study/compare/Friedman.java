package io.parkmatch.study.compare;

import java.util.Arrays;
import java.util.List;
import org.apache.commons.statistics.distribution.ChiSquaredDistribution;
import org.apache.commons.statistics.ranking.NaturalRanking;

/** Friedman's test, corrected for ties. Commons Statistics has the ranking and the distribution, but not the test. */
record Friedman(List<Double> meanRanks, double chiSquared, double p) {
    /** Each block has a value for each treatment; the least ranks 1. */
    static Friedman of(List<double[]> blocks) {
        int treatments = blocks.get(0).length;
        double middle = (treatments + 1) / 2.0;
        double[] sums = new double[treatments];
        double withinBlocks = 0;
        for (double[] block : blocks) {
            double[] ranks = new NaturalRanking().apply(block);
            for (int treatment = 0; treatment < treatments; treatment++) {
                sums[treatment] += ranks[treatment];
                withinBlocks += Math.pow(ranks[treatment] - middle, 2);
            }
        }
        double betweenTreatments = Arrays.stream(sums)
                .map(sum -> Math.pow(sum - blocks.size() * middle, 2))
                .sum();
        double chiSquared = withinBlocks == 0 ? 0 : (treatments - 1) * betweenTreatments / withinBlocks;
        return new Friedman(
                Arrays.stream(sums).mapToObj(sum -> sum / blocks.size()).toList(),
                chiSquared,
                ChiSquaredDistribution.of(treatments - 1).survivalProbability(chiSquared));
    }
}
