package sinew.dataset;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import sinew.api.AuxiliaryStream;
import sinew.api.BadInputException;
import sinew.api.Numbers;
import sinew.api.Signal;
import sinew.api.format.Header;
import sinew.api.format.Recording;
import sinew.core.signal.ChannelSelection;
import sinew.core.signal.Finite;

/**
 * Every frame of one file, for one thread, in constant memory: the selected channels, the labels under their new names,
 * and the targets. Labels and repetitions are not selected here; a {@link RepetitionReader} does that. Every failure is
 * a {@link BadInputException} that names the file.
 */
public final class SignalReader implements Recording {
    /** A rate worked out from a column of times misses the nominal one by up to this share. */
    private static final double RATE_TOLERANCE = 0.005;

    private static final int MOST_LEFT_OUT = 64;
    private static final double[] NOTHING = {};

    private final DataFile file;
    private final OpenFile source;
    private final @Nullable TargetTrack track;
    private final CheckedOptions choices;
    private final Consumer<String> listener;
    private final List<String> ownWarnings = new ArrayList<>();
    private final @Nullable String capturedLabel;
    private final int[] auxiliary;
    private final double[] whole;
    private final RepeatedRows repeated;
    private ChannelSelection selection;
    private int[] channels;
    private int[] targetOrder = {};
    private Header header;
    private String lastRead = "";
    private String originalLabel = "";
    private String label = "";
    private long samples;
    private long gaps;
    private boolean ended;

    SignalReader(
            DataFile file,
            OpenFile source,
            @Nullable TargetTrack track,
            CheckedOptions choices,
            Consumer<String> listener) {
        this.file = file;
        this.source = source;
        this.track = track;
        this.choices = choices;
        this.listener = listener;
        Header stated = source.header();
        capturedLabel = choices.takesFromPath(Capture.LABEL) ? file.captures().get(Capture.LABEL) : null;
        selection = choices.channels();
        channels = selected(selection, source);
        repeated = new RepeatedRows(stated.channels());
        auxiliary = choices.channels().auxiliaryIndices(stated.channels());
        whole = new double[stated.channels()];
        header = new Header(
                Arrays.stream(channels).mapToObj(stated.channelNames()::get).toList(),
                stated.rate().isEmpty() && choices.rate().isEmpty()
                        ? choices.fallbackRate()
                        : rate(stated.rate(), choices.rate(), ownWarnings),
                stated.unit(),
                stated.labelled() || capturedLabel != null,
                toldApart(track == null ? stated.targetNames() : track.names()));
        if (choices.targets().isPresent() && header.targetNames().isEmpty()) {
            throw new BadInputException(
                    "it has no targets called " + choices.targets().get());
        }
        ownWarnings.forEach(listener);
    }

    /** The value of {@code --signals} that takes back enough of what is not EMG for the selection, if there is one. */
    static Optional<String> signalsReaching(ChannelSelection selection, OpenFile source) {
        int highest = Stream.concat(selection.numbers().stream(), selection.auxiliary().stream())
                .max(Integer::compare)
                .orElse(0);
        if (highest <= source.header().channels()) return Optional.empty();
        return IntStream.range(highest, highest + MOST_LEFT_OUT)
                .boxed()
                .flatMap(count -> source.signalsFor(count).stream())
                .findFirst();
    }

    private static int[] selected(ChannelSelection selection, OpenFile source) {
        try {
            return selection.indices(source.header().channels());
        } catch (BadInputException e) {

            String advice = signalsReaching(selection, source)
                    .map(signals ->
                            "; it counts only what is taken as EMG, so add --signals " + signals + " to count more")
                    .orElse("");
            throw new BadInputException(e.getMessage() + advice, e);
        }
    }

    /** A model knows its targets by name, so one with no name, or with another's, gets its position. */
    private static List<String> toldApart(List<String> targets) {
        List<String> names = new ArrayList<>();
        for (String target : targets) {
            String name = target.isEmpty() ? "target" : target;
            boolean distinct = !target.isEmpty() && Collections.frequency(targets, target) == 1;
            names.add(distinct ? name : name + "_" + (names.size() + 1));
        }
        return names;
    }

    private static OptionalDouble rate(OptionalDouble stated, OptionalDouble given, List<String> warnings) {
        if (given.isEmpty()) return stated;
        if (stated.isEmpty() || sameRate(stated.getAsDouble(), given.getAsDouble())) return given;
        warnings.add("it states a rate of " + Numbers.rounded(stated.getAsDouble(), 7) + " Hz, so --rate "
                + Numbers.plain(given.getAsDouble()) + " is ignored");
        return stated;
    }

    static boolean sameRate(double one, double other) {
        return Math.abs(one - other) <= RATE_TOLERANCE * other;
    }

    public DataFile file() {
        return file;
    }

    /** The id of the format that reads it. */
    public String format() {
        return source.format();
    }

    /** The header as the data options change it. It needs no rate. */
    @Override
    public Header header() {
        return header;
    }

    /**
     * Before the first frame, takes the channels of those names, in that order, from the selected ones. Where the names
     * are others but nothing speaks against their order, that is a warning.
     *
     * @param owner who has the names, for messages: a model or another file
     */
    public void matchChannels(List<String> names, String owner) {
        if (!NameOrder.areNames(names) || !NameOrder.areNames(header.channelNames())) return;
        if (names.equals(header.channelNames())) return;
        NameOrder order = NameOrder.of(names, header.channelNames());
        if (!order.isComplete()) {
            judge(order, "channels", owner);
            return;
        }
        if (names.size() < channels.length) warn(order.mismatch(owner) + "; that is left out");
        int[] before = channels;
        take(Arrays.stream(order.places()).map(place -> before[place]).toArray());
    }

    /** The same within a data set, where {@code --channels} counts in the first file's order; and for the targets. */
    void matchFile(Header first, String owner) {
        List<String> all = source.header().channelNames();
        NameOrder order = NameOrder.of(first.channelNames(), all);
        if (channels.length != first.channels()) return;
        if (NameOrder.areNames(all) && NameOrder.areNames(first.channelNames()) && order.isComplete())
            take(order.places());
        else matchChannels(first.channelNames(), owner);

        if (header.targetNames().size() != first.targetNames().size()) return;
        NameOrder targets = NameOrder.of(first.targetNames(), header.targetNames());
        if (!targets.isComplete()) judge(targets, "targets", owner);
        else if (!targets.agreesInPlace()) targetOrder = targets.places();
        header =
                new Header(header.channelNames(), header.rate(), header.unit(), header.labelled(), first.targetNames());
    }

    private void judge(NameOrder order, String kind, String owner) {
        boolean sameCount = order.own().size() == order.wanted().size();
        boolean ordered = kind.equals("channels") && !choices.signals().isEmpty();
        if (sameCount && (order.agreesInPlace() || ordered)) {
            warn(order.mismatch(owner) + "; the " + kind + " are matched by position");
            return;
        }
        throw new BadInputException(file.name() + ": its " + kind + " do not match: " + order.mismatch(owner)
                + "; rename them" + (kind.equals("channels") ? ", or give their order with --signals" : ""));
    }

    private void take(int[] places) {
        if (Arrays.equals(places, channels)) return;
        channels = places;
        selection = new ChannelSelection(
                Arrays.stream(places).mapToObj(place -> place + 1).toList(), selection.auxiliary());
        if (!Collections.disjoint(selection.numbers(), selection.auxiliary())) {
            throw new BadInputException(
                    file.name() + ": its EMG stands where --auxiliary points; give the order with --signals");
        }
        List<String> names = Arrays.stream(places)
                .mapToObj(source.header().channelNames()::get)
                .toList();
        header = new Header(names, header.rate(), header.unit(), header.labelled(), header.targetNames());
    }

    private void warn(String warning) {
        ownWarnings.add(warning);
        listener.accept(warning);
    }

    @Override
    public Optional<String> signalsFor(int count) {
        return choices.channels().equals(ChannelSelection.ALL) ? source.signalsFor(count) : Optional.empty();
    }

    /** The selected channels, with their rate, unit and layout. It fails if no rate is known. */
    public Signal signal() {
        return signal(header.rate()
                .orElseThrow(() -> new BadInputException(
                        file.name() + ": it does not state its sampling rate; give that with --rate HZ")));
    }

    /** The same, at this rate if neither the file nor {@code --rate} gives one. */
    public Signal signal(double fallbackRate) {
        try {
            Signal all = Signal.of(whole.length, header.rate().orElse(fallbackRate), header.unit());
            return selection.describe(all, choices.layout().orElse(null));
        } catch (BadInputException e) {
            throw FileErrors.of(file.name(), e);
        }
    }

    /** A missing value is NaN: see {@link #requireFinite}. At the end, the file's warnings go to the listener. */
    @Override
    public boolean next(double[] frame) {
        if (ended) return false;
        ended = !(track == null ? source.next(whole) : track.next(source, whole));
        if (ended) {
            warnings().stream().skip(ownWarnings.size()).forEach(listener);
            return false;
        }
        repeated.see(whole);
        for (int c = 0; c < channels.length; c++) frame[c] = whole[channels[c]];
        String read = capturedLabel == null ? source.label() : capturedLabel;
        if (!read.equals(lastRead)) {
            lastRead = read;
            originalLabel = LabelNames.composed(read);
            label = choices.names().of(originalLabel);
        }
        if (samples++ > 0 && followsGap()) gaps++;
        return true;
    }

    /** The stream that {@code --auxiliary} makes of a signal of that rate, if it is given. */
    public List<AuxiliaryStream> auxiliaryStreams(double rate) {
        return choices.channels().auxiliaryStreams(rate);
    }

    /** Its sample in the frame just read, in a new array unless it is empty. */
    public double[] auxiliary() {
        return auxiliary.length == 0
                ? NOTHING
                : Arrays.stream(auxiliary)
                        .mapToDouble(channel -> whole[channel])
                        .toArray();
    }

    /** Refuses the frame just read if a selected channel has no finite value. */
    public void requireFinite() {
        if (Finite.samples(whole)) return;
        for (int channel : channels) {
            if (!Finite.sample(whole[channel])) throw notFinite("channel " + (channel + 1), whole[channel]);
        }
    }

    BadInputException notFinite(String column, double value) {
        return new BadInputException(file.name() + ": sample " + samples + " of " + column + " is "
                + (Double.isNaN(value) ? "missing or NaN" : Double.isInfinite(value) ? "infinite" : "impossibly large")
                + "; repair it, or leave it out");
    }

    /** How many frames have been read. */
    public long samples() {
        return samples;
    }

    @Override
    public boolean followsGap() {
        return source.followsGap() || (track != null && track.followsGap());
    }

    /** How many gaps lie between the frames read so far. */
    public long gaps() {
        return gaps;
    }

    @Override
    public String label() {
        return label;
    }

    String originalLabel() {
        return originalLabel;
    }

    @Override
    public String repetition() {
        return source.repetition();
    }

    @Override
    public void targets(double[] out) {
        if (track == null) source.targets(out);
        else track.copyTo(out);
        if (targetOrder.length == 0) return;
        double[] own = out.clone();
        for (int t = 0; t < targetOrder.length; t++) out[t] = own[targetOrder[t]];
    }

    @Override
    public List<String> warnings() {
        List<String> all = new ArrayList<>(ownWarnings);
        all.addAll(source.warnings());
        repeated.warning().ifPresent(all::add);
        if (track != null) all.addAll(track.warnings());
        return List.copyOf(all);
    }

    @Override
    public void close() {
        try (source) {
            if (track != null) track.close();
        }
    }
}
