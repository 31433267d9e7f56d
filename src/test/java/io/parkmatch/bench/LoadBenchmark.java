package io.parkmatch.bench;

import static org.assertj.core.api.Assertions.assertThat;

import io.parkmatch.support.Shell;
import java.io.IOException;
import java.nio.file.Files;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** 1,000 new requests a second against the packaged jar in a 512 MB heap, with steps and reports running. Argument: seconds. */
public final class LoadBenchmark {
    private static final int PER_SECOND = 1000;
    private static final int CONNECTIONS = 64;
    private static final int WARM_UP_SECONDS = 30;
    private static final int PEAK_REQUESTS = 40_000;
    private static final int CAPACITY = 1200;

    private LoadBenchmark() {}

    public static void main(String[] args) throws Exception {
        int seconds = args.length > 0 ? Integer.parseInt(args[0]) : 120;
        ScheduledExecutorService background = Executors.newScheduledThreadPool(2);
        try (BenchCity city = new BenchCity(List.of("-Xmx512m"))) {
            city.putZones(CAPACITY);
            AtomicInteger reports = new AtomicInteger();
            IntStream.range(0, BenchCity.ZONES).forEach(zone -> report(city, zone));
            Future<?> reporting = background.scheduleAtFixedRate(
                    () -> report(city, reports.getAndIncrement() % BenchCity.ZONES),
                    0,
                    60_000 / BenchCity.ZONES,
                    TimeUnit.MILLISECONDS);
            RequestLoad load = new RequestLoad(city.operator.withKey(city.operator
                    .post("/keys", "{'name':'load','role':'NAVIGATION'}")
                    .ok()
                    .get("key")
                    .asString()));

            print("warm-up", load.paced(PER_SECOND, WARM_UP_SECONDS, CONNECTIONS));
            List<Long> backlog = new CopyOnWriteArrayList<>();
            Future<?> sampling = background.scheduleAtFixedRate(
                    () -> backlog.add(count(city, "status in ('PENDING', 'WAITING')")), 0, 2, TimeUnit.SECONDS);
            print("steady", load.paced(PER_SECOND, seconds, CONNECTIONS));
            assertThat(sampling.cancel(false)).as("sampling ran to the end").isTrue();
            System.out.println("largest backlog in each quarter: "
                    + IntStream.range(0, 4)
                            .mapToObj(quarter -> Collections.max(
                                    backlog.subList(quarter * backlog.size() / 4, (quarter + 1) * backlog.size() / 4)))
                            .toList());

            RequestLoad.Result peak = load.flatOut(PEAK_REQUESTS, CONNECTIONS / 2);
            print("peak", peak);
            assertThat(reporting.cancel(false)).as("every report was accepted").isTrue();
            city.operator.post("/steps").ok();
            System.out.printf(
                    "stored %d, holding a place %d%n", count(city, "true"), count(city, "status = 'ASSIGNED'"));
            double inserts = pgbench(city);
            System.out.printf(
                    Locale.ROOT,
                    "pgbench: %.0f single-row inserts a second; the peak is %.2f of that%n",
                    inserts,
                    peak.perSecond() / inserts);
        } finally {
            background.shutdownNow();
        }
    }

    private static void report(BenchCity city, int zone) {
        city.operator
                .post("/zones/z" + zone + "/occupancy", "{'free':" + CAPACITY + "}")
                .ok();
    }

    private static long count(BenchCity city, String condition) {
        return city.jdbc()
                .sql("select count(*) from request where " + condition)
                .query(Long.class)
                .single();
    }

    private static double pgbench(BenchCity city) throws IOException {
        city.jdbc()
                .sql("create table single_rows (id bigserial primary key, lat float8, lon float8)")
                .update();
        Files.writeString(
                city.folder.resolve("insert.sql"), "insert into single_rows (lat, lon) values (random(), random());\n");
        String output = Shell.run(
                city.folder,
                "PGPASSWORD=$(cat parkmatch-data/postgres/password) pgbench -n -M prepared -c %d -j 2 -T 8 -f insert.sql -U %s %s"
                        .formatted(
                                CONNECTIONS / 2,
                                city.database.user(),
                                city.database.url().substring("jdbc:".length())));
        Matcher rate = Pattern.compile("tps = ([\\d.]+)").matcher(output);
        assertThat(rate.find()).as(output).isTrue();
        return Double.parseDouble(rate.group(1));
    }

    private static void print(String phase, RequestLoad.Result result) {
        System.out.printf(
                Locale.ROOT,
                "%-8s %6d requests, %5.0f a second, %d errors, p50 %.1f ms, p99 %.1f ms, max %.0f ms%n",
                phase,
                result.latencyNanos().size(),
                result.perSecond(),
                result.errors(),
                result.millisAt(0.5),
                result.millisAt(0.99),
                result.millisAt(1));
    }
}
