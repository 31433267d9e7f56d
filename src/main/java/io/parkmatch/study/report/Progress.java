package io.parkmatch.study.report;

import java.io.Console;
import java.io.PrintWriter;
import java.util.stream.Stream;
import me.tongfei.progressbar.DelegatingProgressBarConsumer;
import me.tongfei.progressbar.ProgressBar;
import me.tongfei.progressbar.ProgressBarBuilder;
import me.tongfei.progressbar.ProgressBarStyle;

/** How far a long run has come. Several threads may advance it. */
public interface Progress extends AutoCloseable {
    void advance(long steps);

    @Override
    default void close() {}

    /** A bar on a terminal; in a pipe or a log, a plain line for each tenth. */
    static Progress start(String task, long totalSteps, PrintWriter out) {
        boolean terminal = Stream.ofNullable(System.console()).anyMatch(Progress::isTerminal)
                && !"dumb".equals(System.getenv("TERM"));
        return terminal ? bar(task, totalSteps, out) : lines(task, totalSteps, out);
    }

    /** Before Java 22 only a terminal has a console; later a pipe may have one, and a new method tells. */
    private static boolean isTerminal(Console console) {
        try {
            return (boolean) Console.class.getMethod("isTerminal").invoke(console);
        } catch (ReflectiveOperationException olderJava) {
            return true;
        }
    }

    static Progress bar(String task, long totalSteps, PrintWriter out) {
        int columns = 79;
        ProgressBar bar = new ProgressBarBuilder()
                .setTaskName(task)
                .setInitialMax(totalSteps)
                .setStyle(ProgressBarStyle.ASCII)
                .setUpdateIntervalMillis(250)
                .setConsumer(new DelegatingProgressBarConsumer(
                        line -> out.append('\r').append(line).flush(), columns))
                .build();
        return new Progress() {
            @Override
            public void advance(long steps) {
                bar.stepBy(steps);
            }

            @Override
            public void close() {
                bar.close();
                out.println();
                out.flush();
            }
        };
    }

    static Progress lines(String task, long totalSteps, PrintWriter out) {
        return new Progress() {
            private long done;

            @Override
            public synchronized void advance(long steps) {
                long tenthsBefore = 10 * done / totalSteps;
                done += steps;
                if (10 * done / totalSteps > tenthsBefore) {
                    out.println(task + ": " + done + " of " + totalSteps + " (" + 100 * done / totalSteps + " %)");
                    out.flush();
                }
            }
        };
    }
}
