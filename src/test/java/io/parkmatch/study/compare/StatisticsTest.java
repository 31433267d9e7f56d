package io.parkmatch.study.compare;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;

/** The expected values are SciPy 1.10's: friedmanchisquare, wilcoxon (exact; with ties, approximate) and kstest. */
class StatisticsTest {
    private static final List<double[]> BLOCKS = List.of(
            new double[] {7, 9.9, 8.5, 5.1},
            new double[] {5.3, 5.7, 4.7, 3.5},
            new double[] {4.9, 7.6, 5.5, 2.8},
            new double[] {8.8, 8.9, 8.1, 3.3},
            new double[] {6, 6, 7.2, 6},
            new double[] {3.1, 9.4, 3.1, 2},
            new double[] {5, 8.25, 6.5, 5.5},
            new double[] {4.4, 7.3, 4.15, 1},
            new double[] {6.1, 9.2, 7.45, 2.2});

    @Test
    void friedmanWithTies() {
        Friedman friedman = Friedman.of(BLOCKS);

        assertThat(friedman.chiSquared()).isCloseTo(19.23529411764705, within(1e-10));
        assertThat(friedman.p()).isCloseTo(0.0002444176056546017, within(1e-14));
        assertThat(friedman.meanRanks()).containsExactly(20.5 / 9, 34.0 / 9, 24.5 / 9, 11.0 / 9);
    }

    @Test
    void wilcoxonWithHolmsCorrection() {
        List<Pairwise> pairs = Pairwise.of(BLOCKS);

        assertThat(pairs)
                .extracting(Pairwise::lower, Pairwise::higher, Pairwise::wins, Pairwise::losses)
                .containsExactly(
                        tuple(0, 1, 8, 0),
                        tuple(3, 1, 8, 0),
                        tuple(3, 2, 9, 0),
                        tuple(3, 0, 7, 1),
                        tuple(2, 1, 8, 1),
                        tuple(0, 2, 5, 3));
        assertThat(pairs.subList(0, 5)).extracting(Pairwise::p).containsOnly(6 * 0.0078125);
        assertThat(pairs.get(5).p()).isCloseTo(0.16040081075525126, within(1e-12));
    }

    @Test
    void wilcoxonWithTiesAndZeros() {
        List<double[]> blocks = DoubleStream.of(1, 1, 2, -2, 3, 3, 3, -1, 4, 5, 0, 0)
                .mapToObj(difference -> new double[] {difference, 0})
                .toList();

        assertThat(Pairwise.of(blocks).get(0).p()).isCloseTo(0.035564379058193644, within(1e-12));
    }

    @Test
    void kolmogorovSmirnov() {
        Sample plausible = Sample.of(BLOCKS.stream().mapToDouble(block -> block[0]));
        Sample skewed = Sample.of(DoubleStream.of(1, 1, 1, 1, 1, 1, 1, 1, 1, 1.1, 1.2, 9));

        assertThat(plausible.normalityP()).hasValueCloseTo(0.9421682154320876, within(1e-10));
        assertThat(skewed.normalityP()).hasValueCloseTo(0.0025915883636540974, within(1e-10));
    }

    @Test
    void equalValuesShowNoDifferenceAndNoDistribution() {
        List<double[]> tied = List.of(new double[] {1, 1, 1}, new double[] {2, 2, 2});

        assertThat(Friedman.of(tied).p()).isOne();
        assertThat(Pairwise.of(tied)).hasSize(3).allMatch(pair -> pair.p() == 1);
        assertThat(Sample.of(DoubleStream.of(3, 3, 3, 3)).normalityP()).isEmpty();
    }
}
