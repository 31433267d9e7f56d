package io.parkmatch.server;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import io.micrometer.core.instrument.MeterRegistry;
import io.parkmatch.support.Api;
import io.parkmatch.support.ServerTest;
import io.parkmatch.support.TestServer;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;
import org.springframework.boot.availability.ApplicationAvailability;
import org.springframework.boot.availability.ReadinessState;

class ShutdownTest extends ServerTest {
    @Test
    void aStoppingServerFinishesItsStepAndAnswersWaitingReads() {
        zone("a", 1, "'unmonitored':true");
        String id = ask();
        TestServer stopping = new TestServer(database, clock);
        ApplicationAvailability availability = stopping.bean(ApplicationAvailability.class);
        CompletableFuture<Api.Answer> read =
                onItsOwnThread(() -> stopping.operator().get("/requests/" + id + "?wait=60"));
        await().until(() -> stopping.bean(MeterRegistry.class)
                        .get("parkmatch.streams.open")
                        .gauge()
                        .value()
                == 1);
        AtomicReference<CompletableFuture<Boolean>> stopped = new AtomicReference<>();
        stopping.duringNextSolve(() -> {
            stopped.set(onItsOwnThread(() -> {
                stopping.close();
                return true;
            }));
            await().until(() -> read.isDone() && availability.getReadinessState() == ReadinessState.REFUSING_TRAFFIC);
        });

        assertThat(stopping.operator().post("/steps").ok().get("assigned").asInt())
                .isEqualTo(1);

        assertThat(stopped.get().join()).isTrue();
        assertThat(read.join().ok().get("status").asString()).isEqualTo("PENDING");
        assertThat(outcomes(id)).containsExactly("a");
    }

    private static <T> CompletableFuture<T> onItsOwnThread(Supplier<T> task) {
        return CompletableFuture.supplyAsync(task, running -> new Thread(running).start());
    }
}
