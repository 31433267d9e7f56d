package io.parkmatch.dispatch.terms;

import static io.parkmatch.dispatch.terms.OpeningHours.DAY_MINUTES;
import static java.util.Objects.requireNonNullElse;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A tariff applied to the stays that begin after one instant. Safe to use from several threads. */
public final class PriceList {
    /** Paid time is a difference of doubles; its rounding error must not start another hour. */
    private static final double SLACK_MINUTES = 1e-6;

    private final int freeMinutes;
    private final int[] rowMinutes;
    private final double[] rowPrices;
    private final @Nullable Timetable paidHours;

    // NaN where not given.
    private final double perStartedHour;
    private final double ratePerHour;
    private final double dailyCap;

    PriceList(Tariff tariff, @Nullable Timetable paidHours, @Nullable Double ratePerHour) {
        List<Tariff.Row> rows = requireNonNullElse(tariff.prices(), List.of());
        this.freeMinutes = requireNonNullElse(tariff.freeMinutes(), 0);
        this.rowMinutes = rows.stream().mapToInt(Tariff.Row::upToMinutes).toArray();
        this.rowPrices = rows.stream().mapToDouble(Tariff.Row::price).toArray();
        this.paidHours = paidHours;
        this.perStartedHour = requireNonNullElse(tariff.perStartedHour(), Double.NaN);
        this.ratePerHour = requireNonNullElse(ratePerHour, Double.NaN);
        this.dailyCap = requireNonNullElse(tariff.dailyCap(), Double.NaN);
    }

    /** NaN where the tariff does not say. */
    public double price(double arrivalAfterMinutes, int stayMinutes) {
        if (Double.isNaN(dailyCap)) {
            return uncapped(paidMinutes(arrivalAfterMinutes, stayMinutes), freeMinutes);
        }
        double total = 0;
        double freeLeft = freeMinutes;
        for (int elapsed = 0; elapsed < stayMinutes; elapsed += DAY_MINUTES) {
            double paid = paidMinutes(arrivalAfterMinutes + elapsed, Math.min(DAY_MINUTES, stayMinutes - elapsed));
            double day = uncapped(paid, freeLeft);
            // A day longer than the last row (NaN) costs the cap too.
            total += day < dailyCap ? day : dailyCap;
            freeLeft = Math.max(0, freeLeft - paid);
        }
        return total;
    }

    private double paidMinutes(double from, int minutes) {
        return paidHours == null ? minutes : paidHours.openMinutesBetween(from, from + minutes);
    }

    private double uncapped(double paid, double free) {
        if (paid <= free + SLACK_MINUTES) {
            return 0;
        }
        int found = Arrays.binarySearch(rowMinutes, (int) Math.ceil(paid - SLACK_MINUTES));
        int row = found >= 0 ? found : -found - 1;
        if (row < rowMinutes.length) {
            return rowPrices[row];
        }
        double beyond = paid - (row == 0 ? free : Math.max(free, rowMinutes[row - 1]));
        double rest = Double.isNaN(perStartedHour)
                ? ratePerHour * beyond / 60
                : perStartedHour * Math.ceil((beyond - SLACK_MINUTES) / 60);
        return (row == 0 ? 0 : rowPrices[row - 1]) + rest;
    }
}
