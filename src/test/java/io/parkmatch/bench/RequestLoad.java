package io.parkmatch.bench;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.parkmatch.support.Api;
import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.net.Socket;
import java.net.URI;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.SplittableRandom;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.locks.LockSupport;

/** Posts new requests over plain keep-alive sockets, which leaves most of two cores to the server. */
final class RequestLoad {
    /** Latencies are ascending. */
    record Result(List<Long> latencyNanos, long errors, double seconds) {
        double perSecond() {
            return (latencyNanos.size() - errors) / seconds;
        }

        double millisAt(double quantile) {
            return latencyNanos.get((int) Math.ceil(quantile * latencyNanos.size()) - 1) / 1e6;
        }
    }

    private final Api app;
    private final AtomicLong runs = new AtomicLong();

    RequestLoad(Api app) {
        this.app = app;
    }

    /** Each request has its appointed time and is timed from it, so a stall counts for all that it delays. */
    Result paced(int perSecond, int seconds, int connections) throws InterruptedException, ExecutionException {
        return send(perSecond * seconds, 1_000_000_000L / perSecond, connections);
    }

    Result flatOut(int requests, int connections) throws InterruptedException, ExecutionException {
        return send(requests, 0, connections);
    }

    private Result send(int requests, long gapNanos, int connections) throws InterruptedException, ExecutionException {
        URI server = URI.create(app.address());
        long run = runs.incrementAndGet();
        long[] latencies = new long[requests];
        AtomicInteger next = new AtomicInteger();
        AtomicLong errors = new AtomicLong();
        long start = System.nanoTime() + 100_000_000;
        Callable<Void> connection = () -> {
            try (Socket socket = new Socket(server.getHost(), server.getPort())) {
                socket.setTcpNoDelay(true);
                socket.setSoTimeout(30_000);
                InputStream in = new BufferedInputStream(socket.getInputStream());
                for (int i = next.getAndIncrement(); i < requests; i = next.getAndIncrement()) {
                    byte[] message = message(run, i);
                    long due = start + i * gapNanos;
                    while (System.nanoTime() - due < 0) {
                        LockSupport.parkNanos(due - System.nanoTime());
                    }
                    long from = gapNanos > 0 ? due : System.nanoTime();
                    socket.getOutputStream().write(message);
                    errors.addAndGet(readStatus(in) == 202 ? 0 : 1);
                    latencies[i] = System.nanoTime() - from;
                }
            }
            return null;
        };
        ExecutorService threads = Executors.newFixedThreadPool(connections);
        try {
            for (Future<Void> done :
                    threads.invokeAll(Collections.nCopies(connections, connection), 10, TimeUnit.MINUTES)) {
                done.get();
            }
        } finally {
            threads.shutdownNow();
        }
        double seconds = (System.nanoTime() - start) / 1e9;
        return new Result(Arrays.stream(latencies).sorted().boxed().toList(), errors.get(), seconds);
    }

    private byte[] message(long run, int number) {
        String body = BenchCity.request(new SplittableRandom(run << 32 | number));
        return ("POST /api/v1/requests HTTP/1.1\r\nHost: localhost\r\nAuthorization: Bearer " + app.key()
                        + "\r\nIdempotency-Key: " + run + "-" + number
                        + "\r\nContent-Type: application/json\r\nContent-Length: " + body.length() + "\r\n\r\n" + body)
                .getBytes(UTF_8);
    }

    private static int readStatus(InputStream in) throws IOException {
        int status = Integer.parseInt(line(in).substring(9, 12));
        int length = -1;
        for (String header = line(in); !header.isEmpty(); header = line(in)) {
            if (header.startsWith("Content-Length: ")) {
                length = Integer.parseInt(header.substring(16));
            }
        }
        if (length >= 0) {
            in.skipNBytes(length);
            return status;
        }
        do {
            length = Integer.parseInt(line(in), 16);
            in.skipNBytes(length + 2L);
        } while (length > 0);
        return status;
    }

    private static String line(InputStream in) throws IOException {
        StringBuilder line = new StringBuilder();
        for (int c = in.read(); c != '\n'; c = in.read()) {
            if (c < 0) {
                throw new IOException("the server closed the connection");
            }
            if (c != '\r') {
                line.append((char) c);
            }
        }
        return line.toString();
    }
}
