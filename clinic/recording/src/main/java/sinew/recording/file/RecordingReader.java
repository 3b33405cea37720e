package sinew.recording.file;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.io.PushbackInputStream;
import java.nio.ByteBuffer;
import java.util.ArrayDeque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Queue;
import sinew.api.BadInputException;
import sinew.api.Touch;
import sinew.core.control.Joints;
import sinew.core.store.JsonForms;
import sinew.format.common.Xml;
import sinew.xdf.Chunks;

/** Reads a recording's entries in order, up to its last whole chunk. Its errors do not name the file. */
public final class RecordingReader implements Closeable {
    private record Stream(String name, String type, int channels) {}

    private final Chunks chunks;
    private final Map<Integer, Stream> streams = new HashMap<>();
    private final XdfTableStore tables = new XdfTableStore();
    private final Queue<Entry> entries = new ArrayDeque<>();
    private final int formatVersion;
    private List<String> sensors = List.of();
    private boolean finished;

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
        String version = Xml.parse(chunks.rest()).text(Schema.VERSION_TAG);
        if (!version.matches("\\d{1,9}")) throw notOurs();
        formatVersion = Integer.parseInt(version);
        if (formatVersion > Schema.VERSION) {
            throw new BadInputException("it is a recording of format version " + version
                    + ", and this Sinew reads up to " + Schema.VERSION + ": use a newer Sinew");
        }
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
        return Optional.ofNullable(entries.poll());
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
                streams.put(
                        id,
                        new Stream(info.text("name"), info.text("type"), Integer.parseInt(info.text("channel_count"))));
            }
            case Chunks.SAMPLES -> {
                Stream stream = streams.get(chunks.streamId());
                if (stream == null) throw chunks.damaged();
                for (int left = chunks.count(); left > 0; left--) sample(stream);
            }
            case Chunks.STREAM_FOOTER -> finished = true;
            default -> {}
        }
    }

    private void sample(Stream stream) throws IOException {
        chunks.time(0);
        switch (stream.type()) {
            case Schema.EMG -> entries.add(new Entry.Frame(numbers(stream)));
            case Schema.AUXILIARY -> {
                double[] values = numbers(stream);
                entries.add(new Entry.Auxiliary(stream.name(), (long) values[values.length - 1], values));
            }
            case Schema.DECISIONS -> {
                DecisionRow row = new DecisionRow(numbers(stream));
                if (!row.wellFormed()) throw chunks.damaged();
                entries.add(row);
            }
            case Schema.TOUCH -> entries.add(new Entry.Touched(new Touch(sensors, numbers(stream))));
            case Schema.EVENTS -> event(JsonParser.parseString(text()).getAsJsonObject());
            case Schema.TABLES -> tables.read(text());
            case Schema.MARKERS -> text();
            default -> throw chunks.damaged();
        }
    }

    private void event(JsonObject json) {
        switch (JsonForms.text(json, Schema.EVENT)) {
            case Schema.PIPELINE -> entries.add(new SnapshotJson(tables).snapshot(json));
            case Schema.LABELS ->
                entries.add(new Entry.Labels(
                        JsonForms.list(JsonForms.field(json, Schema.LABELS), JsonElement::getAsString)));
            case Schema.PLACED -> entries.add(new Entry.Placed(JsonForms.positions(json)));
            case Schema.SENSORS -> {
                sensors = JsonForms.list(JsonForms.field(json, Schema.SENSORS), JsonElement::getAsString);
                if (sensors.isEmpty()) entries.add(new Entry.Touched(Touch.NONE));
            }
            case Schema.GAP -> entries.add(new Entry.Gap());
            case Schema.LOSS -> entries.add(new Entry.Loss());
            default -> {}
        }
    }

    private double[] numbers(Stream stream) {
        ByteBuffer bytes = chunks.need(Math.multiplyExact(stream.channels(), Double.BYTES));
        double[] values = new double[stream.channels()];
        for (int c = 0; c < values.length; c++) values[c] = bytes.getDouble();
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
