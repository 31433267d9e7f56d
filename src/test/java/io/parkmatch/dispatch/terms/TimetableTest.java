package io.parkmatch.dispatch.terms;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.time.DayOfWeek;
import java.time.Instant;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The laid-out spans against a look at the wall clock every minute, through clock changes of every kind. */
class TimetableTest {
    private static final int MINUTES = 32 * 24 * 60;
    private static final OpeningHours HOURS = OpeningHours.parse("hours", "Mo-Fr 07:15-19:00; Sa 20:00-02:30");

    @ParameterizedTest
    @CsvSource({
        "Europe/Berlin, 2026-03-20T09:13:00Z",
        "Europe/Berlin, 2026-10-25T00:10:00Z",
        "America/Santiago, 2026-08-25T23:59:00Z",
        "Australia/Lord_Howe, 2026-03-20T12:00:00Z",
        "Pacific/Apia, 2011-12-20T12:00:00Z",
        "Asia/Kathmandu, 2026-06-05T00:00:00Z"
    })
    void agreesWithTheWallClock(ZoneId zone, Instant start) {
        int[] openBefore = new int[MINUTES + 1];
        for (int minute = 0; minute < MINUTES; minute++) {
            openBefore[minute + 1] =
                    openBefore[minute] + (isOpen(start.plusSeconds(60L * minute).atZone(zone)) ? 1 : 0);
        }
        // Half a minute in, and shared by threads that make it grow.
        Timetable timetable = HOURS.from(start.plusSeconds(30), zone);

        assertThat(IntStream.range(1, MINUTES)
                        .parallel()
                        .filter(minute ->
                                timetable.isOpenAfter(minute - 0.5) != (openBefore[minute + 1] > openBefore[minute])))
                .isEmpty();
        Random random = new Random(3);
        for (int i = 0; i < 200; i++) {
            int from = random.nextInt(1, MINUTES);
            int until = random.nextInt(from, MINUTES);
            assertThat(timetable.openMinutesBetween(from - 0.5, until - 0.5))
                    .isCloseTo(openBefore[until] - openBefore[from], within(1e-7));
        }
    }

    private static boolean isOpen(ZonedDateTime wall) {
        int minute = 60 * wall.getHour() + wall.getMinute();
        if (wall.getDayOfWeek() == DayOfWeek.SUNDAY) {
            return minute < 150;
        }
        return wall.getDayOfWeek() == DayOfWeek.SATURDAY ? minute >= 1200 : minute >= 435 && minute < 1140;
    }
}
