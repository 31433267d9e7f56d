package io.parkmatch.dispatch.terms;

import static io.parkmatch.dispatch.terms.OpeningHours.DAY_MINUTES;

import java.time.LocalDate;
import java.util.BitSet;
import java.util.List;
import java.util.function.Predicate;

/**
 * One rule of an opening-hours text.
 *
 * @param opens whether its spans are open or closed
 * @param replaces whether it discards what earlier rules said of its days
 */
record HoursRule(Predicate<LocalDate> days, List<Span> spans, boolean opens, boolean replaces) {
    /** Minutes since the midnight that starts the rule's day; past 1440 they lie on the next day. */
    record Span(int from, int until) {}

    /** Applies the spans to the day that starts {@code dayStart} minutes into the rule's day. */
    void mark(BitSet open, int dayStart) {
        for (Span span : spans) {
            int from = Math.max(0, span.from() - dayStart);
            int until = Math.min(DAY_MINUTES, span.until() - dayStart);
            if (from < until) {
                open.set(from, until, opens);
            }
        }
    }
}
