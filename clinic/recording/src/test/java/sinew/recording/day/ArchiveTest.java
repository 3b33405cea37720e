package sinew.recording.day;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.time.Instant;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import sinew.api.Limb;
import sinew.core.control.Cause;
import sinew.core.store.RecordingFolder;
import sinew.recording.clock.Period;
import sinew.recording.clock.WallClock;
import sinew.recording.file.ClockSpan;
import sinew.testsupport.Shared;

class ArchiveTest {
    private static final Instant NOON = Instant.parse("2026-03-14T12:00:00Z");
    private static final WallClock UTC = WallClock.in("UTC");

    @TempDir
    Path folder;

    private final List<String> warnings = new CopyOnWriteArrayList<>();

    private Archive archive() {
        return new Archive(folder, warnings::add);
    }

    private Path piece(int number) {
        return new RecordingFolder(folder).newPiece(number, NOON).file();
    }

    private Scripted begin(Path file, Instant time) throws IOException {
        return new Scripted(file, time, 0, Scripted.neutral());
    }

    private static Period secondsAfterNoon(double from, double to) {
        return new Period(NOON.toEpochMilli() + Math.round(1000 * from), NOON.toEpochMilli() + Math.round(1000 * to));
    }

    private List<String> movements(Archive archive, Period period) throws IOException {
        return new DayJson(UTC)
                .of(archive.during(period).movements()).asList().stream()
                        .map(JsonElement::getAsJsonObject)
                        .map(one -> one.get("time").getAsString().substring(11, 21) + " " + fields(one))
                        .toList();
    }

    private static String fields(JsonObject movement) {
        return Stream.of("label", "joint", "from", "to")
                .map(field -> movement.get(field).getAsString())
                .collect(Collectors.joining(" "));
    }

    @Test
    void aMovementEndsAtATurnOrAPauseAndAHandThatWasPushedIsNone() throws IOException {
        new Scripted(
                        piece(0),
                        NOON,
                        5000,
                        Limb.DEFAULT.with("elbow", "straighten", "bend", 0.5).neutral())
                .move("close", "hand", 3)
                .rest(0.4)
                .move("close", "hand", 3)
                .move("open", "hand", -2)
                .rest(0.8)
                .move("open", "hand", -1)
                .rest(0.9)
                .place(0.9)
                .rest(1)
                .move("open", "hand", -1)
                .move("bend", "elbow", 2)
                .finish();

        assertThat(movements(archive(), Period.ALWAYS))
                .containsExactly(
                        "12:00:00.0 close hand 0.0 0.6",
                        "12:00:01.0 open hand 0.6 0.4",
                        "12:00:02.0 open hand 0.4 0.3",
                        "12:00:04.0 open hand 0.9 0.8",
                        "12:00:04.1 bend elbow 0.5 0.7");
        assertThat(movements(archive(), secondsAfterNoon(1, 4))).hasSize(2).allMatch(line -> line.contains("open"));
    }

    @Test
    void whatTwoPiecesShareOrARecordingBesideThemRepeatsIsListedOnce() throws IOException {
        begin(piece(0), NOON)
                .rest(10)
                .move("close", "hand", 4)
                .next(piece(10))
                .move("close", "hand", 6)
                .rest(9)
                .move("open", "hand", -5)
                .rest(9.5)
                .finish();
        new Scripted(folder.resolve("visit.xdf"), NOON.plusMillis(5300), 50, Scripted.neutral())
                .rest(5)
                .move("close", "hand", 10)
                .rest(9)
                .move("open", "hand", -5)
                .rest(2)
                .finish();

        assertThat(movements(archive(), Period.ALWAYS))
                .containsExactly("12:00:10.0 close hand 0.0 1.0", "12:00:20.0 open hand 1.0 0.5");
        assertThat(Day.seconds(archive().during(Period.ALWAYS).worn())).isEqualTo(29.9);
        assertThat(movements(archive(), secondsAfterNoon(10.4, 15))).isEmpty();
        assertThat(archive().cover(secondsAfterNoon(0, 30), part -> part.file().endsWith("visit.xdf")))
                .map(Outline.Part::file)
                .containsExactly(piece(0), folder.resolve("visit.xdf"), piece(10));
    }

    @Test
    void aClockThatIsSetLosesAndMisordersNothing() throws IOException {
        Scripted first = begin(piece(0), Instant.EPOCH).move("close", "hand", 1).rest(5);
        first.writer.setClock(NOON);
        Scripted second = first.move("close", "hand", 2).rest(5).next(piece(10));
        second.writer.setClock(NOON.minusSeconds(1));
        second.rest(1).move("close", "hand", 3).rest(5).finish();

        assertThat(movements(archive(), Period.ALWAYS))
                .containsExactly(
                        "00:00:00.0 close hand 0.0 0.1",
                        "12:00:00.0 close hand 0.1 0.3",
                        "12:00:00.0 close hand 0.3 0.6");
        assertThat(movements(archive(), secondsAfterNoon(0, 1))).hasSize(2);
        assertThat(Day.seconds(archive().during(Period.ALWAYS).worn())).isBetween(16.0, 16.6);
        assertThat(archive().lastBefore(NOON.minusSeconds(60).toEpochMilli())).hasValue(5000);
        assertThat(archive().firstFrom(6000)).hasValue(NOON.minusSeconds(1).toEpochMilli());
    }

    @Test
    void theTextGivesEachDayInItsZone() throws IOException {
        Scripted script = begin(piece(0), Instant.parse("2026-03-14T22:58:00Z")).rest(10);
        script.writer.drift(0.25);
        script.move("close", "hand", 10).hold(Cause.SIGNAL, 9).rest(10);
        script.writer.mark("marks", script.writer.position(), "cup\u001b[2J");
        script.writer.mark("label", script.writer.position(), "close");
        script.writer.drift(1.5);
        script.writer.gap(30);
        script.without(Set.of(1))
                .rest(10)
                .without(Set.of())
                .rest(20)
                .hold(Cause.USER, 60)
                .rest(10)
                .finish();
        ByteArrayOutputStream text = new ByteArrayOutputStream();

        new DayText(WallClock.in("Europe/Berlin"), new PrintStream(text, true, UTF_8))
                .print(archive().during(Period.ALWAYS));

        assertThat(text.toString(UTF_8))
                .doesNotContain("\u001b")
                .containsSubsequence(
                        "Saturday 2026-03-14, Europe/Berlin",
                        "23:58:10.0  close     hand from 0% to 100% in 0.9 s",
                        "23:58:11.0  (fault)   the signal was hum, clipping or noise, for 9.0 s",
                        "23:58:29.9  (fault)   no signal came, for 30 s",
                        "23:59:00.0  (fault)   electrode 2 was left out, for 10 s",
                        "23:59:30.0  (hold)    someone held the hand, for 30 s",
                        "worn        81 s: 23:58 to 00:00",
                        "movements   1: 1 close",
                        "holds       1, for 30 s: 1 user",
                        "faults      3, for 49 s: 1 electrode, 1 signal, 1 silence",
                        "drift       0.25 at first, 1.5 at most, 1.5 at last",
                        "Sunday 2026-03-15",
                        "00:00:00.0  (hold)    someone held the hand, for 30 s",
                        "worn        40 s",
                        "drift       none was recorded")
                .containsOnlyOnce("(mark)    cup");
    }

    @Test
    void aPieceCutAtAnyByteGivesWhatItHasAndMoreAsItGrows() throws IOException {
        Scripted script = begin(piece(0), NOON);
        for (int i = 0; i < 4; i++) script.move("close", "hand", 2).rest(1);
        script.finish();
        byte[] bytes = Files.readAllBytes(piece(0));
        Archive archive = archive();
        int known = 0;
        for (int length = 300; length < bytes.length; length += 37) {
            Files.write(piece(0), Arrays.copyOf(bytes, length));
            int listed = movements(archive, secondsAfterNoon(0, 60)).size();
            assertThat(listed).isBetween(known, known + 1);
            known = listed;
        }
        assertThat(known).isEqualTo(4);
        assertThat(warnings).isEmpty();
    }

    @Test
    void aFileThatIsDamagedOrForeignIsNamedAndTheRestIsListed() throws IOException {
        begin(piece(0), NOON).move("close", "hand", 2).rest(1).finish();
        Files.write(piece(0), "torn".getBytes(UTF_8), StandardOpenOption.APPEND);
        Files.writeString(folder.resolve("notes.xdf"), "no recording");

        assertThat(movements(archive(), Period.ALWAYS)).hasSize(1);
        assertThat(warnings)
                .hasSize(2)
                .anyMatch(text -> text.contains("notes.xdf is left out"))
                .anyMatch(text -> text.contains("Z.xdf is used only in part: it is damaged"));
    }

    /** Its script closes to a limit of 0.9, flexes, opens, and then sets a limit of 0.3, which that release moved into. */
    @Test
    void aRecordingOfTheFirstReleaseIsListedByItsOwnClock() throws IOException {
        Path sample = Shared.projectRoot().resolve("integration-test/releases/0.1.0/recording.xdf");
        Period span =
                ClockSpan.of(Files.copy(sample, folder.resolve("old.xdf"))).orElseThrow();

        assertThat(span.seconds()).isBetween(5.0, 10.0);
        assertThat(movements(archive(), span))
                .map(line -> line.substring(line.indexOf(' ') + 1))
                .containsExactly(
                        "close hand 0.0 0.9", "flex rotation 0.5 0.188", "open hand 0.9 0.0", "rest hand 0.0 0.3");
        assertThat(archive().during(span).holds()).hasSize(1);
    }
}
