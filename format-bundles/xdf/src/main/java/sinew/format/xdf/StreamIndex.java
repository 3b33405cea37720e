package sinew.format.xdf;

import static sinew.format.common.SignalChoice.narrowed;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import sinew.api.BadInputException;
import sinew.api.format.Source;
import sinew.format.common.Limits;
import sinew.format.common.Names;
import sinew.format.common.SignalChoice;
import sinew.format.common.Xml;
import sinew.format.xdf.ClockOffsets.Measurement;
import sinew.xdf.Chunks;
import sinew.xdf.Storage;

/** The streams of a file. It takes a pass over the whole, since a stream may begin anywhere. */
final class StreamIndex {
    private final Map<Integer, StreamInfo> streams = new LinkedHashMap<>();
    private final Set<Integer> sampled = new HashSet<>();
    /** They are read as part of the streams that they continue. */
    private final Set<Integer> continuations = new HashSet<>();

    private final Map<Integer, Long> chunkCounts = new HashMap<>();
    private final Map<Integer, List<Measurement>> offsets = new HashMap<>();
    private final Optional<String> tear;
    private int measurements;

    StreamIndex(Source source) throws IOException {
        try (Chunks chunks = new Chunks(source.open())) {
            while (chunks.next()) take(chunks);
            tear = chunks.tear();
        }
        streams.keySet().removeAll(continuations);
    }

    private void take(Chunks chunk) {
        switch (chunk.tag()) {
            case Chunks.FILE_HEADER -> {
                String version = Xml.parse(chunk.rest()).text("version");
                if (!version.matches("(1(\\..*)?)?")) {
                    throw new BadInputException(
                            "it is XDF version " + Names.quoted(version) + "; Sinew reads version 1");
                }
            }
            case Chunks.STREAM_HEADER -> {
                int id = chunk.streamId();
                Xml header = Xml.parse(chunk.rest());
                if (streams.put(id, StreamInfo.of(id, header)) != null) throw chunk.damaged();
                if (Storage.continued(header).isPresent()) continuations.add(id);
                Limits.check(streams.size(), Limits.ENTRIES, "streams");
            }
            case Chunks.SAMPLES -> {
                int id = chunk.streamId();
                if (!streams.containsKey(id)) throw chunk.damaged();
                if (chunk.count() > 0) sampled.add(id);
                chunkCounts.merge(id, 1L, Long::sum);
            }
            case Chunks.CLOCK_OFFSET -> {
                int id = chunk.streamId();
                ByteBuffer timeAndOffset = chunk.need(2 * Double.BYTES);
                var measured = new Measurement(
                        timeAndOffset.getDouble(), timeAndOffset.getDouble(), chunkCounts.getOrDefault(id, 0L));
                if (!streams.containsKey(id) || !Double.isFinite(measured.recorderTime())) return;
                offsets.computeIfAbsent(id, key -> new ArrayList<>()).add(measured);
                Limits.check(++measurements, Limits.EVENTS, "clock offsets");
            }
            default -> {}
        }
    }

    /** Those that have samples. */
    List<StreamInfo> streams(Predicate<StreamInfo> test) {
        return streams.values().stream()
                .filter(stream ->
                        sampled.contains(stream.id()) && !stream.channels().isEmpty())
                .filter(test)
                .toList();
    }

    /** For one pass over a stream. */
    RecorderClock clock(StreamInfo stream) {
        return new RecorderClock(
                ClockOffsets.fit(offsets.getOrDefault(stream.id(), List.of())),
                stream.rate().isEmpty());
    }

    /** The stream that is wanted; else the one whose type or name is EMG; else the only one of numbers. */
    StreamInfo choose(List<String> wanted, List<StreamInfo> taken, List<String> warnings) {
        List<StreamInfo> numeric = streams(stream -> stream.numbers().isPresent() && !taken.contains(stream));
        if (numeric.isEmpty()) {
            throw new BadInputException(tear.map(text -> text + ", before any signal")
                    .orElse("it has no stream with samples of numbers among: "
                            + describe(List.copyOf(streams.values()))));
        }
        tear.ifPresent(text -> warnings.add(text + ", and was read up to there"));
        List<StreamInfo> found = numeric;
        if (!wanted.isEmpty()) {
            refuseIfNoSignal(wanted.get(0).strip(), numeric);
            found = Names.find(wanted, numeric.stream().map(StreamInfo::name).toList(), "stream").stream()
                    .map(numeric::get)
                    .toList();
        }
        found = narrowed(found, stream -> Names.isEmg(stream.type()));
        found = narrowed(found, stream -> Names.isEmg(stream.name()));
        found = narrowed(found, stream -> stream.rate().isPresent());
        if (found.size() > 1 || wanted.size() > 1) {
            throw new BadInputException(
                    "it has several streams: " + describe(numeric) + ". Choose one with --signals, by name or number");
        }
        List<StreamInfo> rest = new ArrayList<>(streams.values());
        rest.removeAll(found);
        rest.removeAll(taken);
        // Every recording of a session has these, and nobody takes them for signal or labels.
        rest.removeIf(stream -> stream.type().matches("Sinew(Decisions|Events|Tables)"));
        if (wanted.isEmpty()) warnLeftOut(rest, numeric, warnings);
        return found.get(0);
    }

    /** Each is named with the option that can take it, if one can. */
    private void warnLeftOut(List<StreamInfo> rest, List<StreamInfo> numeric, List<String> warnings) {
        Set<StreamInfo> signals = new HashSet<>(numeric);
        SignalChoice.warnLeftOut(
                rest.stream()
                        .filter(signals::contains)
                        .map(StreamInfo::candidate)
                        .toList(),
                warnings);
        List<StreamInfo> texts = rest.stream()
                .filter(stream -> stream.numbers().isEmpty() && sampled.contains(stream.id()))
                .toList();
        if (!texts.isEmpty()) {
            warnings.add(
                    "left out, as streams of texts: " + describe(texts) + "; --label-column takes one as the labels");
        }
        List<StreamInfo> empty =
                rest.stream().filter(stream -> !sampled.contains(stream.id())).toList();
        if (!empty.isEmpty()) warnings.add("left out, as streams without samples: " + describe(empty));
    }

    /** Says why a stream that the file has cannot be its signal. */
    private void refuseIfNoSignal(String name, List<StreamInfo> numeric) {
        if (name.matches("\\d+")
                || numeric.stream().anyMatch(stream -> stream.name().equalsIgnoreCase(name))) return;
        for (StreamInfo stream : streams.values()) {
            if (!stream.name().equalsIgnoreCase(name)) continue;
            String why = !sampled.contains(stream.id())
                    ? "has no samples"
                    : stream.numbers().isPresent()
                            ? "is taken as the labels or repetitions"
                            : "holds texts, not numbers; give it to --label-column to have each beside the samples";
            throw new BadInputException(
                    "its stream " + Names.quoted(name) + " " + why + ". --signals takes " + describe(numeric));
        }
    }

    private static String describe(List<StreamInfo> streams) {
        return streams.isEmpty()
                ? "none"
                : SignalChoice.describe(
                        streams.stream().map(StreamInfo::candidate).toList());
    }
}
