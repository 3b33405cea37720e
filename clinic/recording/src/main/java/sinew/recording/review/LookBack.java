package sinew.recording.review;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.ReentrantLock;
import org.jspecify.annotations.Nullable;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Deactivate;
import org.osgi.service.component.annotations.Reference;
import org.osgi.service.component.annotations.ReferenceCardinality;
import sinew.api.BadInputException;
import sinew.api.Numbers;
import sinew.core.bundle.JarRef;
import sinew.core.calibration.Repetition;
import sinew.core.configuration.Changes;
import sinew.core.configuration.Revision;
import sinew.core.session.PatientRecord;
import sinew.core.session.Session;
import sinew.core.store.DurableFiles;
import sinew.core.store.Home;
import sinew.core.store.ModelFile;
import sinew.recording.clock.Period;

/** The service through which a session looks into its patient's recordings, one question at a time. */
@Component(service = LookBack.class)
public final class LookBack {
    private static final int IDLE_MINUTES = 5;

    /** As for a repetition that is recorded live. */
    private static final int LONGEST_STRETCH_SECONDS = 120;

    private final Session session;
    private final Home home;
    private final Path modelFile;
    private final ReentrantLock asking = new ReentrantLock(true);
    private volatile @Nullable LookBackProcess process;
    private long asked;

    @Reference(cardinality = ReferenceCardinality.OPTIONAL)
    private volatile @Nullable PatientRecord patient;

    private interface Reading<T> {
        T from(String answer) throws IOException;
    }

    @Activate
    public LookBack(@Reference Session session, @Reference Home home) {
        this.session = session;
        this.home = home;
        modelFile = home.run().resolve("look-back").resolve("model.zip");
        session.whenClosed(this::close);
    }

    /** Gives JSON. */
    public String day(Question.OfDay question) throws IOException, InterruptedException {
        return ask(question, false, answer -> answer);
    }

    /** Gives JSON. */
    public String moment(Question.OfMoment question) throws IOException, InterruptedException {
        return ask(question, question.now(), answer -> answer);
    }

    /** Adds a stretch to the calibration as rest, in one change that {@code undo} takes back, and gives the seconds added. */
    public double ignore(Question.OfStretch question) throws IOException, InterruptedException {
        Period period = question.period();
        if (period.seconds() > LONGEST_STRETCH_SECONDS)
            throw new BadInputException("a stretch may last at most " + LONGEST_STRETCH_SECONDS + " seconds");
        List<Repetition> kept = session.configuration().calibration().repetitions();
        if (session.isPretrained()) throw new BadInputException("the model in use is pretrained, and learns nothing");
        if (kept.isEmpty()) throw new BadInputException("there is no calibration to add to: calibrate first");
        if (kept.stream().anyMatch(Repetition::continuous))
            throw new BadInputException("the calibration has continuous targets, which a recording lacks");
        List<Repetition> cut = ask(
                question,
                true,
                answer -> ModelFile.load(modelFile).calibration().repetitions());
        if (kept.stream().map(Repetition::origin).anyMatch(cut.get(0).origin()::equals))
            throw new BadInputException("that stretch is in the calibration already");
        session.apply(Changes.calibrate("ignore " + question.clock().readable(period), List.of(cut)));
        double seconds = cut.stream().mapToInt(Repetition::length).sum()
                / session.configuration().signal().rate();
        if (seconds < period.seconds() - 1) {
            session.warn("only " + Numbers.decimals(seconds, 1) + " s of that stretch were added: the rest was not"
                    + " recorded, or had interference or a faulty electrode");
        }
        return seconds;
    }

    private <T> T ask(Question question, boolean withModel, Reading<T> reading)
            throws IOException, InterruptedException {
        PatientRecord present = patient;
        if (present == null)
            throw new BadInputException("this session has no patient, and so no recordings: start with --patient ID");
        asking.lockInterruptibly();
        try {
            DurableFiles.privateFolder(modelFile.resolveSibling(""));
            if (withModel) ModelFile.save(session.model(), modelFile);
            LookBackProcess running = process;
            if (running == null || !running.alive())
                running = new LookBackProcess(home, present.recordings(), modelFile);
            process = running;
            return reading.from(running.ask(Exchange.of(question, jarsInForce())));
        } finally {
            long number = ++asked;
            CompletableFuture.delayedExecutor(IDLE_MINUTES, TimeUnit.MINUTES, Runnable::run)
                    .execute(() -> closeIfIdleSince(number));
            try {
                Files.deleteIfExists(modelFile);
            } finally {
                asking.unlock();
            }
        }
    }

    private List<JarRef> jarsInForce() {
        List<Revision> history = session.history();
        return history.get(history.size() - 1).jars();
    }

    /** A small computer gets its memory back. */
    private void closeIfIdleSince(long number) {
        if (!asking.tryLock()) return;
        try {
            if (asked == number) close();
        } finally {
            asking.unlock();
        }
    }

    @Deactivate
    void close() {
        LookBackProcess running = process;
        process = null;
        if (running != null) running.end();
    }
}
