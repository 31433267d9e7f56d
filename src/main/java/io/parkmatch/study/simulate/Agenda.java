package io.parkmatch.study.simulate;

import java.util.PriorityQueue;

/** The simulated clock: things happen in order of time, and at equal times in the order in which they were put down. */
final class Agenda {
    private final PriorityQueue<Entry> entries = new PriorityQueue<>();
    private long written;
    private double now;

    private record Entry(double second, long order, Runnable action) implements Comparable<Entry> {
        @Override
        public int compareTo(Entry other) {
            return second != other.second ? Double.compare(second, other.second) : Long.compare(order, other.order);
        }
    }

    double now() {
        return now;
    }

    void at(double second, Runnable action) {
        entries.add(new Entry(second, written++, action));
    }

    void every(double firstSecond, double seconds, Runnable action) {
        at(firstSecond, () -> {
            action.run();
            every(now + seconds, seconds, action);
        });
    }

    void runUntil(double second) {
        while (!entries.isEmpty() && entries.peek().second() <= second) {
            Entry next = entries.remove();
            now = next.second();
            next.action().run();
        }
    }
}
