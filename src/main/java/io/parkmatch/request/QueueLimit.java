package io.parkmatch.request;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import io.micrometer.core.instrument.Gauge;
import io.micrometer.core.instrument.MeterRegistry;
import io.parkmatch.config.ServerSettings;
import io.parkmatch.web.ApiException;
import java.time.Duration;
import java.util.concurrent.atomic.AtomicLong;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;

/** Keeps the queue to what a step can take. Between counts it adds what this server admits, so a burst cannot slip past. */
@Component
class QueueLimit {
    private static final Duration RECOUNT = Duration.ofSeconds(1);

    private final Cache<Boolean, AtomicLong> length =
            Caffeine.newBuilder().expireAfterWrite(RECOUNT).build();
    private final JdbcClient jdbc;
    private final int limit;

    QueueLimit(JdbcClient jdbc, ServerSettings settings, MeterRegistry metrics) {
        this.jdbc = jdbc;
        limit = settings.limits().queueLength();
        Gauge.builder("parkmatch.queue.length", this::count)
                .description("Pending and waiting requests")
                .register(metrics);
    }

    void admit() {
        if (length.get(true, unused -> new AtomicLong(count())).incrementAndGet() > limit) {
            throw ApiException.busy(
                    "The queue has its limit of " + limit + " pending and waiting requests; try again shortly.");
        }
    }

    private long count() {
        return jdbc.sql("select count(*) from request where status in ('PENDING', 'WAITING')")
                .query(Long.class)
                .single();
    }
}
