package sinew.recording.review;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Assertions;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import sinew.api.Layout;
import sinew.api.Limb;
import sinew.api.Signal;
import sinew.core.calibration.Adjustments;
import sinew.core.calibration.CalibrationSet;
import sinew.core.calibration.Repetition;
import sinew.core.control.Cause;
import sinew.core.control.Conditions;
import sinew.core.control.Joints;
import sinew.core.control.StepSlot;
import sinew.core.donning.Realigned;
import sinew.core.pipeline.PipelineSpec;
import sinew.core.signal.AuxiliaryTable;
import sinew.core.signal.ChannelSelection;
import sinew.core.store.SavedModel;
import sinew.recording.clock.Period;
import sinew.recording.clock.WallClock;
import sinew.recording.day.Archive;
import sinew.recording.file.RecordingWriter;
import sinew.recording.file.Snapshot;
import sinew.recording.file.WarmUp;
import sinew.recording.replay.ReplayPlan;

/** Twenty seconds of a ring whose loudest channel is the fifth, with a gap at 5 s and hum from 10 s to 11 s. */
class StretchTest {
    private static final Signal SIGNAL = new Signal(8, 200, "uV", Layout.usual(8));
    private static final int[] PATTERN = {100, 60, 20, 8, 5, 5, 10, 40};
    private static final double HUM = 30_000;

    @TempDir
    Path folder;

    private final SplittableRandom random = new SplittableRandom(1);
    private final CalibrationSet calibration = CalibrationSet.EMPTY.plus(List.of(List.of(
            Repetition.labelled("calm", frames(0, 0.02, 600), 0, 0, "test"),
            Repetition.labelled("close", frames(0, 1, 600), 0, 0, "test"))));

    private double[][] frames(int loudest, double strength, int count) {
        return Stream.generate(() -> IntStream.range(0, 8)
                        .mapToDouble(c -> strength * PATTERN[Math.floorMod(c - loudest, 8)] * random.nextGaussian())
                        .toArray())
                .limit(count)
                .toArray(double[][]::new);
    }

    private static SavedModel model(Signal signal, CalibrationSet kept) {
        PipelineSpec spec = PipelineSpec.of(Map.of("filter", "a", "features", "a", "learner", "a", "controller", "a"));
        return new SavedModel(
                signal, spec, List.of(), kept, Adjustments.PLAIN.withMotion("calm", "rest"), Optional.empty());
    }

    @BeforeEach
    void record() throws IOException {
        try (OutputStream out = Files.newOutputStream(folder.resolve("a.xdf"))) {
            RecordingWriter writer = new RecordingWriter(out, Instant.EPOCH, SIGNAL, 0);
            WarmUp none = new WarmUp(new double[0][], List.of(), AuxiliaryTable.NONE);
            writer.pipeline(new Snapshot(
                    0,
                    0,
                    "test",
                    "a",
                    SIGNAL,
                    ChannelSelection.ALL,
                    Set.of(),
                    false,
                    List.of(),
                    Limb.DEFAULT.neutral().byId(),
                    "power",
                    model(SIGNAL, calibration),
                    Optional.of(none),
                    Optional.empty()));
            for (double[] frame : frames(4, 1, 4000)) {
                long index = writer.position();
                if (index == 1000) writer.gap(0);
                if (index >= 2000 && index < 2200) Arrays.fill(frame, HUM);
                writer.frame(frame);
                if (index % 10 < 9) continue;
                StepSlot slot = new StepSlot();
                // The hum is noticed a little late, and for as long as a window has some.
                Conditions conditions = Conditions.FREE.suspecting(index >= 2020 && index < 2240);
                slot.writeIdle(index + 1, conditions, Cause.NONE, "a", List.of(), new Joints());
                writer.step(slot.toStep());
            }
            writer.finish();
        }
    }

    /** Cutting decides nothing, and so needs no plug-in. */
    private List<Repetition> cut(SavedModel model, double from, double to) throws Exception {
        Period period = new Period(Math.round(1000 * from), Math.round(1000 * to));
        return new Stretch(model, WallClock.in("UTC"))
                .cut(
                        new Archive(folder, Assertions::fail).parts(period),
                        ReplayPlan.asRecorded(null, null, Assertions::fail));
    }

    private static int loudest(Repetition repetition) {
        return IntStream.range(0, 8)
                .boxed()
                .max(Comparator.comparingDouble(c -> Arrays.stream(repetition.frames())
                        .mapToDouble(frame -> Math.abs(frame[c]))
                        .sum()))
                .orElseThrow();
    }

    @Test
    void gapsAndInterferenceAreLeftOutAndTheRestGetsTheWearersLabelForRest() throws Exception {
        List<Repetition> cut = cut(model(SIGNAL, calibration), 2, 15);

        assertThat(cut).map(Repetition::label).containsExactly("calm", "calm", "calm");
        assertThat(cut).map(Repetition::leadIn).startsWith(200, 0);
        assertThat(cut.get(0).length()).isEqualTo(600);
        assertThat(cut.get(0).origin()).isEqualTo("the recording of 1970-01-01 00:00:02 to 00:00:05");
        // Of the 2350 frames outside suspect windows, up to a second that was read ahead of its decisions goes too.
        assertThat(cut.stream().mapToInt(Repetition::length).sum()).isBetween(2150, 2350);
        assertThat(cut.stream().flatMap(one -> Arrays.stream(one.frames()))).noneMatch(frame -> frame[0] == HUM);
        assertThatThrownBy(() -> cut(model(SIGNAL, calibration), 9.8, 11.2)).hasMessageContaining("interference");
    }

    @Test
    void aStretchFromBeforeARealignmentIsTurnedWithTheCalibration() throws Exception {
        Repetition cue = Repetition.labelled("close", frames(2, 1, 600), 0, 0, "cue");
        CalibrationSet turned =
                Realigned.from(cue, SIGNAL, calibration.nextWearing(7)).calibration();

        assertThat(loudest(cut(model(SIGNAL, calibration.nextWearing(7)), 1, 4).get(0)))
                .isEqualTo(4);
        assertThat(loudest(cut(model(SIGNAL, turned), 1, 4).get(0))).isEqualTo(6);
    }

    @Test
    void signalOfAnotherDeviceIsRefused() {
        assertThatThrownBy(() -> cut(model(Signal.of(8, 1000), calibration), 1, 4))
                .hasMessageContainingAll("1000 Hz", "but that recording has");
    }
}
