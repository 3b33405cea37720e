package sinew.core.training;

import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.concurrent.atomic.AtomicBoolean;
import sinew.api.BadInputException;
import sinew.api.activity.ActivityDetector;
import sinew.api.learner.Examples;
import sinew.api.learner.Learner;
import sinew.api.learner.Model;
import sinew.api.learner.Pretrained;
import sinew.api.learner.Scaling;
import sinew.core.calibration.Repetition;
import sinew.core.pipeline.Stages;
import sinew.core.plugin.PluginFailure;
import sinew.core.training.Rows.Row;

/**
 * Fits a pipeline's activity detector, scaling and learner to raw repetitions, for live and offline runs alike. Several
 * threads may use it at once.
 */
public final class Trainer implements AutoCloseable {
    private final Stages stages;
    private final RowCache rows;
    private final Learner learner;
    private final Scaling scaling;
    private final Optional<Pretrained> pretrained;
    private final AtomicBoolean signalChecked = new AtomicBoolean();

    public Trainer(Stages stages) {
        this(stages, new RowCache(stages));
    }

    /** A trainer that shares extracted windows with others whose filters, window and features are the same. */
    public Trainer(Stages stages, RowCache rows) {
        this.stages = stages;
        this.rows = rows.orNewFor(stages);
        learner = stages.newLearner();
        pretrained = learner.pretrained();
        scaling = pretrained.isPresent() ? Scaling.NONE : stages.spec().scale().orElseGet(learner::scaling);
    }

    public Stages stages() {
        return stages;
    }

    public RowCache rows() {
        return rows;
    }

    public Scaling scaling() {
        return scaling;
    }

    public boolean regresses() {
        return learner.regresses();
    }

    /** How long the learner says that a fit may take. */
    public Optional<Duration> fitLimit() {
        return learner.fitLimit();
    }

    /** True if these sessions give a model. With a pretrained learner, even none do. */
    public boolean canFit(List<List<Repetition>> sessions) {
        return pretrained.isPresent() || canLearn(sessions);
    }

    /** True if there are two classes, or continuous targets. */
    public static boolean canLearn(List<List<Repetition>> sessions) {
        List<Repetition> all = flatten(sessions);
        return !all.isEmpty()
                && (all.get(0).continuous() || Repetition.outputsOf(all).size() >= 2);
    }

    /** One fit on all these sessions together. */
    public Fit fit(List<List<Repetition>> sessions) throws InterruptedException {
        if (pretrained.isPresent()) return asItCame(pretrained.get(), sessions);
        List<Repetition> all = flatten(sessions);
        List<String> labels = Repetition.outputsOf(all);
        if (!canLearn(sessions)) {
            throw new BadInputException("learning needs at least two labels, but there is "
                    + (labels.isEmpty() ? "none" : "only '" + labels.get(0) + "'"));
        }
        boolean continuous = all.get(0).continuous();
        if (continuous && !regresses()) {
            throw new BadInputException(stages.learner() + " is a classifier: continuous targets need a regression");
        }
        check(all);
        Optional<Gate> gate = fitGate(all);
        Examples.Builder examples = continuous ? Examples.ofTargets(labels) : Examples.ofClasses(labels);
        Scaler scaler = Scaler.fit(scaling, features(sift(scaling == Scaling.MINMAX ? sessions.get(0) : all, gate)));
        Set<String> known = new LinkedHashSet<>();
        for (List<Repetition> session : sessions) {
            List<Rows> sifted = lessons(session, gate);
            scaler = scalerFor(sifted, known, scaler);
            add(examples, sifted, scaler).nextSession();
            known.addAll(Repetition.outputsOf(session));
        }
        Model model = ask(() -> learner.fit(examples.build()));
        return new Fit(labels, continuous, scaler, gate, model, List.copyOf(sessions), Optional.empty(), false);
    }

    /** The sessions still tell how strong the wearer's gestures are, and what their signal looks like. */
    private Fit asItCame(Pretrained ready, List<List<Repetition>> sessions) {
        stages.activity()
                .ifPresent(detector -> stages.setup()
                        .warn(detector + " is passed over, since " + stages.learner() + " is pretrained"));
        Scaler none = Scaler.none(stages.newFrontEnd().featureNames().size());
        return new Fit(
                ready.labels(),
                false,
                none,
                Optional.empty(),
                ready.model(),
                List.copyOf(sessions),
                Optional.empty(),
                true);
    }

    /** The learner's own update with a later session, or a fit on everything if it has none. */
    public Fit update(Fit earlier, List<Repetition> session) throws InterruptedException {
        Optional<Fit> updated = pretrained.isPresent() ? Optional.empty() : ownUpdate(earlier, session);
        return updated.isPresent() ? updated.get() : fit(plus(earlier.sessions(), session));
    }

    /**
     * The model of a wearer's whole calibration: fitted on the first session, and updated with each later one.
     *
     * @param known a fit by this trainer that these sessions only add to, which saves the work done for it
     */
    public Fit follow(List<List<Repetition>> sessions, Optional<Fit> known) throws InterruptedException {
        if (pretrained.isPresent()) {
            Fit ready = fit(sessions);
            return known.map(Fit::model).map(ready::withModel).orElse(ready);
        }
        Optional<Fit> start = known.filter(fit -> sessions.contains(fit.latestSession()))
                .or(() -> known.flatMap(Fit::before).filter(fit -> sessions.contains(fit.latestSession())));
        Fit fit = start.isPresent() ? start.get() : fit(shortestStart(sessions));
        for (int next = sessions.indexOf(fit.latestSession()) + 1; next < sessions.size(); next++) {
            Optional<Fit> updated = ownUpdate(fit, sessions.get(next));
            if (updated.isEmpty()) return fit(sessions);
            fit = updated.get();
        }
        return fit;
    }

    /** Rebuilds a saved fit, with the sessions that it came from. */
    public Fit load(SavedFit saved, List<List<Repetition>> sessions) throws InterruptedException {
        int width = stages.newFrontEnd().featureNames().size();
        if (width != saved.scaler().width()) {
            throw new BadInputException(
                    "the saved model has " + saved.scaler().width() + " features, but the pipeline gives " + width);
        }
        Model model = ask(() -> learner.load(saved.model()));
        return new Fit(
                saved.labels(),
                saved.continuous(),
                saved.scaler(),
                saved.gate(),
                model,
                sessions,
                Optional.empty(),
                pretrained.isPresent());
    }

    private Optional<Fit> ownUpdate(Fit earlier, List<Repetition> session) throws InterruptedException {
        List<Repetition> withPast = new ArrayList<>(session);
        withPast.addAll(earlier.latestSession());
        CalibrationChecks.checkRepetitions(stages, withPast);
        Set<String> known = new LinkedHashSet<>(earlier.labels());
        List<Rows> sifted = lessons(session, earlier.gate());
        if (features(sifted).isEmpty()) return Optional.of(earlier);
        Scaler scaler = scalerFor(sifted, known, earlier.scaler());
        known.addAll(Repetition.outputsOf(session));
        List<String> labels = List.copyOf(known);
        Examples.Builder examples = earlier.continuous() ? Examples.ofTargets(labels) : Examples.ofClasses(labels);
        return ask(() -> learner.update(
                        earlier.model(), add(examples, sifted, scaler).build()))
                .map(model -> new Fit(
                        labels,
                        earlier.continuous(),
                        scaler,
                        earlier.gate(),
                        model,
                        plus(earlier.sessions(), session),
                        Optional.of(earlier.after(Optional.empty())),
                        false));
    }

    /** Min-max is fitted afresh for a session, but only once it covers every label: a part would stretch the range. */
    private Scaler scalerFor(List<Rows> session, Set<String> knownLabels, Scaler previous) {
        List<String> present = session.stream().map(Rows::label).toList();
        boolean covers = present.contains("") || present.containsAll(knownLabels);
        return scaling == Scaling.MINMAX && covers ? Scaler.fit(scaling, features(session)) : previous;
    }

    private void check(List<Repetition> repetitions) {
        CalibrationChecks.checkRepetitions(stages, repetitions);
        if (signalChecked.get()) return;
        CalibrationChecks.checkSignal(
                stages, repetitions.stream().map(Repetition::frames).toList());
        signalChecked.set(true);
    }

    private Optional<Gate> fitGate(List<Repetition> repetitions) {
        return stages.newDetector().map(detector -> Gate.fit(detector, sift(repetitions, Optional.empty())));
    }

    /** The windows of one session that the learner is given. */
    private List<Rows> lessons(List<Repetition> session, Optional<Gate> gate) {
        boolean labelled = session.stream().noneMatch(Repetition::continuous);
        return labelled && learner.learnsPhases() ? PhaseFinder.find(stages, rows, session) : sift(session, gate);
    }

    private List<Rows> sift(List<Repetition> repetitions, Optional<Gate> gate) {
        List<Rows> extracted = repetitions.stream().map(rows::forTraining).toList();
        if (gate.isEmpty()) return extracted;
        ActivityDetector detector = stages.newDetector().orElseThrow();
        return extracted.stream().map(one -> gate.get().sift(one, detector)).toList();
    }

    private static Examples.Builder add(Examples.Builder examples, List<Rows> session, Scaler scaler) {
        for (Rows repetition : session) {
            double[][] scaled = repetition.rows().stream()
                    .map(row -> scaler.scaled(row.features()))
                    .toArray(double[][]::new);
            if (scaled.length == 0) continue;
            if (repetition.label().isEmpty()) {
                examples.add(repetition.rows().stream().map(Row::target).toArray(double[][]::new), scaled);
            } else {
                examples.add(
                        repetition.label(),
                        repetition.rows().stream().map(Row::phase).toList(),
                        scaled);
            }
        }
        return examples;
    }

    private <T> T ask(Callable<T> call) throws InterruptedException {
        try {
            return Objects.requireNonNull(call.call(), "it returned null");
        } catch (InterruptedException e) {
            throw e;
        } catch (Exception | Error e) {
            throw PluginFailure.blame(stages.learner().toString(), e);
        }
    }

    private static List<List<Repetition>> shortestStart(List<List<Repetition>> sessions) {
        int count = 1;
        while (count < sessions.size() && !canLearn(sessions.subList(0, count))) count++;
        return sessions.subList(0, Math.min(count, sessions.size()));
    }

    private static List<double[]> features(List<Rows> repetitions) {
        return repetitions.stream()
                .flatMap(one -> one.rows().stream())
                .map(Row::features)
                .toList();
    }

    private static List<Repetition> flatten(List<List<Repetition>> sessions) {
        return sessions.stream().flatMap(List::stream).toList();
    }

    private static List<List<Repetition>> plus(List<List<Repetition>> sessions, List<Repetition> session) {
        List<List<Repetition>> more = new ArrayList<>(sessions);
        more.add(session);
        return List.copyOf(more);
    }

    @Override
    public void close() {
        learner.close();
    }
}
