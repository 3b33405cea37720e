package sinew.dataset;

import java.util.EnumMap;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Option;
import sinew.api.BadInputException;
import sinew.api.Numbers;
import sinew.core.plugin.Spec;
import sinew.core.signal.ChannelSelection;

/** The data options, as a picocli mixin. A bad value is refused when it is read. */
public final class DataOptions {
    private static final double MAX_SECONDS = 3600;

    @Option(
            names = "--dataset",
            paramLabel = "NAME",
            description = "A public data set, for the pattern and its options.")
    private @Nullable String dataset;

    @Option(names = "--rate", paramLabel = "HZ", description = "The sampling rate, where the file does not say.")
    private @Nullable Double rate;

    @Option(names = "--channels", paramLabel = "LIST", description = "The channels to use, from 1, such as 1-8,12.")
    private @Nullable String channels;

    @Option(names = "--auxiliary", paramLabel = "LIST", description = "Channels that are not EMG, such as 9-11.")
    private @Nullable String auxiliary;

    @Option(names = "--layout", paramLabel = "LAYOUT", description = "Where the electrodes sit: ring or grid:RxC.")
    private @Nullable String layout;

    @Option(
            names = "--label-column",
            paramLabel = "COLUMN",
            description = "The labels' column: a name, number or last.")
    private @Nullable String labelColumn;

    @Option(
            names = "--targets",
            paramLabel = "WHERE",
            description = "Columns, a variable or a file of continuous targets.")
    private @Nullable String targets;

    @Option(names = "--signals", paramLabel = "LIST", description = "The columns, streams or variable to take as EMG.")
    private @Nullable String signals;

    @Option(
            names = "--format",
            paramLabel = "SPEC",
            description = "How to read a file that does not say, such as raw:type=int16,channels=8.")
    private @Nullable String format;

    @Option(names = "--subjects", paramLabel = "LIST", description = "Only these subjects, such as 1-3.")
    private @Nullable String subjects;

    @Option(names = "--sessions", paramLabel = "LIST", description = "Only these sessions.")
    private @Nullable String sessions;

    @Option(names = "--labels", paramLabel = "LIST", description = "Only these labels, by their old or new names.")
    private @Nullable String labels;

    @Option(names = "--repetitions", paramLabel = "LIST", description = "Only these repetitions.")
    private @Nullable String repetitions;

    @Option(names = "--names", paramLabel = "OLD=NEW", description = "Renames labels, such as 1=rest,2=flex.")
    private @Nullable String names;

    @Option(names = "--trim", paramLabel = "SECONDS", description = "Drops both ends of each repetition.")
    private @Nullable Double trim;

    @Option(
            names = "--repetition-length",
            paramLabel = "SECONDS",
            description = "Cuts repetitions that follow each other with no marker between them.")
    private @Nullable Double repetitionLength;

    private OptionalDouble fallbackRate = OptionalDouble.empty();

    public Optional<String> dataset() {
        return Optional.ofNullable(dataset);
    }

    public OptionalDouble rate() {
        if (rate == null) return OptionalDouble.empty();
        if (!(rate > 0) || rate.isInfinite()) {
            throw new BadInputException("--rate must be a positive number of Hz, not " + Numbers.plain(rate));
        }
        return OptionalDouble.of(rate);
    }

    public ChannelSelection channels() {
        ChannelSelection selected = channels == null ? ChannelSelection.ALL : ChannelSelection.parse(channels);
        return auxiliary == null ? selected : selected.withAuxiliary(ChannelSelection.parseAuxiliary(auxiliary));
    }

    public Optional<String> layout() {
        return Optional.ofNullable(layout);
    }

    public Optional<String> labelColumn() {
        return Optional.ofNullable(labelColumn);
    }

    public Optional<String> targets() {
        return Optional.ofNullable(targets);
    }

    public Optional<String> signals() {
        return Optional.ofNullable(signals);
    }

    Optional<Spec> format() {
        return Optional.ofNullable(format).map(Spec::parse);
    }

    public Selection subjects() {
        return Selection.ofOption(Capture.SUBJECT.option(), subjects);
    }

    public Selection sessions() {
        return Selection.ofOption(Capture.SESSION.option(), sessions);
    }

    public Selection labels() {
        return Selection.ofOption(Capture.LABEL.option(), labels).ofLabels();
    }

    public Selection repetitions() {
        return Selection.ofOption(Capture.REPETITION.option(), repetitions);
    }

    public LabelNames names() {
        return names == null ? LabelNames.NONE : LabelNames.parse(names);
    }

    /** In seconds; 0 if not given. */
    public double trim() {
        return seconds("--trim", trim);
    }

    /** In seconds; 0 if runs of a label are not to be cut. */
    public double repetitionLength() {
        return seconds("--repetition-length", repetitionLength);
    }

    Map<Capture, Selection> selections() {
        return new EnumMap<>(Map.of(
                Capture.SUBJECT, subjects(),
                Capture.SESSION, sessions(),
                Capture.LABEL, labels(),
                Capture.REPETITION, repetitions()));
    }

    private static double seconds(String option, @Nullable Double value) {
        if (value == null) return 0;
        if (value >= 0 && value <= MAX_SECONDS) return value;
        throw new BadInputException(
                option + " must be from 0 to " + Numbers.plain(MAX_SECONDS) + " seconds, not " + Numbers.plain(value));
    }

    /** The rate of files that state none, unless the user gives one. */
    public DataOptions withFallbackRate(double fallback) {
        return with(copy -> copy.fallbackRate = OptionalDouble.of(fallback));
    }

    OptionalDouble fallbackRate() {
        return fallbackRate;
    }

    /** These options for a second pattern, which need not capture the subjects and sessions that select among the first. */
    public DataOptions alsoFor(String pattern) {
        return with(copy -> {
            if (!pattern.contains("{" + Capture.SUBJECT.key() + "}")) copy.subjects = null;
            if (!pattern.contains("{" + Capture.SESSION.key() + "}")) copy.sessions = null;
        });
    }

    /** These options, and the data set's where these leave one out. */
    DataOptions over(KnownDataset known) {
        DataOptions copy = with(same -> {});
        CommandLine line = new CommandLine(copy);
        String[] missing = known.plugin().options().entrySet().stream()
                .filter(entry -> {
                    OptionSpec option = line.getCommandSpec().findOption("--" + entry.getKey());
                    if (option != null) return option.getValue() == null;
                    throw new BadInputException(
                            "the data set " + known.name() + " sets --" + entry.getKey() + ", which is no data option");
                })
                .map(entry -> "--" + entry.getKey() + "=" + entry.getValue())
                .toArray(String[]::new);
        line.parseArgs(missing);
        return copy;
    }

    /** It drops the name of the data set too, which would bring the column back. */
    public DataOptions withoutLabelColumn() {
        return with(copy -> {
            copy.labelColumn = null;
            copy.dataset = null;
        });
    }

    public DataOptions withChannels(String channels) {
        return with(copy -> copy.channels = channels);
    }

    public DataOptions withAuxiliary(String auxiliary) {
        return with(copy -> copy.auxiliary = auxiliary);
    }

    private DataOptions with(Consumer<DataOptions> change) {
        DataOptions copy = new DataOptions();
        copy.dataset = dataset;
        copy.rate = rate;
        copy.fallbackRate = fallbackRate;
        copy.channels = channels;
        copy.auxiliary = auxiliary;
        copy.layout = layout;
        copy.labelColumn = labelColumn;
        copy.targets = targets;
        copy.signals = signals;
        copy.format = format;
        copy.subjects = subjects;
        copy.sessions = sessions;
        copy.labels = labels;
        copy.repetitions = repetitions;
        copy.names = names;
        copy.trim = trim;
        copy.repetitionLength = repetitionLength;
        change.accept(copy);
        return copy;
    }
}
