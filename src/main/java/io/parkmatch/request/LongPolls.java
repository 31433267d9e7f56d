package io.parkmatch.request;

import io.parkmatch.access.Caller;
import io.parkmatch.web.OpenStreams;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.springframework.context.event.ContextClosedEvent;
import org.springframework.context.event.EventListener;
import org.springframework.stereotype.Component;
import org.springframework.web.context.request.async.DeferredResult;

/** Holds back the answer to a read until the request has news, without a thread or a connection. */
@Component
class LongPolls {
    private record Poll(
            Predicate<RequestView> isNews, DeferredResult<RequestView> answer, AtomicReference<RequestView> latest) {
        void offer(RequestView view) {
            latest.accumulateAndGet(view, (known, heard) -> heard.version() > known.version() ? heard : known);
            if (isNews.test(view) || view.status().isFinished()) {
                answer.setResult(view);
            }
        }
    }

    private final Map<UUID, List<Poll>> polls = new ConcurrentHashMap<>();
    private final RequestQueries queries;
    private final RequestChanges changes;
    private final OpenStreams streams;
    private @Nullable Runnable stopListening;

    LongPolls(RequestQueries queries, RequestChanges changes, OpenStreams streams) {
        this.queries = queries;
        this.changes = changes;
        this.streams = streams;
    }

    DeferredResult<RequestView> await(Caller caller, UUID id, int waitSeconds, @Nullable Integer afterVersion) {
        RequestView first = queries.require(caller, id).view();
        AtomicReference<RequestView> latest = new AtomicReference<>(first);
        Poll poll = new Poll(
                view -> waitSeconds == 0
                        || (afterVersion == null
                                ? view.status() != RequestStatus.PENDING
                                : view.version() > afterVersion),
                new DeferredResult<>(waitSeconds * 1000L, latest::get),
                latest);
        poll.offer(first);
        if (poll.answer().hasResult()) {
            return poll.answer();
        }
        Runnable close = streams.open();
        Runnable forget = () -> {
            remove(id, poll);
            close.run();
        };
        poll.answer().onCompletion(forget);
        try {
            add(id, poll);
            // It may have changed between the first read and the start of listening.
            poll.offer(queries.require(caller, id).view());
        } catch (RuntimeException failure) {
            forget.run();
            throw failure;
        }
        return poll.answer();
    }

    /** Otherwise a graceful shutdown would wait for each to run out. */
    @EventListener(ContextClosedEvent.class)
    void answerAll() {
        polls.values()
                .forEach(waiting -> waiting.forEach(
                        poll -> poll.answer().setResult(poll.latest().get())));
    }

    private synchronized void add(UUID id, Poll poll) {
        if (stopListening == null) {
            stopListening = changes.listen(changed -> changed.forEach(request ->
                    polls.getOrDefault(request.view().id(), List.of()).forEach(each -> each.offer(request.view()))));
        }
        polls.computeIfAbsent(id, unused -> new CopyOnWriteArrayList<>()).add(poll);
    }

    private synchronized void remove(UUID id, Poll poll) {
        polls.computeIfPresent(id, (unused, waiting) -> waiting.remove(poll) && waiting.isEmpty() ? null : waiting);
        if (polls.isEmpty() && stopListening != null) {
            stopListening.run();
            stopListening = null;
        }
    }
}
