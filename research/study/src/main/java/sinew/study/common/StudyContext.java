package sinew.study.common;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import sinew.api.BadInputException;
import sinew.core.calibration.Repetition;
import sinew.core.pipeline.PipelineSpec;
import sinew.core.pipeline.Stages;
import sinew.core.plugin.Kind;
import sinew.core.plugin.Spec;
import sinew.core.signal.RawChecks;
import sinew.core.store.SavedModel.Origin;
import sinew.core.training.Fit;
import sinew.core.training.Rows.Row;
import sinew.core.training.Trainer;
import sinew.evaluation.Provenance;
import sinew.evaluation.Scorer;
import sinew.evaluation.SegmentSource;
import sinew.evaluation.SessionData;
import sinew.evaluation.Subject;
import sinew.evaluation.work.Workers;

/** The data, the pipeline and the threads of one run of a study. Its learners share their extracted windows. */
public final class StudyContext implements AutoCloseable {
    /** The work for one subject. */
    @FunctionalInterface
    public interface Visitor {
        void visit(Subject subject) throws InterruptedException;
    }

    /** About what one repetition of every gesture gives in the papers. */
    private static final int WINDOWS_PER_ROUND = 300;

    private final Preset preset;
    private final SegmentSource source;
    private final Workers workers;
    private final StudyWarnings notes;
    private final long seed;
    private final SessionData firstSession;
    private final Map<Map<String, String>, Trainer> variants = new ConcurrentHashMap<>();
    private Trainer main;

    StudyContext(Preset preset, SegmentSource source, Workers workers, StudyWarnings notes, long seed)
            throws InterruptedException {
        this.preset = preset;
        this.source = source;
        this.workers = workers;
        this.notes = notes;
        this.seed = seed;
        String subject = source.subjects().get(0);
        String session = source.sessions(subject).get(0);
        firstSession = new SessionData(session, source.segments(subject, session, 0));
        List<Repetition> repetitions = firstSession.repetitions();
        if (repetitions.stream().anyMatch(Repetition::continuous)) {
            throw new BadInputException(
                    "this study compares classifiers, so it needs labels; evaluate scores --targets");
        }
        boolean envelope = !repetitions.isEmpty()
                && RawChecks.envelope(
                        repetitions.stream().map(Repetition::frames).toList());
        main = new Trainer(preset.bind(source.signal(), envelope, notes::warn));
    }

    /** Trains on fewer windows where there are many, unless the user chose how many. Call it before any fit. */
    public void limitTrainingWindows() {
        if (preset.overrides("thin") || stages().spec().thin() > 1) return;
        long windows = Rounds.first(firstSession, 1).repetitions().stream()
                .mapToLong(one -> Math.max(0, one.length() - stages().window()) / stages().step() + 1)
                .sum();
        long thin = Math.min(100, (windows + WINDOWS_PER_ROUND - 1) / WINDOWS_PER_ROUND);
        if (thin <= 1) return;
        notes.sampled("one window in " + thin + " is learnt from, though all are scored; --thin 1 learns from all");
        change("thin", Long.toString(thin));
    }

    /** Gives the learner a paper's setting, if it is that one and the user left the setting open. Call it before any fit. */
    public void prefer(String learner, String key, String value) {
        Spec chosen = stages().spec().learner();
        if (!chosen.id().equals(learner) || chosen.settings().values().containsKey(key)) return;
        change("learner", chosen.with(key, value).toString());
    }

    private void change(String option, String value) {
        Trainer changed = new Trainer(with(Map.of(option, value)));
        main.close();
        main = changed;
    }

    public Workers workers() {
        return workers;
    }

    public StudyWarnings notes() {
        return notes;
    }

    public Stages stages() {
        return main.stages();
    }

    /** True if the user chose that pipeline option, so that the paper's does not apply. */
    public boolean overrides(String option) {
        return preset.overrides(option);
    }

    /** True if that plug-in is installed. If not, a note says that it is left out. */
    public boolean has(Kind kind, String id) {
        boolean installed = preset.catalog().ids(kind).contains(id);
        if (!installed) notes.warn(id + " is not installed, so it is left out");
        return installed;
    }

    /** Seeded by name, so that a subject's sample does not depend on which others were selected. */
    public Random random(String name) {
        return new Random(new SplittableRandom((seed << 32) ^ name.hashCode()).nextLong());
    }

    public Scorer scorer() {
        return scorerOf(main);
    }

    public Scorer scorer(Spec learner) {
        return scorerOf(variants.computeIfAbsent(
                Map.of("learner", learner.toString()), change -> new Trainer(with(change), main.rows())));
    }

    public Scorer scorerWithFeatures(String features) {
        return scorerOf(variants.computeIfAbsent(Map.of("features", features), change -> new Trainer(with(change))));
    }

    private Scorer scorerOf(Trainer trainer) {
        return new Scorer(trainer, preset.given().options().containsKey("controller"));
    }

    private Stages with(Map<String, String> changes) {
        return bind(stages().spec().with(changes));
    }

    public Stages bind(PipelineSpec spec) {
        return Stages.bind(spec, source.signal(), preset.catalog()::find, notes::warn);
    }

    public static Fit fit(Scorer scorer, List<SessionData> sessions) throws InterruptedException {
        return scorer.trainer().fit(SessionData.repetitionsOf(sessions));
    }

    /** Every window of a session, with the scorer's features. */
    public static List<Row> windows(Scorer scorer, SessionData session) {
        return session.repetitions().stream()
                .flatMap(repetition -> scorer.trainer().rows().all(repetition).rows().stream())
                .toList();
    }

    /** The features of those windows, unscaled. */
    public static List<double[]> features(Scorer scorer, SessionData session) {
        return windows(scorer, session).stream().map(Row::features).toList();
    }

    public static List<double[]> features(Scorer scorer, SessionData session, String label) {
        return features(scorer, session.where(segment -> segment.label().equals(label)));
    }

    public List<String> subjects() {
        return source.subjects();
    }

    /** One subject is in memory at a time, with the sessions that can be split into calibration and test. */
    public void forEachSubject(Visitor visitor) throws InterruptedException {
        boolean any = false;
        for (String name : source.subjects()) {
            Subject subject = source.load(name, stages(), workers);
            List<SessionData> usable = new ArrayList<>();
            for (SessionData session : subject.sessions()) {
                if (session.labels().size() >= 2 && Rounds.count(session) >= 2) usable.add(session);
                else notes.warn(subject.describe(session) + " is left out: it lacks two repetitions of two labels");
            }
            if (usable.isEmpty()) continue;
            visitor.visit(new Subject(name, usable));
            any = true;
        }
        if (any) return;
        throw new BadInputException("a study needs a session with at least two repetitions of two labels; if they"
                + " follow each other with no marker between them, give --repetition-length");
    }

    /** A subject's first session alone. */
    public SessionData firstSessionOf(String subject) throws InterruptedException {
        return source.load(subject, source.sessions(subject).get(0), stages());
    }

    /** With the plug-ins of every variant that was run. */
    Provenance provenance(List<String> arguments) {
        Provenance own = Provenance.of(arguments, source, main, seed);
        Stream<Origin> others = variants.values().stream()
                .flatMap(trainer -> Provenance.of(arguments, source, trainer, seed).plugins().stream())
                .sorted(Comparator.comparing(Origin::id));
        return new Provenance(
                own.arguments(),
                own.dataset(),
                own.files(),
                own.signal(),
                own.pipeline(),
                Stream.concat(own.plugins().stream(), others).distinct().toList(),
                seed,
                own.sinewVersion(),
                own.javaVersion());
    }

    @Override
    public void close() {
        main.close();
        variants.values().forEach(Trainer::close);
    }
}
