package io.parkmatch.occupancy;

import io.parkmatch.access.Caller;
import io.parkmatch.database.Locks;
import io.parkmatch.dispatch.Claim;
import io.parkmatch.dispatch.FeedInclusion;
import io.parkmatch.dispatch.SlotTurnover;
import io.parkmatch.input.BadInputException;
import io.parkmatch.input.LimitExceededException;
import io.parkmatch.zone.ZoneService;
import io.parkmatch.zone.ZoneSpec;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Propagation;
import org.springframework.transaction.annotation.Transactional;

/** The one path by which any report, from any feed, reaches a zone. */
@Service
public class OccupancyService {
    private static final Duration CLOCK_SKEW = Duration.ofMinutes(2);

    private final ZoneService zones;
    private final ZoneOccupancyRepository occupancies;
    private final SlotRepository slots;
    private final OwnCars ownCars;
    private final CityState city;
    private final Learning learning;
    private final Locks locks;
    private final Clock clock;

    OccupancyService(
            ZoneService zones,
            ZoneOccupancyRepository occupancies,
            SlotRepository slots,
            OwnCars ownCars,
            CityState city,
            Learning learning,
            Locks locks,
            Clock clock) {
        this.zones = zones;
        this.occupancies = occupancies;
        this.slots = slots;
        this.ownCars = ownCars;
        this.city = city;
        this.learning = learning;
        this.locks = locks;
        this.clock = clock;
    }

    /** Applies all of a report or, with a BadInputException or an ApiException, none of it. */
    @Transactional
    public ReportOutcome apply(Caller caller, String zoneId, OccupancyReport report) {
        caller.requireZone(zoneId);
        locks.changeBooks();
        ZoneSpec zone = zones.require(zoneId);
        ZoneOccupancy occupancy = occupancies.lock(zoneId);
        Instant observedAt = observedAt(report, occupancy);

        List<String> warnings = new ArrayList<>();
        Integer free = Counts.free(report, zone.capacity(), warnings);
        boolean applied = false;
        if (report.open() != null) {
            applied = occupancy.setOpen(report.open(), observedAt);
            if (!applied) {
                warnings.add("open: ignored, because a newer report has said whether the zone is open");
            }
        }
        if (free != null) {
            applied |= applyCount(zone, occupancy, observedAt, free, warnings);
        } else if (report.slots() != null && !report.slots().isEmpty()) {
            applied |= applySlots(zone, occupancy, observedAt, report.slots(), warnings);
        } else if (report.open() == null) {
            warnings.add("the report has none of open, free, occupied and slots, so nothing changed");
        }
        if (zone.unmonitored() && (free != null || report.slots() != null)) {
            warnings.add("the zone is marked unmonitored, so it runs on the server's own count and not on this one");
        }
        return new ReportOutcome(applied, warnings);
    }

    /** A driver found no room. Call it before locking that driver's request: a report takes its locks in that order. */
    @Transactional(propagation = Propagation.MANDATORY)
    public void pauseOffers(String zoneId) {
        if (zones.find(zoneId).isPresent()) {
            occupancies.lock(zoneId).foundFull(clock.instant());
        }
    }

    private Instant observedAt(OccupancyReport report, ZoneOccupancy occupancy) {
        Instant now = clock.instant();
        Instant given = report.observedAt();
        if (given == null) {
            return occupancy.newestTime(now);
        }
        if (given.isAfter(now.plus(CLOCK_SKEW))) {
            throw new BadInputException(
                    "observedAt",
                    given + " is in the future (the server's time is " + now + "); check the sender's clock and offset",
                    given);
        }
        return given.truncatedTo(ChronoUnit.MILLIS);
    }

    private boolean applyCount(
            ZoneSpec zone, ZoneOccupancy occupancy, Instant observedAt, int free, List<String> warnings) {
        if (occupancy.hasNewerThan(observedAt)) {
            warnings.add("observedAt: the count is ignored, because the zone has a newer report");
            return false;
        }
        Integer counted = occupancy.countedFree();
        int freeBefore = counted != null ? counted : slots.totals(zone.id()).free();
        occupancy.observe(observedAt, free);
        List<Claim> included = FeedInclusion.byCount(claimsOn(zone), observedAt, freeBefore - free);
        ownCars.markInFeed(included);
        teach(zone, observedAt, included.size(), List.of());
        return true;
    }

    private boolean applySlots(
            ZoneSpec zone,
            ZoneOccupancy occupancy,
            Instant observedAt,
            List<SlotReport> reported,
            List<String> warnings) {
        SlotChanges changes = new SlotChanges(
                slots.byId(zone.id(), reported.stream().map(SlotReport::id).toList()), reported, observedAt);
        if (changes.newer().size() < reported.size()) {
            warnings.add("slots: " + (reported.size() - changes.newer().size())
                    + " ignored, because they have newer reports");
        }
        if (changes.newer().isEmpty()) {
            return false;
        }
        slots.save(zone.id(), observedAt, changes.newer());
        SlotRepository.Totals totals = slots.totals(zone.id());
        checkTotals(totals, zone.capacity(), warnings);
        if (occupancy.hasNewerThan(observedAt) && occupancy.countedFree() != null) {
            return true;
        }
        // After a count, a slot that turns occupied may be a car which that count had already shown.
        Integer counted = occupancy.countedFree();
        int turned = counted == null ? changes.turnover().taken() : Math.max(0, counted - totals.free());
        if (!occupancy.hasNewerThan(observedAt)) {
            occupancy.observe(observedAt, null);
        }
        List<SlotTurnover.Renewal> renewed = changes.turnover().renewed();
        List<Claim> included = turned == 0 && renewed.isEmpty()
                ? List.of()
                : FeedInclusion.bySlots(claimsOn(zone), observedAt, turned, renewed);
        ownCars.markInFeed(included);
        teach(zone, observedAt, included.size(), changes.turnover().lateness());
        return true;
    }

    private void teach(ZoneSpec zone, Instant observedAt, int ourCars, List<Duration> lateness) {
        if (zone.unmonitored()) {
            return;
        }
        learning.learn(new Learning.Lesson(zone.id(), observedAt, ourCars, lateness), () -> {
            // The zone is read back in SQL, which does not see what JPA still holds.
            occupancies.flush();
            return new Learning.Books(city.reported(List.of(zone)).get(0), claimsOn(zone));
        });
    }

    private List<Claim> claimsOn(ZoneSpec zone) {
        return ownCars.claimsOn(List.of(zone.id()));
    }

    private static void checkTotals(SlotRepository.Totals totals, int capacity, List<String> warnings) {
        if (!Counts.isPlausible(totals.free(), capacity)) {
            throw new BadInputException(
                    "slots",
                    "would leave " + totals.free() + " slots free with a capacity of " + capacity
                            + "; check the slot ids, or correct the zone's capacity");
        }
        if (totals.known() > capacity + OccupancyReport.MAX_SLOTS) {
            throw new LimitExceededException(
                    "slots",
                    "would give a zone with a capacity of " + capacity + " a total of " + totals.known() + " slot ids");
        }
        if (totals.known() > capacity) {
            warnings.add("slots: the zone has " + totals.known() + " slot ids and a capacity of " + capacity
                    + "; no more than the capacity is offered");
        }
    }
}
