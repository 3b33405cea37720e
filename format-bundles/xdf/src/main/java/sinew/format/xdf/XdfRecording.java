package sinew.format.xdf;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import sinew.api.BadInputException;
import sinew.api.format.Header;
import sinew.api.format.ReadOptions;
import sinew.api.format.Recording;
import sinew.api.format.Source;
import sinew.format.common.GapCount;
import sinew.format.common.Labels;
import sinew.format.common.Limits;
import sinew.format.common.Names;
import sinew.format.common.SignalChoice;
import sinew.format.common.SignalChoice.Candidate;
import sinew.format.common.Timeline;
import sinew.format.common.Timeline.Event;
import sinew.format.common.Units;

/** One stream of numbers. Its label is one of its channels, or the latest marker of another stream. */
final class XdfRecording implements Recording {
    private final List<String> warnings = new ArrayList<>();
    private final Labels numbers = new Labels();
    private final Header header;
    private final Samples samples;
    private final int[] channels;
    private final List<Integer> targets;
    private final Optional<Integer> labelChannel;
    private final double[] factors;
    private final RecorderClock clock;
    private final Optional<DropOuts> dropOuts;
    private final GapCount gaps = new GapCount("its time stamps jump");
    private final Timeline labels;
    private final Timeline repetitions;
    private long count;
    private double time;
    private boolean gap;

    XdfRecording(Source source, ReadOptions options) throws IOException {
        StreamIndex inventory = new StreamIndex(source);
        Optional<StreamInfo> markers = named(
                inventory,
                options.labelColumn().map(name -> List.of(Names.words(name))).orElse(Names.LABELS));
        Optional<StreamInfo> numbering = named(inventory, Names.REPETITIONS);
        StreamInfo stream = inventory.choose(
                options.signals(),
                Stream.concat(markers.stream(), numbering.stream()).toList(),
                warnings);
        List<String> names = stream.labels();
        labelChannel = markers.isPresent()
                ? Optional.empty()
                : options.labelColumn().map(wanted -> Names.findOne(wanted, names, "channel"));
        targets = Names.find(options.targets(), names, "channel");
        List<Integer> free = IntStream.range(0, names.size())
                .boxed()
                .filter(c -> !targets.contains(c) && !labelChannel.equals(Optional.of(c)))
                .toList();
        if (free.isEmpty())
            throw new BadInputException("no channel of " + Names.quoted(stream.name()) + " is left as EMG");
        List<Candidate> candidates = free.stream()
                .map(stream.channels()::get)
                .map(channel -> new Candidate(channel.label(), stream.rate(), Names.isEmg(channel.type())))
                .toList();
        List<Integer> chosen = SignalChoice.choose(candidates, options.channels(), warnings).stream()
                .map(free::get)
                .toList();
        channels = chosen.stream().mapToInt(Integer::intValue).toArray();
        Units units = Units.shared(
                chosen.stream().map(c -> stream.channels().get(c).unit()).toList());
        factors = units.factors();
        header = new Header(
                chosen.stream().map(names::get).toList(),
                stream.rate(),
                units.name(),
                markers.isPresent() || labelChannel.isPresent(),
                targets.stream().map(names::get).toList());
        clock = inventory.clock(stream);
        labels = timeline(source, inventory, markers);
        repetitions = timeline(source, inventory, numbering);
        samples = new Samples(source, stream);
        dropOuts = stream.rate().isPresent()
                ? Optional.of(
                        new DropOuts(new Samples(source, stream), stream.rate().getAsDouble()))
                : Optional.empty();
    }

    private static Optional<StreamInfo> named(StreamIndex inventory, List<String> names) {
        return inventory.streams(stream -> names.contains(Names.words(stream.name()))).stream()
                .findFirst();
    }

    private static Timeline timeline(Source source, StreamIndex inventory, Optional<StreamInfo> stream)
            throws IOException {
        List<Event> events = new ArrayList<>();
        if (stream.isEmpty()) return new Timeline(events);
        RecorderClock clock = inventory.clock(stream.get());
        Labels codes = new Labels();
        try (Samples markers = new Samples(source, stream.get())) {
            while (markers.next()) {
                String text = stream.get().numbers().isPresent() ? codes.of(markers.value(0)) : markers.text();
                double start = clock.at(markers.time(), markers.place());
                if (!events.isEmpty() && events.get(events.size() - 1).text().equals(text)) continue;
                events.add(new Event(start, Double.POSITIVE_INFINITY, text));
                Limits.check(events.size(), Limits.EVENTS, "markers");
            }
        }
        return new Timeline(events);
    }

    @Override
    public Header header() {
        return header;
    }

    @Override
    public boolean next(double[] frame) throws IOException {
        if (!samples.next()) return false;
        for (int c = 0; c < channels.length; c++) frame[c] = samples.value(channels[c]) * factors[c];
        time = clock.at(samples.time(), samples.place());
        gap = (dropOuts.isPresent() && dropOuts.get().next()) || clock.wasReset();
        if (gap) gaps.add(count);
        count++;
        return true;
    }

    @Override
    public boolean followsGap() {
        return gap;
    }

    @Override
    public String label() {
        return labelChannel.isPresent() ? numbers.of(samples.value(labelChannel.get())) : labels.at(time);
    }

    @Override
    public String repetition() {
        return repetitions.at(time);
    }

    @Override
    public void targets(double[] out) {
        for (int t = 0; t < targets.size(); t++) out[t] = samples.value(targets.get(t));
    }

    @Override
    public List<String> warnings() {
        return Stream.concat(warnings.stream(), gaps.warning().stream()).toList();
    }

    @Override
    public void close() throws IOException {
        try (samples) {
            if (dropOuts.isPresent()) dropOuts.get().close();
        }
    }
}
