package sinew.evaluation;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import sinew.core.calibration.Adjustments;
import sinew.core.calibration.Repetition;
import sinew.core.pipeline.Stages;
import sinew.core.training.Fit;
import sinew.core.training.Trainer;
import sinew.dataset.DataFile;
import sinew.dataset.Dataset;
import sinew.dataset.Segment;
import sinew.dataset.SignalReader;
import sinew.evaluation.score.ControlScore;
import sinew.evaluation.stream.FileRun;

/**
 * Plays a session's files whole through model and controller, and scores what the joints did around its test
 * repetitions. Signal that the model has learnt from is played, but never scored. Several threads may use it at once.
 *
 * @param saved the model that the fits start from, if they do
 */
public record FilePlayer(Trainer trainer, Dataset cued, List<IdleRecordings> idle, Optional<SavedStart> saved)
        implements AutoCloseable {
    /** A session's score, and the model as the session left it. */
    record Worn(ControlScore score, Fit fit) {}

    private record Item(Dataset dataset, DataFile file, boolean idle) {}

    /** Plays each file afresh, with a model that stays as it is. */
    ControlScore play(Fit fit, Subject subject, SessionData tested) throws InterruptedException {
        List<ControlScore> scores = new ArrayList<>();
        for (Item item : scoredItems(fit, subject, tested)) {
            try (FileRun run = new FileRun(item.file().name(), trainer, fit, mode(/* adapting= */ false))) {
                scores.add(play(item, run, fit, subject, tested));
            }
        }
        return ControlScore.pooled(scores);
    }

    /** Plays one stream that the model adapts to: the files that hold only calibration, then the scored ones. */
    Worn wear(Fit fit, Subject subject, SessionData calibration, SessionData tested, Random random)
            throws InterruptedException {
        List<Item> scored = new ArrayList<>(scoredItems(fit, subject, tested));
        List<Item> stream = new ArrayList<>(itemsOf(calibration));
        stream.removeIf(item ->
                scored.stream().anyMatch(other -> pathOf(other.file()).equals(pathOf(item.file()))));
        Collections.shuffle(stream, random);
        Collections.shuffle(scored, random);
        stream.addAll(scored);
        List<ControlScore> scores = new ArrayList<>();
        try (FileRun run = new FileRun(subject.describe(tested), trainer, fit, mode(/* adapting= */ true))) {
            for (Item item : stream) scores.add(play(item, run, fit, subject, tested));
            return new Worn(ControlScore.pooled(scores), run.fit());
        }
    }

    private FileRun.Mode mode(boolean adapting) {
        return new FileRun.Mode(adapting, Optional.of(adjustments()));
    }

    private Adjustments adjustments() {
        return saved.map(SavedStart::adjustments).orElse(Adjustments.PLAIN);
    }

    private List<Item> scoredItems(Fit fit, Subject subject, SessionData tested) {
        if (fit.labels().stream().noneMatch(adjustments()::isRest)) {
            warn("no label is named rest, so each counts as a gesture; name one with --names, such as 0=rest");
        }
        if (tested.isEmpty()) return List.of();
        List<Item> items = new ArrayList<>(itemsOf(tested));
        items.addAll(idleItems(subject, tested.name()));
        return items;
    }

    private List<Item> itemsOf(SessionData session) {
        return session.segments().stream()
                .map(segment -> new Item(cued, segment.file(), false))
                .distinct()
                .toList();
    }

    private List<Item> idleItems(Subject subject, String session) {
        List<Item> items = new ArrayList<>();
        for (IdleRecordings recordings : idle) {
            List<DataFile> files = new ArrayList<>(recordings.of(subject.name(), session));
            if (files.stream()
                    .flatMap(file -> segmentsIn(file, subject.sessions()).stream())
                    .anyMatch(segment -> adjustments().isGesture(segment.label()))) {
                warn("--idle also matches the files of the cued gestures, and these are left out of it");
                Set<Path> others = cued.files().stream().map(FilePlayer::pathOf).collect(Collectors.toSet());
                files.removeIf(file -> others.contains(pathOf(file)));
            }
            files.forEach(file -> items.add(new Item(recordings.dataset(), file, true)));
        }
        if (!idle.isEmpty() && items.isEmpty()) {
            warn("--idle has no recording of subject " + subject.name() + ", session " + session);
        }
        return items;
    }

    private ControlScore play(Item item, FileRun run, Fit fit, Subject subject, SessionData tested)
            throws InterruptedException {
        Stages stages = trainer.stages();
        Set<String> learnt = fit.sessions().stream()
                .flatMap(List::stream)
                .map(Repetition::origin)
                .collect(Collectors.toSet());
        List<Segment> inFile = segmentsIn(item.file(), subject.sessions());
        PlayedFile played = new PlayedFile(
                item.file().name(),
                adjustments(),
                stages.signal().rate(),
                stages.setup().stepSeconds(),
                inFile,
                inFile.stream()
                        .filter(one -> learnt.contains(one.repetition().origin())
                                || (saved.isPresent() && saved.get().learntFrom(one.repetition())))
                        .toList());
        try (SignalReader reader = item.dataset().open(item.file(), item.idle() ? this::warn : toldWhenLoaded -> {})) {
            cued.match(reader);
            double[] frame = new double[stages.signal().channels()];
            while (reader.next(frame)) {
                if (reader.followsGap()) run.markGap();
                played.add(reader.label(), reader.followsGap(), run.accept(frame, reader));
            }
        }
        if (!item.idle()) {
            return new ControlScore(played.blocks(segmentsIn(item.file(), List.of(tested)), this::warn), List.of());
        }
        ControlScore.Idle score = played.idle();
        if (score.steps() == 0) warn("some --idle recordings were learnt from or are too short, and are not scored");
        return new ControlScore(List.of(), List.of(score));
    }

    private static List<Segment> segmentsIn(DataFile file, List<SessionData> sessions) {
        Path path = pathOf(file);
        return sessions.stream()
                .flatMap(session -> session.segments().stream())
                .filter(segment -> pathOf(segment.file()).equals(path))
                .toList();
    }

    private static Path pathOf(DataFile file) {
        return file.path().normalize();
    }

    private void warn(String message) {
        trainer.stages().setup().warn(message);
    }

    /** Closes the idle recordings. The cued ones belong to their source. */
    @Override
    public void close() {
        idle.forEach(IdleRecordings::close);
    }
}
