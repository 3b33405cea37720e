package sinew.dataset;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import sinew.api.BadInputException;
import sinew.api.Numbers;
import sinew.api.Signal;
import sinew.api.format.Header;
import sinew.api.format.ReadOptions;
import sinew.core.plugin.Spec;
import sinew.core.signal.ChannelSelection;
import sinew.dataset.files.FileTree;

/**
 * The files that a pattern matches, and the ways to read them. Several threads may read at once. It keeps their zips
 * open, so close it after the last read. Of warnings that are alike, only the first few reach a listener.
 */
public final class Dataset implements AutoCloseable {
    /** Reads one file of a data set, to its end. */
    @FunctionalInterface
    public interface Visitor {
        void visit(RepetitionReader reader) throws IOException, InterruptedException;
    }

    /** A pattern, the folder where it starts, and the public data set that the files are of. */
    record Place(String pattern, Path folder, Optional<KnownDataset> origin) {}

    /** What the first file is like, and so every other must be. */
    private record Shape(Signal signal, Header header) {
        Shape(SignalReader reader) {
            this(reader.signal(), reader.header());
        }

        int targets() {
            return header.targetNames().size();
        }
    }

    private static final ReadOptions AS_TARGETS =
            new ReadOptions(Optional.empty(), List.of(), List.of(), true, List.of());

    private final Datasets datasets;
    private final String pattern;
    private final Optional<KnownDataset> origin;
    private final CheckedOptions choices;
    private final FileTree tree;
    private final TargetFiles targetFiles;
    private final List<DataFile> files;
    private final UnmatchedOptions unmatched;
    private final AtomicReference<List<String>> passedOver;
    private final WarningLimit warnings = new WarningLimit();
    private final AtomicReference<@Nullable Shape> shape = new AtomicReference<>();
    private volatile List<String> modelsChannels = List.of();

    Dataset(Datasets datasets, Place place, Path workingDirectory, CheckedOptions choices, FileTree tree) {
        this.datasets = datasets;
        pattern = place.pattern();
        origin = place.origin();
        this.choices = choices;
        this.tree = tree;
        targetFiles = new TargetFiles(choices.targets(), workingDirectory, tree, datasets::extensions);
        FormatChoice formats = new FormatChoice(datasets.formats(), choices.format());
        PatternSearch search = new PatternSearch(pattern, tree, choices, datasets::extensions, formats::firstInFolders);
        List<DataFile> matched = formats.withoutCompanions(search.from(place.folder()));
        passedOver = new AtomicReference<>(search.passedOver());
        Set<Path> targets = matched.stream()
                .flatMap(file -> targetFiles.find(file).stream())
                .map(file -> file.path().normalize())
                .collect(Collectors.toSet());
        files = matched.stream()
                .filter(file -> !targets.contains(file.path().normalize()))
                .toList();
        if (files.isEmpty()) throw new BadInputException(pattern + " matches only the file of targets");
        for (Capture capture : List.of(Capture.SUBJECT, Capture.SESSION)) {
            if (files.get(0).capture(capture).isEmpty() && !choices.selects(capture, DataFile.ONLY)) {
                throw new BadInputException(capture.option() + " needs {" + capture.key() + "} in the pattern");
            }
        }
        unmatched = new UnmatchedOptions(pattern, choices, files);
        for (Capture capture : knownFromPaths()) {
            for (DataFile file : files)
                unmatched.note(capture, file.capture(capture).orElse(DataFile.ONLY));
        }
    }

    private List<Capture> knownFromPaths() {
        Set<Capture> known = EnumSet.of(Capture.SUBJECT, Capture.SESSION);
        known.addAll(captures());
        return known.stream().filter(choices::takesFromPath).toList();
    }

    /**
     * Warns of what the options select and no path has, and of files passed over, as opening a file does too. Labels
     * and repetitions that lie within the files are judged once every file has been streamed or loaded.
     */
    public void warnOfAbsent(Consumer<String> listener) {
        knownFromPaths().forEach(capture -> unmatched.tell(capture, listener));
        List<String> untold = passedOver.getAndSet(List.of());
        if (untold.isEmpty()) return;
        listener.accept("passed over, beside recordings of other formats: " + FileErrors.some(untold)
                + "; to read such files, put their ending in the pattern");
    }

    /** At least one file, sorted by subject, session, label, repetition and name. */
    public List<DataFile> files() {
        return files;
    }

    /** The public data set that {@code --dataset} named. */
    public Optional<KnownDataset> origin() {
        return origin;
    }

    /** What the pattern captures. */
    public List<Capture> captures() {
        return Arrays.stream(Capture.values())
                .filter(files.get(0).captures()::containsKey)
                .toList();
    }

    public List<String> subjects() {
        return files.stream().map(DataFile::subject).distinct().toList();
    }

    public List<String> sessions(String subject) {
        return files(subject).stream().map(DataFile::session).distinct().toList();
    }

    private List<DataFile> files(String subject) {
        return files.stream().filter(file -> file.subject().equals(subject)).toList();
    }

    /** The first file's signal, which the others must share. It opens that file, once. */
    public Signal signal() {
        return shape().signal();
    }

    /** How many channels the first file has for this selection to count among. */
    public int widthFor(ChannelSelection selection) {
        DataFile first = files.get(0);
        try (OpenFile source = openSignal(first, targetColumns(targetFiles.require(first)), selection)) {
            return source.header().channels();
        }
    }

    /** The names of the first file's channels, by which those of the others are put in order. */
    public List<String> channelNames() {
        return shape().header().channelNames();
    }

    /** From now on, takes a model's channels from each file by name. Call it before any file is read. */
    public void takeChannels(List<String> names) {
        if (names.isEmpty()) return;
        if (!modelsChannels.isEmpty() && !modelsChannels.equals(names)) {
            throw new BadInputException("the models name different channels, or have them in another order");
        }
        modelsChannels = names;
        shape.set(null);
    }

    /** Puts the channels and targets of a file that was just opened in the order of this data set's first. */
    public void match(SignalReader reader) {
        reader.matchFile(shape().header(), files.get(0).name());
    }

    private Shape shape() {
        Shape known = shape.get();
        if (known != null) return known;
        DataFile first = files.get(0);
        try (SignalReader reader = reader(first, repeatedWhenItIsRead -> {})) {
            known = new Shape(reader);
        }
        shape.set(known);
        return known;
    }

    /** Opens one file by itself: it need not state a rate, or be like the others. The caller closes the reader. */
    public SignalReader open(DataFile file, Consumer<String> listener) {
        warnOfAbsent(listener);
        return reader(file, warning -> warnings.tell(file.name(), warning, listener));
    }

    private SignalReader reader(DataFile file, Consumer<String> listener) {
        Optional<DataFile> targetFile = targetFiles.require(file);
        OpenFile source = openSignal(file, targetColumns(targetFile), choices.channels());
        TargetTrack track = null;
        SignalReader reader;
        try {
            if (targetFile.isPresent())
                track = new TargetTrack(openFile(targetFile.get(), Optional.empty(), AS_TARGETS));
            reader = new SignalReader(file, source, track, choices, listener);
        } catch (RuntimeException e) {
            source.close();
            if (track != null) track.close();
            throw FileErrors.of(file.name(), e);
        }
        try {
            if (!modelsChannels.isEmpty()) reader.matchChannels(modelsChannels, "the model");
            return reader;
        } catch (RuntimeException e) {
            reader.close();
            throw e;
        }
    }

    private List<String> targetColumns(Optional<DataFile> targetFile) {
        return targetFile.isPresent() ? List.of() : CheckedOptions.columns(choices.targets());
    }

    /** A format leaves out what it knows to be no EMG, which is just what {@code --auxiliary} asks for. */
    private OpenFile openSignal(DataFile file, List<String> targets, ChannelSelection selection) {
        ReadOptions options =
                new ReadOptions(choices.labelColumn(), targets, choices.signals()).withChannels(selection.numbers());
        OpenFile source = openFile(file, choices.format(), options);
        if (selection.auxiliary().isEmpty() || !choices.signals().isEmpty()) return source;
        Optional<String> wider = SignalReader.signalsReaching(selection, source);
        if (wider.isEmpty()) return source;
        source.close();
        return openFile(file, choices.format(), options.withSignals(CheckedOptions.columns(wider)));
    }

    private OpenFile openFile(DataFile file, Optional<Spec> format, ReadOptions options) {
        return OpenFile.open(file.name(), file.path(), tree, new FormatChoice(datasets.formats(), format), options);
    }

    /** Streams each file in turn, cut into repetitions. The files need no labels. */
    public void stream(Consumer<String> listener, Visitor visitor) throws IOException, InterruptedException {
        Numbering numbering = new Numbering(choices, unmatched);
        stream(files, numbering, listener, visitor);
        if (!numbering.selectedAny()) throw nothing(numbering.whyNone());
    }

    private void stream(List<DataFile> some, Numbering numbering, Consumer<String> listener, Visitor visitor)
            throws IOException, InterruptedException {
        for (DataFile file : some) {
            if (Thread.interrupted()) throw new InterruptedException();
            try (SignalReader reader = open(file, listener)) {
                visitor.visit(new RepetitionReader(reader, commonSignal(reader, listener), choices, numbering));
            }
            unmatched.finished(file, listener);
        }
    }

    private Signal commonSignal(SignalReader reader, Consumer<String> listener) {
        Shape own = new Shape(reader);
        DataFile first = files.get(0);
        if (reader.file().equals(first)) shape.set(own);
        Shape common = shape();
        Signal signal = common.signal();
        String name = reader.file().name();
        if (own.signal().channels() != signal.channels()
                || !SignalReader.sameRate(own.signal().rate(), signal.rate())) {
            throw new BadInputException(name + " has " + own.signal() + ", but " + first.name() + " has " + signal
                    + otherNames(common.header(), own.header()));
        }
        if (own.targets() != common.targets()) {
            throw new BadInputException(name + " has " + Numbers.count(own.targets(), "target") + ", but "
                    + first.name() + " has " + common.targets());
        }
        if (!reader.file().equals(first)) match(reader);
        if (!own.signal().unit().equals(signal.unit())) {
            String units = "its unit is '" + own.signal().unit() + "', but the first file's is '" + signal.unit() + "'";
            warnings.tell(name, units + "; nothing is converted", listener);
        }
        return signal;
    }

    private String otherNames(Header first, Header other) {
        if (first.channels() == other.channels()) return "";
        boolean named = NameOrder.areNames(first.channelNames()) && NameOrder.areNames(other.channelNames());
        return (named
                        ? ": "
                                + NameOrder.of(first.channelNames(), other.channelNames())
                                        .mismatch("the first")
                        : "") + "; --signals takes the same columns from each";
    }

    /**
     * Every selected repetition, in the order of the files: at least one.
     *
     * @param leadInSeconds how much of the signal before each repetition to keep with it, where its file has that much
     */
    public List<Segment> load(double leadInSeconds, Consumer<String> listener) throws InterruptedException {
        return loadFiles(files, leadInSeconds, listener);
    }

    /** The same for one session. If it has no selected repetition and is not the only one, that is a warning. */
    public List<Segment> load(String subject, String session, double leadInSeconds, Consumer<String> listener)
            throws InterruptedException {
        List<DataFile> some = files(subject).stream()
                .filter(file -> file.session().equals(session))
                .toList();
        return loadFiles(some, leadInSeconds, listener);
    }

    private List<Segment> loadFiles(List<DataFile> some, double leadInSeconds, Consumer<String> listener)
            throws InterruptedException {
        Numbering numbering = new Numbering(choices, unmatched);
        SegmentCollector collector =
                new SegmentCollector(leadInSeconds, (file, warning) -> warnings.tell(file.name(), warning, listener));
        try {
            stream(some, numbering, listener, collector);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        List<Segment> segments = collector.segments();
        if (segments.isEmpty() && !some.isEmpty()) {
            String why = numbering.selectedAny() ? "--trim is at least half of each" : numbering.whyNone();
            if (some.size() == files.size()) throw nothing(why);
            warnings.tell(some.get(0).name(), "its session has no repetition to use: " + why, listener);
        }
        return segments;
    }

    private BadInputException nothing(String why) {
        return new BadInputException(pattern + " has no repetition to use: " + why);
    }

    @Override
    public void close() {
        tree.close();
    }
}
