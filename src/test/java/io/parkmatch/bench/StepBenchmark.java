package io.parkmatch.bench;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** One step from load to commit, timed from outside through POST /steps, against the packaged jar in a 512 MB heap. */
public final class StepBenchmark {
    private static final int REQUESTS = 10_000;
    private static final double SLOTS_A_CAR = 1.92;
    private static final int FINISHED = 1_000_000;

    private StepBenchmark() {}

    public static void main(String[] args) throws Exception {
        try (BenchCity city = new BenchCity(List.of("-Xmx512m", "-Xlog:gc:gc.log"), "--parkmatch.step.interval=0")) {
            measure(city, "first step after start", REQUESTS, 1);
            measure(city, "warm", REQUESTS, 3);
            measure(city, "ten times the requests", 10 * REQUESTS, 1);
            city.jdbc().sql("""
                    insert into request (id, client_id, status, version, created_at, waiting_since, located_at, finished_at,
                                         lat, lon, stay_minutes, alpha, beta, step_id, zone_id)
                    select gen_random_uuid(), 'past', 'COMPLETED', 4, now(), now(), now(), now(), 36.8, 10.18, 60, 0.5, 0.5,
                           (select min(id) from step), 'z' || n % 200
                    from generate_series(1, ?) n""").param(FINISHED).update();
            city.jdbc().sql("""
                    insert into assignment (step_id, request_seq, zone_id, zone_name, lat, lon, distance_km, arrival_minutes,
                                            distance_cost, price_cost, estimated)
                    select step_id, seq, zone_id, 'Zone', lat, lon, 1, 3, 0.5, 0.5, false from request where client_id = 'past'
                    """).update();
            measure(city, "a million finished", REQUESTS, 3);
        }
    }

    private static void measure(BenchCity city, String name, int requests, int runs) throws IOException {
        int slots = (int) (requests * SLOTS_A_CAR / BenchCity.ZONES);
        city.putZones(slots);
        for (int run = 0; run < runs; run++) {
            fill(city, requests, slots);
            long collections = Files.readAllLines(city.folder.resolve("gc.log")).size();
            long started = System.nanoTime();
            JsonNode step = city.operator.post("/steps").ok();
            double millis = (System.nanoTime() - started) / 1e6;
            assertThat(step.get("assigned").asInt()).isEqualTo(requests);
            System.out.printf(
                    Locale.ROOT,
                    "%-24s %6d x %d: %5.0f ms, of which solving %5.0f ms; heap after collections at most %s MB%n",
                    name,
                    requests,
                    BenchCity.ZONES,
                    millis,
                    step.get("solveMillis").asDouble(),
                    heapSince(city, collections));
        }
    }

    /** Half of each zone's slots are free, and half come free within half an hour. */
    private static void fill(BenchCity city, int requests, int slots) {
        city.jdbc()
                .sql("delete from request where client_id = 'bench'; delete from slot")
                .update();
        SplittableRandom random = new SplittableRandom(1);
        for (int zone = 0; zone < BenchCity.ZONES; zone++) {
            city.operator
                    .post(
                            "/zones/z" + zone + "/occupancy",
                            IntStream.range(0, slots)
                                    .mapToObj(slot -> "{'id':'" + slot
                                            + (slot % 2 == 0
                                                    ? "','state':'FREE'}"
                                                    : "','state':'OCCUPIED','remainingMinutes':" + random.nextInt(1, 31)
                                                            + "}"))
                                    .collect(Collectors.joining(",", "{'slots':[", "]}")))
                    .ok();
        }
        List<JsonNode> cars = Stream.generate(() -> JsonMapper.shared().readTree(BenchCity.request(random)))
                .limit(requests)
                .toList();
        Function<String, double[]> column = pointer ->
                cars.stream().mapToDouble(car -> car.at(pointer).asDouble()).toArray();
        city.jdbc()
                .sql("""
                insert into request (id, client_id, status, version, created_at, waiting_since, located_at, lat, lon, stay_minutes, alpha, beta)
                select gen_random_uuid(), 'bench', 'PENDING', 1, now(), now(), now(), lat, lon, stay, alpha, 1 - alpha
                from unnest(?::float8[], ?::float8[], ?::float8[], ?::float8[]) car (lat, lon, stay, alpha)""")
                .params(
                        column.apply("/location/lat"),
                        column.apply("/location/lon"),
                        column.apply("/stayMinutes"),
                        column.apply("/alpha"))
                .update();
        // Autovacuum would do this within a minute; left to it, it would run at random inside a timed step.
        city.jdbc().sql("vacuum analyze").update();
    }

    private static String heapSince(BenchCity city, long firstLine) throws IOException {
        Pattern after = Pattern.compile("->(\\d+)M");
        return Files.readAllLines(city.folder.resolve("gc.log")).stream()
                .skip(firstLine)
                .map(after::matcher)
                .filter(Matcher::find)
                .map(found -> Integer.valueOf(found.group(1)))
                .max(Comparator.naturalOrder())
                .map(String::valueOf)
                .orElse("-");
    }
}
