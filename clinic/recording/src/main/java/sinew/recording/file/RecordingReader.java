package sinew.recording.file;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.io.PushbackInputStream;
import java.time.Duration;
import java.time.Instant;
import java.time.format.DateTimeParseException;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.PriorityQueue;
import java.util.Queue;
import sinew.api.BadInputException;
import sinew.api.Touch;
import sinew.core.control.Joints;
import sinew.core.store.JsonForms;
import sinew.format.common.Limits;
import sinew.format.common.Xml;
import sinew.xdf.Chunks;
import sinew.xdf.Storage;

/** Reads a recording's entries in order, up to its last whole chunk. Its errors do not name the file. */
public final class RecordingReader implements Closeable {
    private record Stream(String name, String type, int channels, double rate, Optional<Storage> numbers) {}

    /** @param zero the time of day at the file's time 0, as the clock then stood */
    private record Timed(Entry entry, double time, Instant zero) {}

    private record AuxiliarySample(String stream, double time, double[] values) {}

    private final Chunks chunks;
    private final Map<Integer, Stream> streams = new HashMap<>();
    private final XdfTableStore tables = new XdfTableStore();
    private final Queue<Timed> entries = new ArrayDeque<>();
    /** Each is written before the frame that it goes with. */
    private final Queue<AuxiliarySample> beforeTheirFrames =
            new PriorityQueue<>(Comparator.comparingDouble(AuxiliarySample::time));

    private final int formatVersion;
    private final Instant began;
    private List<String> sensors = List.of();
    private boolean finished;
    private boolean skipsSignal;
    private boolean skipsPipelines;
    private Instant zero;
    private double time;
    private long position;
    private double signalSeconds;
    private Timed latest;

    public RecordingReader(InputStream bytes) throws IOException {
        PushbackInputStream in = new PushbackInputStream(bytes, Chunks.SIGNATURE.length());
        byte[] signature = in.readNBytes(Chunks.SIGNATURE.length());
        in.unread(signature);
        chunks = new Chunks(in);
        if (!new String(signature, UTF_8).equals(Chunks.SIGNATURE)
                || !chunks.next()
                || chunks.tag() != Chunks.FILE_HEADER) {
            throw notOurs();
        }
        Xml header = Xml.parse(chunks.rest());
        String version = header.text(Schema.VERSION_TAG);
        if (!version.matches("\\d{1,9}")) throw notOurs();
        formatVersion = Integer.parseInt(version);
        if (formatVersion > Schema.VERSION) {
            throw new BadInputException("it is a recording of format version " + version
                    + ", and this Sinew reads up to " + Schema.VERSION + ": use a newer Sinew");
        }
        try {
            began = Instant.parse(header.text(Schema.DATETIME));
        } catch (DateTimeParseException e) {
            throw new BadInputException("its header is damaged: it does not say when it began", e);
        }
        zero = began;
        latest = new Timed(new Entry.Gap(), 0, zero);
    }

    /** Leaves out the EMG, auxiliary streams and touch, which is much quicker. */
    public RecordingReader skipSignal() {
        skipsSignal = true;
        return this;
    }

    /** Leaves out the {@link Snapshot}s and their calibrations. */
    public RecordingReader skipPipelines() {
        skipsPipelines = true;
        return this;
    }

    /** The time of day of the first sample. */
    public Instant began() {
        return began;
    }

    /** The time of the entry that was returned last, in seconds of the file's own clock, which never goes back. */
    public double time() {
        return latest.time();
    }

    /** The time of day of that entry, as the computer's clock then showed it. */
    public Instant clockTime() {
        return latest.zero().plus(duration(latest.time()));
    }

    /** The same in milliseconds since 1970, for a caller that asks at every entry. */
    public long clockMillis() {
        Instant zeroThen = latest.zero();
        return 1000 * zeroThen.getEpochSecond() + Math.round(zeroThen.getNano() / 1e6 + 1000 * latest.time());
    }

    /** False for the versions whose time of day is only counted on from their start. */
    boolean followsTheClock() {
        return formatVersion >= 3;
    }

    private static Duration duration(double seconds) {
        return Duration.ofNanos(Math.round(seconds * 1e9));
    }

    /** How much EMG has been read or skipped so far. Gaps do not count. */
    public double signalSeconds() {
        return signalSeconds;
    }

    /** Joints that move as they did when the recording was made. */
    public Joints newJoints() {
        return formatVersion == 1 ? Joints.pulledIntoRange() : new Joints();
    }

    private static BadInputException notOurs() {
        return new BadInputException("it was not made by 'record'; to play any file of EMG, use 'run --device replay'");
    }

    /** Empty at the end. */
    public Optional<Entry> next() throws IOException {
        while (entries.isEmpty() && chunks.next()) {
            try {
                take();
            } catch (BadInputException e) {
                throw e;
            } catch (IOException | RuntimeException e) {
                BadInputException damage = chunks.damaged();
                damage.addSuppressed(e);
                throw damage;
            }
        }
        if (chunks.tear().isPresent() && !chunks.cutShort())
            throw new BadInputException(chunks.tear().get());
        if (entries.isEmpty()) return Optional.empty();
        latest = entries.remove();
        return Optional.of(latest.entry());
    }

    /** At the end: false if the recorder was killed or is still writing, or the file has been cut. */
    public boolean finished() {
        return finished && chunks.tear().isEmpty();
    }

    private void take() throws IOException {
        switch (chunks.tag()) {
            case Chunks.STREAM_HEADER -> {
                int id = chunks.streamId();
                Xml info = Xml.parse(chunks.rest());
                int channels = Limits.check(
                        Long.parseLong(info.text("channel_count")), Limits.COLUMNS, "channels in a stream");
                streams.put(
                        id,
                        new Stream(
                                nameOf(info),
                                info.text("type"),
                                channels,
                                Double.parseDouble(info.text("nominal_srate")),
                                Storage.of(info, channels)));
                if (info.text("type").equals(Schema.DECISIONS))
                    add(DecisionRow.joints(Storage.channelsOf(info).stream()
                            .map(channel -> channel.text("label"))
                            .toList()));
            }
            case Chunks.SAMPLES -> {
                Stream stream = streams.get(chunks.streamId());
                if (stream == null) throw chunks.damaged();
                int count = chunks.count();
                if (stream.type().equals(Schema.EMG)) signalSeconds += count / stream.rate();
                if (skips(stream.type())) return;
                for (int left = count; left > 0; left--) sample(stream);
            }
            case Chunks.STREAM_FOOTER -> finished = true;
            default -> {}
        }
    }

    /** A stream that continues another is known by that one's name. */
    private String nameOf(Xml header) {
        OptionalInt continued = Storage.continued(header);
        if (continued.isEmpty()) return header.text("name");
        Stream earlier = streams.get(continued.getAsInt());
        if (earlier == null) throw chunks.damaged();
        return earlier.name();
    }

    private boolean skips(String type) {
        return switch (type) {
            case Schema.EMG, Schema.AUXILIARY, Schema.TOUCH -> skipsSignal;
            case Schema.TABLES -> skipsPipelines;
            default -> false;
        };
    }

    private void sample(Stream stream) throws IOException {
        time = chunks.time(stream.rate() > 0 ? time + 1 / stream.rate() : time);
        switch (stream.type()) {
            case Schema.EMG -> frame(stream);
            case Schema.AUXILIARY -> {
                double[] values = numbers(stream);
                if (formatVersion >= 3) beforeTheirFrames.add(new AuxiliarySample(stream.name(), time, values));
                else add(new Entry.Auxiliary(stream.name(), (long) values[values.length - 1], withoutLast(values)));
            }
            case Schema.DECISIONS -> {
                DecisionRow row = new DecisionRow(numbers(stream));
                if (!row.wellFormed()) throw chunks.damaged();
                add(row);
            }
            case Schema.TOUCH -> add(new Entry.Touched(new Touch(sensors, numbers(stream))));
            case Schema.EVENTS -> event(JsonParser.parseString(text()).getAsJsonObject());
            case Schema.TABLES -> tables.read(text());
            case Schema.MARKERS -> add(new Entry.Mark(stream.name(), text()));
            default -> throw chunks.damaged();
        }
    }

    /** Version 2 has the frame's index as a last channel. */
    private static double[] withoutLast(double[] values) {
        return Arrays.copyOf(values, values.length - 1);
    }

    private void frame(Stream stream) {
        while (!beforeTheirFrames.isEmpty() && beforeTheirFrames.element().time() < time + 0.5 / stream.rate()) {
            AuxiliarySample sample = beforeTheirFrames.remove();
            add(new Entry.Auxiliary(sample.stream(), position, sample.values()));
        }
        add(new Entry.Frame(numbers(stream)));
        position++;
    }

    private void add(Entry entry) {
        entries.add(new Timed(entry, time, zero));
    }

    private void event(JsonObject json) {
        switch (JsonForms.text(json, Schema.EVENT)) {
            case Schema.START -> {
                position = JsonForms.field(json, Schema.SAMPLE).getAsLong();
                zero = began.minus(duration(time));
            }
            case Schema.CLOCK ->
                zero = Instant.parse(JsonForms.text(json, Schema.DATETIME)).minus(duration(time));
            case Schema.PIPELINE ->
                add(skipsPipelines ? new Entry.Event(Schema.PIPELINE, json) : new SnapshotJson(tables).snapshot(json));
            case Schema.LABELS ->
                add(new Entry.Labels(JsonForms.list(JsonForms.field(json, Schema.LABELS), JsonElement::getAsString)));
            case Schema.PLACED -> add(new Entry.Placed(JsonForms.positions(json)));
            case Schema.SENSORS -> {
                sensors = JsonForms.list(JsonForms.field(json, Schema.SENSORS), JsonElement::getAsString);
                if (sensors.isEmpty() && !skipsSignal) add(new Entry.Touched(Touch.NONE));
            }
            case Schema.STOPPED -> {
                if (!skipsSignal) add(stopped(json));
            }
            case Schema.GAP -> add(new Entry.Gap());
            case Schema.LOSS -> {
                position += JsonForms.field(json, Schema.SAMPLES).getAsLong();
                add(new Entry.Loss());
            }
            default -> add(new Entry.Event(JsonForms.text(json, Schema.EVENT), json));
        }
    }

    private Entry stopped(JsonObject json) {
        long channels = JsonForms.field(json, Schema.CHANNELS).getAsLong();
        double[] none = new double[Limits.check(channels, Limits.COLUMNS, "channels in a stream")];
        Arrays.fill(none, Double.NaN);
        return new Entry.Auxiliary(JsonForms.text(json, Schema.STREAM), position, none);
    }

    private double[] numbers(Stream stream) {
        double[] values = new double[stream.channels()];
        stream.numbers().orElseThrow().read(chunks, values);
        return values;
    }

    private String text() {
        return new String(chunks.bytes(chunks.count()), UTF_8);
    }

    @Override
    public void close() throws IOException {
        chunks.close();
    }
}
