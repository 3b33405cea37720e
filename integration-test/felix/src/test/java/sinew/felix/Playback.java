package sinew.felix;

import static sinew.felix.Waiting.eventually;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.locks.LockSupport;
import java.util.function.LongSupplier;
import sinew.api.device.Electrodes;
import sinew.api.device.Emulator;
import sinew.api.device.Fault;
import sinew.core.plugin.Spec;
import sinew.dataset.DataFile;
import sinew.dataset.DataOptions;
import sinew.dataset.Dataset;
import sinew.dataset.Datasets;
import sinew.dataset.SignalReader;

/** A recording on the inputs of an emulator, which plays on a thread of its own. */
final class Playback implements Electrodes, AutoCloseable {
    private final Emulator emulator;
    private final List<double[]> frames;
    private final Future<Emulator> playing;
    private volatile LongSupplier due = () -> 0;
    private volatile boolean closed;
    private volatile double nanosPerFrame;
    private volatile long began;
    private volatile boolean byTheClock;
    private final AtomicLong played = new AtomicLong();

    /** Nothing is played until it is told how. The recording starts again at its end. */
    Playback(String device, List<double[]> frames, List<Fault> faults) throws IOException {
        Spec spec = Spec.parse(device);
        this.frames = frames;
        emulator = Felix.deviceFactory(spec.id()).emulator(spec.settings()).orElseThrow();
        playing = Waiting.inBackground(() -> {
            emulator.play(this, faults, line -> {});
            return emulator;
        });
    }

    /** Every frame of the files that match. A column of labels goes into the list. */
    static List<double[]> read(String pattern, DataOptions options, List<String> labels) {
        List<double[]> frames = new ArrayList<>();
        try (Dataset dataset = Felix.service(Datasets.class).find(pattern, Path.of(""), options)) {
            for (DataFile file : dataset.files()) {
                try (SignalReader reader = dataset.open(file, warning -> {})) {
                    for (double[] frame = new double[reader.header().channels()]; reader.next(frame); ) {
                        frames.add(frame.clone());
                        labels.add(reader.label());
                    }
                }
            }
        }
        return frames;
    }

    Playback inRealTime() {
        byTheClock = true;
        return this;
    }

    /** Plays as fast as it can, up to that count of frames. */
    Playback upTo(LongSupplier count) {
        due = count;
        return this;
    }

    double secondsPlayed() {
        return played.get() * nanosPerFrame / 1e9;
    }

    @Override
    public void start(int channels, double rate) {
        nanosPerFrame = 1e9 / rate;
        began = System.nanoTime() - (long) (played.get() * nanosPerFrame);
    }

    @Override
    public boolean next(double[] frame) {
        while (caughtUp() && !closed) LockSupport.parkNanos(TimeUnit.MICROSECONDS.toNanos(byTheClock ? 2000 : 200));
        System.arraycopy(frames.get((int) (played.getAndIncrement() % frames.size())), 0, frame, 0, frame.length);
        return !closed;
    }

    @Override
    public boolean caughtUp() {
        return played.get() >= (byTheClock ? (System.nanoTime() - began) / nanosPerFrame : due.getAsLong());
    }

    @Override
    public void close() {
        closed = true;
        emulator.close();
        eventually("the emulator ends", playing::isDone);
    }
}
