package sinew.recording;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.BooleanSupplier;
import java.util.function.LongFunction;
import sinew.api.Signal;
import sinew.core.calibration.Adjustments;
import sinew.core.calibration.CalibrationSet;
import sinew.core.configuration.Configuration;
import sinew.core.configuration.DeviceChoice;
import sinew.core.configuration.Installation;
import sinew.core.control.Cause;
import sinew.core.control.Conditions;
import sinew.core.control.Joints;
import sinew.core.control.StepSlot;
import sinew.core.pipeline.PipelineSpec;
import sinew.core.plugin.Spec;
import sinew.core.signal.Ring;
import sinew.core.store.SavedModel;
import sinew.recording.file.Entry;
import sinew.recording.file.RecordingReader;

/** A session on a real device with no threads, whose clocks move only with its signal. */
final class FakeSession implements ActiveRecording.Source {
    final Ring ring;
    final ActiveRecording active;
    final List<String> warnings = new ArrayList<>();
    final Joints joints = new Joints();
    CalibrationSet calibration = CalibrationSet.EMPTY;
    Instant now = Instant.parse("2030-01-01T08:00:00Z");
    Cause cause = Cause.NONE;
    /** By default each frame holds its own index. */
    LongFunction<double[]> frames = index -> new double[] {(double) index};
    /** Seconds of the computer's clock in one of the device's. */
    double drift = 1;

    boolean renews = true;
    int renewals;
    long decided;
    private long nanos;

    FakeSession(Ring ring, Destination destination) {
        this.ring = ring;
        decided = ring.head();
        active = new ActiveRecording(destination, this);
    }

    void arrive(int count) {
        for (int i = 0; i < count; i++) {
            pass(Duration.ofNanos(Math.round(drift * 1e9 / ring.signal().rate())));
            ring.write(frames.apply(ring.head()), nanos);
        }
    }

    void pass(Duration time) {
        nanos += time.toNanos();
        now = now.plus(time);
    }

    void step(long sample) {
        StepSlot slot = new StepSlot();
        slot.writeIdle(sample, Conditions.of(cause, false, false), cause, "a", List.of(), joints);
        active.accept(slot.toStep());
    }

    /** So many steps of so many frames each. */
    void run(int steps, int framesEach) {
        for (int i = 0; i < steps; i++) {
            arrive(framesEach);
            decided = ring.head();
            step(decided);
        }
    }

    void install(long firstFrame) {
        Signal signal = ring.signal();
        PipelineSpec pipeline =
                PipelineSpec.of(Map.of("filter", "a", "features", "a", "learner", "a", "controller", "a"));
        active.installed(new Installation(
                decided,
                firstFrame,
                ring,
                "test",
                Configuration.uncalibrated(DeviceChoice.of(Spec.parse("a")), signal, pipeline),
                new SavedModel(signal, pipeline, List.of(), calibration, Adjustments.PLAIN, Optional.empty()),
                Set.of(),
                List.of(),
                joints.positions(),
                "power",
                Optional.empty()));
    }

    static void read(InputStream bytes, BiConsumer<Entry, RecordingReader> each) throws IOException {
        try (RecordingReader reader = new RecordingReader(bytes)) {
            for (Optional<Entry> next = reader.next(); next.isPresent(); next = reader.next()) {
                each.accept(next.get(), reader);
            }
        }
    }

    static <T> List<T> read(InputStream bytes, Class<T> type) throws IOException {
        List<T> entries = new ArrayList<>();
        read(bytes, (entry, reader) -> {
            if (type.isInstance(entry)) entries.add(type.cast(entry));
        });
        return entries;
    }

    static <T> List<T> read(Path file, Class<T> type) throws IOException {
        return read(Files.newInputStream(file), type);
    }

    @Override
    public void renewSoon(BooleanSupplier goodMoment) {
        if (!renews || !goodMoment.getAsBoolean()) return;
        renewals++;
        install(decided - 2);
    }

    @Override
    public boolean renewing() {
        return false;
    }

    @Override
    public Instant now() {
        return now;
    }

    @Override
    public long nanos() {
        return nanos;
    }

    @Override
    public long head() {
        return ring.head();
    }

    @Override
    public long decided() {
        return decided;
    }

    @Override
    public long lostSteps() {
        return 0;
    }

    @Override
    public boolean virtual() {
        return false;
    }

    @Override
    public void warn(String message) {
        warnings.add(message);
    }
}
