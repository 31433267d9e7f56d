package io.parkmatch.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVRecord;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CompareCommandTest {
    private static final int EFFORT_PER_CAR = 600;

    @TempDir
    static Path folder;

    private static Invocation compare;
    private static List<CSVRecord> runs;

    @BeforeAll
    static void compareOnTunis() throws IOException {
        compare = Invocation.of("compare", "--quick", "--effort-per-car", EFFORT_PER_CAR, "--seed=4", "--out", folder)
                .succeeded();
        runs = CSVFormat.RFC4180
                .builder()
                .setHeader()
                .get()
                .parse(new StringReader(Files.readString(folder.resolve("runs.csv"))))
                .getRecords();
    }

    @Test
    void runsEveryAlgorithmAndNoneBeatsTheOptimum() {
        assertThat(runs).hasSize(4 * 4 * 7 * 3).allSatisfy(run -> {
            double gap = number(run, "gapPercent");
            assertThat(gap)
                    .isNotNegative()
                    .isCloseTo(100 * (number(run, "cost") / number(run, "optimalCost") - 1), within(1e-4));
            assertThat(number(run, "co2Kg")).isCloseTo(0.188 * number(run, "distanceKm"), within(1e-5));
            if (run.get("algorithm").endsWith("exact")) {
                assertThat(gap).isZero();
            }
            if (run.get("variant").equals("P1")) {
                assertThat(number(run, "distanceKm")).isCloseTo(number(run, "cost"), within(1e-5));
            }
        });
    }

    @Test
    void givesTheSearchesEqualEffort() {
        assertThat(runs)
                .filteredOn(run ->
                        run.get("cars").equals("1000") && run.get("algorithm").matches("grasp|ssga|hgasp"))
                .hasSize(36)
                .allSatisfy(run -> assertThat(number(run, "effort") / (1000 * EFFORT_PER_CAR))
                        .isBetween(0.9, 1.5));
    }

    @Test
    void anyRowCanBeReplayedWithGenerateAndSolve() {
        CSVRecord row = runs.stream()
                .filter(run -> String.join(",", run.values()).startsWith("100,6.42,4,P3,ssga,2,"))
                .findFirst()
                .orElseThrow();
        Path instance = folder.resolve("instance.json");

        Invocation.of("generate", "--preset=paper-100", "--seed=4", "--out", instance)
                .succeeded();
        Invocation replay = Invocation.of(
                "solve",
                instance,
                "--json",
                "--variant=P3",
                "--algorithm=ssga",
                "--seed=2",
                "--iterations",
                row.get("iterations"));

        assertThat(replay.result().cost()).isCloseTo(number(row, "cost"), within(1e-6));
    }

    @Test
    void writesOnePageThatFetchesNothing() throws IOException {
        String html = Files.readString(folder.resolve("report.html"));

        assertThat(html)
                .contains("Kolmogorov-Smirnov", "Friedman", "2.35 kg a litre", "1.3 times the straight line")
                .contains("Convergence, 1,000 cars, P4", "The optimum for 1,000 cars, P4", "Raise --effort-per-car")
                .doesNotContain("<script", " src=", "href=\"http", "NaN");
        assertThat(compare.out()).contains("HGASP ranks first", "report.html").doesNotContain("can be served");
    }

    @Test
    void reportsProgressInPlainLines() {
        assertThat(compare.err())
                .contains("Runs: 336 of 336 (100 %)")
                .doesNotContain("\u001b")
                .doesNotContainPattern("\r(?!\n)");
    }

    @Test
    void scalesTheSetsToASmallTownAndWarnsOfUnservedCars() throws IOException {
        Path town = Files.writeString(folder.resolve("Q&A.txt"), "2\n50.94 6.96 400 2\n50.95 6.95 200 3\n");

        Invocation small = Invocation.of(
                "compare",
                "--car-parks",
                town,
                "--area=50.5,6.5,51.5,7.5",
                "--stay-limits=fast",
                "--instances=1",
                "--runs=1",
                "--effort-per-car=100",
                "--out",
                folder.resolve("town"));

        assertThat(small.succeeded().out())
                .containsPattern("500 km in some cases +cannot be checked")
                .containsPattern("Only \\d+.% of the cars can be served");
        assertThat(folder.resolve("town/report.html"))
                .content()
                .contains("in Q&amp;A</h1>", "50 cars with 2.32", "scaled down");
    }

    @Test
    void refusesAnUnwritablePlaceBeforeItRuns() {
        Invocation.of("compare", "--out", folder.resolve("runs.csv")).refused("is a file, not a folder");
    }

    private static double number(CSVRecord run, String column) {
        return Double.parseDouble(run.get(column));
    }
}
