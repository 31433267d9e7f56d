package io.parkmatch.study.compare;

import java.util.Arrays;
import java.util.OptionalDouble;
import java.util.stream.DoubleStream;
import org.apache.commons.statistics.descriptive.Mean;
import org.apache.commons.statistics.descriptive.Median;
import org.apache.commons.statistics.descriptive.StandardDeviation;
import org.apache.commons.statistics.distribution.NormalDistribution;
import org.apache.commons.statistics.inference.KolmogorovSmirnovTest;

/** One measure over several runs. */
final class Sample {
    private static final int LEAST_FOR_NORMALITY = 3;

    private final double[] values;

    private Sample(double[] values) {
        this.values = values;
    }

    static Sample of(DoubleStream values) {
        return new Sample(values.toArray());
    }

    double[] values() {
        return values.clone();
    }

    double min() {
        return Arrays.stream(values).min().orElseThrow();
    }

    /** NaN counts as larger than any number. */
    double median() {
        return Median.withDefaults().evaluate(values());
    }

    double max() {
        return Arrays.stream(values).max().orElseThrow();
    }

    /**
     * The p-value of Kolmogorov-Smirnov against the normal with this sample's mean and deviation. Fitting those makes
     * the test lenient, so a rejection is safe. Empty where there is nothing to fit.
     */
    OptionalDouble normalityP() {
        if (values.length < LEAST_FOR_NORMALITY || min() == max()) {
            return OptionalDouble.empty();
        }
        NormalDistribution fitted = NormalDistribution.of(
                Mean.of(values).getAsDouble(), StandardDeviation.of(values).getAsDouble());
        return OptionalDouble.of(KolmogorovSmirnovTest.withDefaults()
                .test(values, fitted::cumulativeProbability)
                .getPValue());
    }
}
