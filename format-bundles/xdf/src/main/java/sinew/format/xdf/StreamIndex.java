package sinew.format.xdf;

import static sinew.format.common.SignalChoice.narrowed;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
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
import sinew.xdf.Chunks;
import sinew.xdf.Xml;

/** The streams of a file. It takes a pass over the whole, since a stream may begin anywhere. */
final class StreamIndex {
    private final Map<Integer, StreamInfo> streams = new LinkedHashMap<>();
    private final Set<Integer> sampled = new HashSet<>();
    private final Map<Integer, DoubleSummaryStatistics> offsets = new HashMap<>();
    private final Optional<String> tear;

    StreamIndex(Source source) throws IOException {
        try (Chunks chunks = new Chunks(source.open())) {
            while (chunks.next()) take(chunks);
            tear = chunks.tear();
        }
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
                if (streams.put(id, StreamInfo.of(id, Xml.parse(chunk.rest()))) != null) throw chunk.damaged();
                Limits.check(streams.size(), Limits.ENTRIES, "streams");
            }
            case Chunks.SAMPLES -> {
                int id = chunk.streamId();
                if (!streams.containsKey(id)) throw chunk.damaged();
                if (chunk.count() > 0) sampled.add(id);
            }
            case Chunks.CLOCK_OFFSET -> {
                int id = chunk.streamId();
                ByteBuffer timeAndOffset = chunk.need(2 * Double.BYTES);
                double offset = timeAndOffset.getDouble(timeAndOffset.position() + Double.BYTES);
                if (streams.containsKey(id))
                    offsets.computeIfAbsent(id, key -> new DoubleSummaryStatistics())
                            .accept(offset);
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

    /** What brings a stream's times to the recorder's clock, on average. */
    double clockOffset(StreamInfo stream) {
        return offsets.getOrDefault(stream.id(), new DoubleSummaryStatistics()).getAverage();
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
        if (wanted.isEmpty())
            SignalChoice.warnLeftOut(rest.stream().map(StreamInfo::candidate).toList(), warnings);
        return found.get(0);
    }

    private static String describe(List<StreamInfo> streams) {
        return streams.isEmpty()
                ? "none"
                : SignalChoice.describe(
                        streams.stream().map(StreamInfo::candidate).toList());
    }
}
