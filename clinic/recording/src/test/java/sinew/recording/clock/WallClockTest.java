package sinew.recording.clock;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Instant;
import java.time.LocalDate;
import java.time.ZonedDateTime;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import sinew.api.BadInputException;

/** It is ten on a Monday morning in Berlin. The day before, at 01:00 UTC, the clocks went back from +02:00 to +01:00. */
class WallClockTest {
    private final WallClock clock = new WallClock(ZonedDateTime.parse("2026-10-26T10:00+01:00[Europe/Berlin]"));

    private Period between(String from, String to) {
        return clock.between(
                Optional.ofNullable(from).map(clock::parse),
                Optional.ofNullable(to).map(clock::parse));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            2026-10-20T15:40:05.250Z        | 2026-10-20T15:40:05.250Z
            2026-10-20T15:40:05.250123+00:00| 2026-10-20T15:40:05.250Z
            2026-10-20T15:40:05-0530        | 2026-10-20T21:10:05Z
            2026-10-20T15:40                | 2026-10-20T13:40:00Z
            2026-10-20 15:40 UTC            | 2026-10-20T15:40:00Z
            2026-10-20                      | 2026-10-19T22:00:00Z
            20.10.2026 15.40                | 2026-10-20T13:40:00Z
            9:30                            | 2026-10-26T08:30:00Z
            15:40                           | 2026-10-25T14:40:00Z
            3:40 P.M.                       | 2026-10-25T14:40:00Z
            12am                            | 2026-10-25T23:00:00Z
            today noon                      | 2026-10-26T11:00:00Z
            yesterday at 3pm                | 2026-10-25T14:00:00Z
            3 pm yesterday                  | 2026-10-25T14:00:00Z
            yesterday 15                    | 2026-10-25T14:00:00Z
            Yesterday  afternoon            | 2026-10-25T11:00:00Z
            this morning                    | 2026-10-26T05:00:00Z
            friday 15h40                    | 2026-10-23T13:40:00Z
            monday                          | 2026-10-25T23:00:00Z
            last monday                     | 2026-10-18T22:00:00Z
            now                             | 2026-10-26T09:00:00Z
            an hour ago                     | 2026-10-26T08:00:00Z
            1.5h ago                        | 2026-10-26T07:30:00Z
            90 s ago                        | 2026-10-26T08:58:30Z
            2026-03-29 02:30                | 2026-03-29T01:30:00Z
            """)
    void aTimeIsReadAsPeopleWriteIt(String typed, Instant meant) {
        assertThat(between(typed, null)).isEqualTo(new Period(meant.toEpochMilli(), Long.MAX_VALUE));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            yesterday           | yesterday           | 2026-10-24T22:00:00Z | 2026-10-25T23:00:00Z
            yesterday afternoon | afternoon           | 2026-10-25T11:00:00Z | 2026-10-25T17:00:00Z
            friday 14:00        | 16:00               | 2026-10-23T12:00:00Z | 2026-10-23T14:00:00Z
            14:00               | friday 16:00        | 2026-10-23T12:00:00Z | 2026-10-23T14:00:00Z
            friday 23:00        | 1:00                | 2026-10-23T21:00:00Z | 2026-10-23T23:00:00Z
            9:00                | 18:00               | 2026-10-26T08:00:00Z | 2026-10-26T17:00:00Z
            yesterday 2:15      | 2:30                | 2026-10-25T00:15:00Z | 2026-10-25T01:30:00Z
            """)
    void anEndWithoutADayTakesItFromTheOther(String from, String to, Instant start, Instant end) {
        assertThat(between(from, to)).isEqualTo(new Period(start.toEpochMilli(), end.toEpochMilli()));
    }

    @Test
    void whatIsWrittenIsReadBackEvenInTheHourThatComesTwice() {
        long second = Instant.parse("2026-10-25T01:30:00.007Z").toEpochMilli();
        assertThat(clock.iso(second)).isEqualTo("2026-10-25T02:30:00.007+01:00");
        assertThat(between(clock.iso(second), null).from()).isEqualTo(second);
        assertThat(Period.of(LocalDate.of(2026, 10, 25), clock.zone()).seconds())
                .isEqualTo(25 * 3600);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"", "15", "03/04/2026", "25:00", "15:61", "13 pm", "2026-02-30", "teatime", "this", "9:00+25:00"
            })
    void whatIsNoTimeOrCouldBeTwoIsRefusedByName(String typed) {
        assertThatThrownBy(() -> clock.parse(typed))
                .isInstanceOf(BadInputException.class)
                .hasMessageStartingWith("'" + typed + "' is not");
    }

    @Test
    void anEndBeforeItsStartAndAnUnknownZoneAreRefused() {
        assertThatThrownBy(() -> between("today", "friday"))
                .hasMessage("the end, 2026-10-24 00:00:00, must come after the start, 2026-10-26 00:00:00");
        assertThatThrownBy(() -> WallClock.in("Berlin")).hasMessageContaining("Europe/Berlin");
    }
}
