package sinew.evaluation;

import java.nio.file.Path;
import java.util.List;
import sinew.api.BadInputException;
import sinew.api.Signal;
import sinew.core.store.SavedModel;
import sinew.dataset.Capture;
import sinew.dataset.DataFile;
import sinew.dataset.DataOptions;
import sinew.dataset.Dataset;
import sinew.dataset.Datasets;
import sinew.dataset.SignalReader;

/** The files of one pattern in which nothing was asked. They must have the signal of the scored files. */
public record IdleRecordings(Dataset dataset) implements AutoCloseable {
    /** Finds them with the options of the scored files, whose column of labels they need not have. */
    public static IdleRecordings find(String pattern, Datasets datasets, DataOptions scored, Signal signal) {
        DataOptions options = datasets.complete(scored).alsoFor(pattern).withFallbackRate(signal.rate());
        try {
            return findWith(pattern, datasets, options, signal);
        } catch (BadInputException e) {
            if (options.labelColumn().isEmpty()) throw e;
            return findWith(pattern, datasets, options.withoutLabelColumn(), signal);
        }
    }

    private static IdleRecordings findWith(String pattern, Datasets datasets, DataOptions options, Signal signal) {
        Dataset dataset = datasets.find(pattern, Path.of(""), options);
        try {
            for (DataFile file : dataset.files()) requireSignal(dataset, file, signal);
            return new IdleRecordings(dataset);
        } catch (RuntimeException e) {
            dataset.close();
            throw e;
        }
    }

    private static void requireSignal(Dataset dataset, DataFile file, Signal signal) {
        try (SignalReader reader = dataset.open(file, repeatedWhenItIsPlayed -> {})) {
            if (SavedModel.compatible(reader.signal(), signal)) return;
            throw new BadInputException(
                    "--idle: " + file.name() + " has " + reader.signal() + ", but the scored files have " + signal);
        }
    }

    /** Those of that subject and session, as far as the pattern captures either. */
    List<DataFile> of(String subject, String session) {
        return dataset.files().stream()
                .filter(file -> file.capture(Capture.SUBJECT).orElse(subject).equals(subject))
                .filter(file -> file.capture(Capture.SESSION).orElse(session).equals(session))
                .toList();
    }

    @Override
    public void close() {
        dataset.close();
    }
}
