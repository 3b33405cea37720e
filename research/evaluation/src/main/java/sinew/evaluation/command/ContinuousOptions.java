package sinew.evaluation.command;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import picocli.CommandLine.Option;
import sinew.api.BadInputException;
import sinew.core.training.Trainer;
import sinew.dataset.DataOptions;
import sinew.dataset.Dataset;
import sinew.dataset.Datasets;
import sinew.evaluation.FilePlayer;
import sinew.evaluation.IdleRecordings;
import sinew.evaluation.SavedStart;
import sinew.evaluation.SegmentSource;

/** The options of {@code evaluate} that score continuous use. */
final class ContinuousOptions {
    @Option(
            names = "--continuous",
            description = "Also play each scored file whole, through model and controller, and score what moves.")
    private boolean continuous;

    @Option(
            names = "--idle",
            paramLabel = "PATTERN",
            description = "Recordings in which nothing was asked, to play as well. May be repeated.")
    private List<String> idle = new ArrayList<>();

    /** The player that was asked for, if one was. The caller closes it. */
    Optional<FilePlayer> player(
            Trainer trainer, Optional<SavedStart> saved, SegmentSource source, Datasets datasets, DataOptions data) {
        if (!continuous && idle.isEmpty()) return Optional.empty();
        if (data.targets().isPresent()) {
            throw new BadInputException("--continuous scores cued gestures, and --targets gives none: leave one out");
        }
        Dataset files = source.wholeFiles()
                .orElseThrow(() -> new BadInputException("--continuous and --idle play whole files, and a patient's"
                        + " calibrations are single repetitions: give a PATTERN of recordings"));
        List<IdleRecordings> found = new ArrayList<>();
        try {
            for (String pattern : idle) found.add(IdleRecordings.find(pattern, datasets, data, source.signal()));
        } catch (RuntimeException e) {
            found.forEach(IdleRecordings::close);
            throw e;
        }
        return Optional.of(new FilePlayer(trainer, files, found, saved));
    }
}
