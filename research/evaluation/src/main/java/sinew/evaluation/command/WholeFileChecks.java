package sinew.evaluation.command;

import java.util.List;
import sinew.api.BadInputException;
import sinew.cli.Streams;
import sinew.dataset.Capture;
import sinew.dataset.DataFile;
import sinew.dataset.DataOptions;
import sinew.dataset.Dataset;

/** Checks for the commands that take files whole, and do not cut them into repetitions. */
final class WholeFileChecks {
    private WholeFileChecks() {}

    static DataFile onlyOne(Dataset dataset, String pattern, DataOptions data) {
        warnOfUnused(data, dataset);
        List<DataFile> files = dataset.files();
        if (files.size() == 1) return files.get(0);
        throw new BadInputException(pattern + " holds " + files.size() + " files: name one, such as "
                + files.get(0).name());
    }

    static void warnOfUnused(DataOptions data, Dataset dataset) {
        dataset.warnOfAbsent(Streams::warn);
        warnIf(data.trim() > 0, "--trim");
        warnIf(data.repetitionLength() > 0, "--repetition-length");
        warnIf(!data.labels().isAll() && !dataset.captures().contains(Capture.LABEL), "--labels");
        warnIf(!data.repetitions().isAll() && !dataset.captures().contains(Capture.REPETITION), "--repetitions");
    }

    private static void warnIf(boolean unused, String option) {
        if (unused) Streams.warn("this command takes each file whole, so " + option + " changes nothing");
    }
}
