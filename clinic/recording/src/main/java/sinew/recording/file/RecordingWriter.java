package sinew.recording.file;

import static sinew.format.common.Xml.tag;

import com.google.gson.JsonObject;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.time.Duration;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.LongSummaryStatistics;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import sinew.api.AuxiliaryStream;
import sinew.api.Limb;
import sinew.api.Settings;
import sinew.api.Signal;
import sinew.api.Touch;
import sinew.core.calibration.CalibrationSet;
import sinew.core.control.Cause;
import sinew.core.control.Step;
import sinew.core.store.JsonForms;
import sinew.core.store.SampleForm;
import sinew.format.common.NumberType;
import sinew.xdf.ChunkWriter;
import sinew.xdf.ChunkWriter.Description;
import sinew.xdf.Storage;
import sinew.xdf.StreamWriter;

/** Writes a recording in the order in which a replay needs it. Time is counted in frames. For one thread. */
public final class RecordingWriter {
    private static final double CHUNK_SECONDS = 1;
    private static final double BOUNDARY_SECONDS = 10;

    private final OutputStream out;
    private final ByteArrayOutputStream wholeChunks = new ByteArrayOutputStream();
    private final ChunkWriter file;

    private final StreamWriter events;
    private final StreamWriter tables;
    private final Map<String, StreamWriter> markers = new HashMap<>();
    private final XdfTableStore tableStore = new XdfTableStore();
    private final DecisionStreams decisions;
    private NarrowStream emg;
    private final Map<List<String>, StreamWriter> touches = new HashMap<>();
    private Touch touch = Touch.NONE;
    private final Map<AuxiliaryStream, NarrowStream> auxiliary = new LinkedHashMap<>();
    private final Set<AuxiliaryStream> stopped = new HashSet<>();
    private int signals = 1;
    private Signal signal;
    private long position;
    private long anchorFrame;
    private double anchorTime;
    private double lastBoundary;
    /** The time of day at this file's time 0. */
    private Instant zero;
    /** The times of day that the file has shown, which a clock that is set can put in any order. */
    private final LongSummaryStatistics shown = new LongSummaryStatistics();

    private List<String> labels = List.of();
    private Cause cause = Cause.NONE;

    /** A recording whose first frame has that index. */
    public RecordingWriter(OutputStream out, Instant began, Signal signal, long first) throws IOException {
        this.out = out;
        this.signal = signal;
        position = first;
        Instant rounded = began.truncatedTo(ChronoUnit.MILLIS);
        zero = rounded.minus(elapsed());
        file = new ChunkWriter(
                wholeChunks,
                tag(Schema.DATETIME, rounded.toString()) + tag(Schema.VERSION_TAG, String.valueOf(Schema.VERSION)));
        emg = emgStream(file, "EMG", signal);
        decisions = new DecisionStreams(file);
        events = file.texts("events", Schema.EVENTS);
        tables = file.texts("tables", Schema.TABLES);
        event(Schema.START, first, new JsonObject());
        shown.accept(began.toEpochMilli());
    }

    private static NarrowStream emgStream(ChunkWriter file, String name, Signal signal) {
        List<String> names = IntStream.rangeClosed(1, signal.channels())
                .mapToObj(number -> "ch" + number)
                .toList();
        return new NarrowStream(
                file,
                new Description(name, Schema.EMG, signal.rate(), names, signal.unit()),
                EmgForm.of(signal, CalibrationSet.EMPTY));
    }

    /** The index of the next frame. */
    public long position() {
        return position;
    }

    /** Goes on in a new stream, for a device with another signal. */
    public void changeSignal(Signal next) throws IOException {
        endChunks();
        anchor(0);
        signal = next;
        stopped.clear();
        emg = emgStream(file, "EMG " + ++signals, next);
    }

    /** The time of day that the recording gives the next frame. */
    public Instant clockTime() {
        return zero.plus(elapsed());
    }

    private Duration elapsed() {
        return Duration.ofNanos(Math.round(time(position) * 1e9));
    }

    /** Says that the next frame has another time of day, and all that follows it. */
    public void setClock(Instant time) throws IOException {
        Instant rounded = time.truncatedTo(ChronoUnit.MILLIS);
        shown.accept(clockTime().toEpochMilli());
        shown.accept(time.toEpochMilli());
        event(Schema.CLOCK, position, Map.of(Schema.DATETIME, rounded.toString()));
        zero = rounded.minus(elapsed());
    }

    /** A sample that goes with the next frame. A row of NaN says that the stream has stopped. */
    public void auxiliary(AuxiliaryStream stream, double[] values) throws IOException {
        if (!allNan(values)) {
            stopped.remove(stream);
            streamOf(stream).add(time(position), values);
        } else if (stopped.add(stream)) {
            JsonObject json = new JsonObject();
            json.addProperty(Schema.STREAM, stream.name());
            json.addProperty(Schema.CHANNELS, values.length);
            event(Schema.STOPPED, position, json);
        }
    }

    private static boolean allNan(double[] values) {
        for (double value : values) {
            if (!Double.isNaN(value)) return false;
        }
        return true;
    }

    private NarrowStream streamOf(AuxiliaryStream stream) {
        return auxiliary.computeIfAbsent(
                stream,
                any -> new NarrowStream(
                        file,
                        new Description(stream.name(), Schema.AUXILIARY, stream.rate(), stream.channels(), ""),
                        rows -> SampleForm.withOwnScales(rows, stream.channels().size())));
    }

    public void frame(double[] values) throws IOException {
        emg.add(time(position++), values);
        if (emg.waiting() >= CHUNK_SECONDS * signal.rate()) endChunks();
    }

    /** The next frame does not follow the last, and comes so much later than it would have. */
    public void gap(double seconds) throws IOException {
        event(Schema.GAP, position, new JsonObject());
        anchor(seconds);
    }

    /** So many frames, and perhaps decisions, never reached the recording. */
    public void loss(long frames, long steps) throws IOException {
        JsonObject json = new JsonObject();
        json.addProperty(Schema.SAMPLES, frames);
        json.addProperty("decisions", steps);
        event(Schema.LOSS, position, json);
        position += frames;
    }

    public void step(Step step) throws IOException {
        long sample = step.decision().sample();
        if (!touch.equals(step.touch())) feel(step.touch(), sample);
        if (step.placed().isPresent())
            event(Schema.PLACED, sample - 1, JsonForms.of(step.placed().get()));
        if (!labels.equals(step.decision().labels())) {
            labels = step.decision().labels();
            JsonObject json = new JsonObject();
            json.add(Schema.LABELS, JsonForms.of(labels));
            event(Schema.LABELS, sample, json);
        }
        if (cause != step.cause()) {
            cause = step.cause();
            event(cause == Cause.NONE ? "resume" : "hold", sample, Map.of("cause", Settings.spelling(cause)));
        }
        Limb limb = step.joints().limb();
        if (decisions.changesFor(limb, sample)) endChunks();
        decisions.add(time(sample - 1), limb, DecisionRow.of(step));
    }

    /** The steps before it are written first, so that a replay meets it in its place. */
    private void feel(Touch next, long sample) throws IOException {
        if (!next.sensors().equals(touch.sensors())) {
            JsonObject json = new JsonObject();
            json.add(Schema.SENSORS, JsonForms.of(next.sensors()));
            event(Schema.SENSORS, sample - 1, json);
        }
        touch = next;
        if (next.sensors().isEmpty()) return;
        endChunks();
        StreamWriter stream = touches.computeIfAbsent(
                next.sensors(),
                sensors -> file.numbers(
                        Description.irregular("touch", Schema.TOUCH, sensors),
                        Storage.plain(NumberType.FLOAT64, sensors.size())));
        stream.add(
                time(sample - 1),
                IntStream.range(0, next.sensors().size())
                        .mapToDouble(next::value)
                        .toArray());
        stream.endChunk();
    }

    public void pipeline(Snapshot snapshot) throws IOException {
        snapshot.warmUp().ifPresent(warmUp -> expect(warmUp, snapshot.model().calibration()));
        JsonObject json = new SnapshotJson(tableStore).of(snapshot);
        tableStore.writeNew(piece -> {
            tables.write(time(snapshot.after()), piece);
            handOver();
        });
        event(Schema.PIPELINE, snapshot.after(), json);
    }

    /** The first chunk may have only a sample or two, which is too little to choose a stream's form from. */
    private void expect(WarmUp earlier, CalibrationSet calibration) {
        emg.chooseBy(EmgForm.of(signal, calibration));
        emg.expect(Arrays.asList(earlier.frames()));
        int column = 0;
        for (AuxiliaryStream stream : earlier.auxiliary().streams()) {
            int from = column;
            int to = from + stream.channels().size();
            streamOf(stream)
                    .expect(Arrays.stream(earlier.auxiliary().rows())
                            .map(row -> Arrays.copyOfRange(row, from, to))
                            .filter(values -> !allNan(values))
                            .toList());
            column = to;
        }
    }

    /** Notes something for whoever reads the recording, which a replay does not need. */
    public void event(String name, long sample, Map<String, String> details) throws IOException {
        event(name, sample, JsonForms.of(details));
    }

    /** How far a model that adapts has moved by now. */
    public void drift(double drift) throws IOException {
        JsonObject json = new JsonObject();
        json.addProperty("drift", (float) drift);
        event("drift", position, json);
    }

    public void mark(String stream, long sample, String text) throws IOException {
        markers.computeIfAbsent(stream, name -> file.texts(name, Schema.MARKERS))
                .write(time(sample), text);
    }

    void event(String name, long sample, JsonObject details) throws IOException {
        endChunks();
        JsonObject json = new JsonObject();
        json.addProperty(Schema.EVENT, name);
        json.addProperty(Schema.SAMPLE, sample);
        details.asMap().forEach(json::add);
        events.write(time(sample), json.toString());
    }

    /** Hands all that has come to the operating system. */
    public void flush() throws IOException {
        endChunks();
        handOver();
    }

    public void finish() throws IOException {
        shown.accept(clockTime().toEpochMilli());
        JsonObject span = new JsonObject();
        span.addProperty(Schema.EARLIEST, Instant.ofEpochMilli(shown.getMin()).toString());
        span.addProperty(Schema.LATEST, Instant.ofEpochMilli(shown.getMax()).toString());
        event("end", position, span);
        flush();
        file.finish();
        handOver();
    }

    private void handOver() throws IOException {
        if (wholeChunks.size() > 0) wholeChunks.writeTo(out);
        wholeChunks.reset();
    }

    private void endChunks() throws IOException {
        for (NarrowStream stream : auxiliary.values()) stream.endChunk();
        emg.endChunk();
        decisions.endChunk();
        if (time(position) - lastBoundary >= BOUNDARY_SECONDS) {
            lastBoundary = time(position);
            file.clockOffsets(lastBoundary);
            file.boundary();
        }
    }

    private void anchor(double pause) {
        anchorTime = time(position) + pause;
        anchorFrame = position;
    }

    private double time(long frame) {
        return anchorTime + (double) (frame - anchorFrame) / signal.rate();
    }
}
