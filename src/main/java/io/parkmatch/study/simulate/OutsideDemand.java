package io.parkmatch.study.simulate;

import io.parkmatch.study.simulate.Demand.OutsideCar;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import java.util.SplittableRandom;
import java.util.function.DoubleUnaryOperator;

/** Draws the cars that come to a car park without asking anyone. */
final class OutsideDemand {
    private final Scenario scenario;
    private final SplittableRandom random;
    private final double meanStaySeconds;

    /** Long enough before the day that the cars found at its start are at every point of their stays. */
    private final double firstSecond;

    OutsideDemand(Scenario scenario, SplittableRandom random) {
        this.scenario = scenario;
        this.random = random;
        meanStaySeconds = 60.0 * scenario.outside().meanStayMinutes();
        firstSecond = -2 * meanStaySeconds;
    }

    /** {@code everyDay} draws what is the same on all days: how popular each car park is. */
    List<OutsideCar> cars(SplittableRandom everyDay, int daysBefore) {
        Replay replay = scenario.outside().replay();
        List<OutsideCar> cars = new ArrayList<>();
        for (int site = 0; site < scenario.carParks().size(); site++) {
            cars.addAll(
                    replay == null
                            ? drawn(site, everyDay.nextDouble(2.0 / 3, 1) * random.nextDouble(0.95, 1.05))
                            : replayed(site, replay.share(site, daysBefore)));
        }
        cars.removeIf(car -> car.leavesAt() <= 0);
        return cars;
    }

    /** Poisson arrivals, at the rate that keeps occupancy on {@link #ofPeak}; none beyond the outside cars' share. */
    private List<OutsideCar> drawn(int site, double popularity) {
        double peakCars = popularity * scenario.outside().share() * capacity(site);
        List<OutsideCar> cars = new ArrayList<>();
        PriorityQueue<Double> departures = new PriorityQueue<>();
        for (double minute = firstSecond; minute < scenario.lastSecond(); minute += 60) {
            // Occupancy trails arrivals by the mean age of the cars that are there.
            double perSecond = peakCars * ofPeak(minute < 0 ? 0 : minute + 0.6 * meanStaySeconds) / meanStaySeconds;
            for (double at = minute + gap(perSecond); at < minute + 60; at += gap(perSecond)) {
                while (!departures.isEmpty() && departures.peek() <= at) {
                    departures.remove();
                }
                if (departures.size() < most(site)) {
                    OutsideCar car = car(site, at);
                    cars.add(car);
                    departures.add(car.leavesAt());
                }
            }
        }
        return cars;
    }

    /** From 60 % at the start up to the peak, two thirds into the day, and down again as slowly. */
    private double ofPeak(double second) {
        return 0.8 - 0.2 * StrictMath.cos(Math.PI * Math.min(2, 1.5 * second / scenario.seconds()));
    }

    /** Cars come whenever fewer are there than were recorded; where more are, those nearest their end leave early. */
    private List<OutsideCar> replayed(int site, DoubleUnaryOperator recordedShare) {
        List<OutsideCar> cars = new ArrayList<>();
        PriorityQueue<OutsideCar> present = new PriorityQueue<>(Comparator.comparingDouble(OutsideCar::leavesAt));
        for (double minute = firstSecond; minute < scenario.lastSecond(); minute += 60) {
            double share = recordedShare.applyAsDouble(Math.max(0, minute + 60));
            // Before the day it fills by degrees, or all its cars would be due at about the same time.
            double filled = Math.min(1, 2 * (1 - (minute + 60) / firstSecond));
            long wanted = Math.min(most(site), Math.round(filled * share * capacity(site)));
            while (!present.isEmpty() && (present.peek().leavesAt() <= minute + 60 || present.size() > wanted)) {
                OutsideCar car = present.remove();
                double leavesAt = car.leavesAt() <= minute + 60 ? car.leavesAt() : minute + random.nextDouble(60);
                cars.add(new OutsideCar(site, car.arrivesAt(), car.announcedEnd(), leavesAt));
            }
            while (present.size() < wanted) {
                present.add(car(site, minute + random.nextDouble(60)));
            }
        }
        cars.addAll(present);
        return cars;
    }

    private OutsideCar car(int site, double at) {
        double declared = meanStaySeconds * random.nextDouble(0.25, 1.75);
        return new OutsideCar(
                site, at, at + declared, at + Demand.realStaySeconds(declared, scenario.drivers(), random));
    }

    private double gap(double perSecond) {
        return perSecond == 0 ? Double.POSITIVE_INFINITY : -StrictMath.log(1 - random.nextDouble()) / perSecond;
    }

    private int most(int site) {
        return (int) (scenario.outside().share() * capacity(site) + 1e-9);
    }

    private int capacity(int site) {
        return scenario.carParks().get(site).capacity();
    }
}
