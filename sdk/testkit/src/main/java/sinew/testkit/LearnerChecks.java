package sinew.testkit;

import static sinew.testkit.TrainingExamples.FOUR;
import static sinew.testkit.TrainingExamples.THREE;
import static sinew.testkit.Verdict.require;
import static sinew.testkit.Verdict.requireEqual;

import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import sinew.api.BadInputException;
import sinew.api.Numbers;
import sinew.api.PlainData;
import sinew.api.Setup;
import sinew.api.learner.AdaptiveModel;
import sinew.api.learner.Examples;
import sinew.api.learner.Learner;
import sinew.api.learner.LearnerFactory;
import sinew.api.learner.Model;
import sinew.api.learner.Phase;
import sinew.api.learner.Predictor;
import sinew.api.learner.Pretrained;

record LearnerChecks(LearnerFactory factory, Suite suite) {
    private interface Body {
        void run(Learner learner, TrainingExamples lessons) throws Exception;
    }

    void addAll() {
        suite.add("scores each of its labels, if it is pretrained", () -> withAny(LearnerChecks::scoresItsLabels));
        add("learns classes that are well apart", LearnerChecks::learns);
        addNoisy("learns noisy classes, whichever comes first", NoisyClasses::learnsInAnyOrder);
        addNoisy("learns beside constant features and a class of one row", NoisyClasses::learnsFromLittle);
        addNoisy("never decides on a class without rows", NoisyClasses::avoidsEmptyClasses);
        addNoisy("is surer inside a class than on its border", NoisyClasses::doubtsBorders);
        add("takes a window of a class for one of the classes", LearnerChecks::recognises);
        add("learns whole gestures", LearnerChecks::learnsPhases);
        add("learns continuous targets", LearnerChecks::regresses);
        add("makes the same model from the same examples, on any thread", this::repeatable);
        add("gives finite scores on flat and huge features", LearnerChecks::finite);
        add("loads what it saved", this::reloads);
        add("refuses saved data of a newer version", LearnerChecks::refusesNewer);
        add("takes a new class in an update, and leaves the old model alone", LearnerChecks::updates);
        add("adapts into a new model, and leaves the old one alone", LearnerChecks::adapts);
        add("stops fitting when it is interrupted", this::stops);
        LoopChecks.addAll(
                suite,
                check -> withAny((learner, lessons) -> {
                    Optional<Pretrained> ready = learner.pretrained();
                    Model model = ready.isPresent() ? ready.get().model() : learner.fit(lessons.of(THREE, 1));
                    int outputs = ready.map(Pretrained::labels).orElse(THREE).size();
                    double[][] rows = TrainingExamples.rows(lessons.of(THREE, 2));
                    check.run(() -> {
                        Predictor predictor = model.predictor();
                        double[] scores = new double[outputs];
                        return input -> {
                            predictor.predict(rows[input * rows.length / LoopChecks.INPUTS], scores);
                            scores[0] += predictor.noneOfThese();
                            return scores;
                        };
                    });
                }));
    }

    private void add(String name, Body body) {
        suite.add(name, () -> with(body));
    }

    private void addNoisy(String name, Action.On<NoisyClasses> body) {
        add(name, (learner, lessons) -> body.run(new NoisyClasses(learner, lessons.width())));
    }

    private void with(Body body) throws Exception {
        withAny((learner, lessons) -> {
            if (learner.pretrained().isPresent()) throw Verdict.inapplicable("it is pretrained");
            body.run(learner, lessons);
        });
    }

    private static void scoresItsLabels(Learner learner, TrainingExamples lessons) {
        Pretrained ready = learner.pretrained().orElseThrow(() -> Verdict.inapplicable("it needs a calibration"));
        TrainingExamples.scores(
                ready.model(),
                TrainingExamples.rows(lessons.of(THREE, 1)),
                ready.labels().size());
    }

    private void withAny(Body body) throws Exception {
        Setup setup = Suite.accepted(
                        suite.setups(), each -> factory.create(each).close())
                .get(0);
        try (Learner learner = factory.create(setup)) {
            // A multiple of the channels, as features for each channel would be.
            int channels = setup.signal().channels() * (factory.readsWindow(setup.settings()) ? setup.window() : 1);
            body.run(
                    learner,
                    new TrainingExamples(
                            channels < FOUR.size() ? channels * FOUR.size() : channels, learner.scaling()));
        }
    }

    private static void learns(Learner learner, TrainingExamples lessons) throws InterruptedException {
        for (List<String> labels : List.of(THREE.subList(0, 2), THREE)) {
            Examples examples = lessons.of(labels, 1);
            Model model = learner.fit(examples);
            TrainingExamples.requireUnchanged(lessons.of(labels, 1), examples, "fit");
            lessons.requireLearnt(model, labels);
        }
    }

    private static void recognises(Learner learner, TrainingExamples lessons) throws InterruptedException {
        Predictor predictor = learner.fit(lessons.of(THREE, 1)).predictor();
        double[][] rows = TrainingExamples.rows(lessons.of(THREE, 2));
        double none = 0;
        for (double[] row : rows) {
            predictor.predict(row, new double[THREE.size()]);
            none += predictor.noneOfThese() / rows.length;
        }
        require(none < 0.5, "noneOfThese is " + Numbers.rounded(none, 2) + " on average for the classes themselves");
    }

    /** Each gesture is let go through a window of rest, which must not become part of it. */
    private static void learnsPhases(Learner learner, TrainingExamples lessons) throws InterruptedException {
        if (!learner.learnsPhases()) throw Verdict.inapplicable("it learns each cue as one class");
        Examples held = lessons.of(THREE, 1);
        Examples.Builder whole = Examples.ofClasses(THREE);
        for (int row = 0; row < held.size(); row++) {
            double[][] rows = {held.features(row), held.features(row), held.features(0)};
            whole.add(THREE.get(held.label(row)), List.of(Phase.ONSET, Phase.HOLD, Phase.IDLE), rows);
        }
        lessons.requireLearnt(learner.fit(whole.build()), THREE);
    }

    private static void regresses(Learner learner, TrainingExamples lessons) throws InterruptedException {
        if (!learner.regresses()) throw Verdict.inapplicable("it is a classifier");
        Examples.Builder builder = Examples.ofTargets(List.of("first", "second"));
        double[][] rows = TrainingExamples.rows(lessons.of(FOUR, 1));
        for (int start = 0; start < rows.length; start += Synthetic.ROWS_PER_REPETITION) {
            double[][] part = Arrays.copyOfRange(rows, start, start + Synthetic.ROWS_PER_REPETITION);
            builder.add(Arrays.stream(part).map(row -> Arrays.copyOf(row, 2)).toArray(double[][]::new), part);
        }
        double[][] unseen = TrainingExamples.rows(lessons.of(FOUR, 2));
        double[][] scores = TrainingExamples.scores(learner.fit(builder.build()), unseen, 2);
        double mean = Arrays.stream(unseen).mapToDouble(row -> row[1]).average().orElseThrow();
        double error = 0;
        double spread = 0;
        for (int row = 0; row < unseen.length; row++) {
            error += Math.pow(scores[row][1] - unseen[row][1], 2);
            spread += Math.pow(mean - unseen[row][1], 2);
        }
        require(error < spread / 2, "R² is " + Numbers.rounded(1 - error / spread, 2) + " for a copy of a feature");
    }

    private void repeatable(Learner learner, TrainingExamples lessons) throws Exception {
        double[][] expected = lessons.answers(learner.fit(lessons.of(THREE, 1)), THREE);
        Body again = (other, same) -> requireEqual(
                expected,
                same.answers(other.fit(same.of(THREE, 1)), THREE),
                "a second fit differs; seed any randomness, and keep no state in the learner");
        with(again);
        LoopChecks.together(() -> learner.fit(lessons.of(FOUR, 2)), () -> again.run(learner, lessons), suite);
    }

    private static void finite(Learner learner, TrainingExamples lessons) throws InterruptedException {
        double[][] probes = Arrays.stream(new double[] {0, 1, 1e9, -1e9})
                .mapToObj(value -> IntStream.range(0, lessons.width())
                        .mapToDouble(i -> value)
                        .toArray())
                .toArray(double[][]::new);
        Examples examples = lessons.of(THREE, 1);
        Verdict.within(
                "far from the examples", () -> TrainingExamples.scores(learner.fit(examples), probes, THREE.size()));
        Examples deadChannel = TrainingExamples.changed(examples, THREE, row -> {
            row[row.length - 1] = 0;
            row[row.length - 2] = row[0];
            return row;
        });
        Verdict.within(
                "a constant and a repeated feature",
                () -> TrainingExamples.scores(learner.fit(deadChannel), probes, THREE.size()));
        Model fromNothing;
        try {
            fromNothing = learner.fit(TrainingExamples.changed(examples, THREE, row -> new double[row.length]));
        } catch (BadInputException clearRefusal) {
            return;
        }
        Verdict.within("examples that are all zero", () -> TrainingExamples.scores(fromNothing, probes, THREE.size()));
    }

    private static PlainData saved(Model model) {
        return model.save()
                .orElseThrow(() -> Verdict.inapplicable("its models are not saved, so Sinew fits them again"));
    }

    private void reloads(Learner learner, TrainingExamples lessons) throws Exception {
        Model model = learner.fit(lessons.of(THREE, 1));
        PlainData data = saved(model);
        require(data.version() >= 1, "versions of saved data count from 1");
        with((other, same) -> {
            Model loaded = other.load(data);
            requireEqual(
                    same.answers(model, THREE), same.answers(loaded, THREE), "the loaded model scores differently");
            Optional<Model> expected = learner.update(model, same.of(THREE, 2));
            Optional<Model> actual = other.update(loaded, same.of(THREE, 2));
            if (expected.isEmpty() || actual.isEmpty()) return;
            requireEqual(
                    same.answers(expected.get(), THREE),
                    same.answers(actual.get(), THREE),
                    "the loaded model updates differently");
        });
    }

    private static void refusesNewer(Learner learner, TrainingExamples lessons) throws InterruptedException {
        PlainData data = saved(learner.fit(lessons.of(THREE, 1)));
        try {
            learner.load(new PlainData(data.version() + 1000, data.tables(), data.texts()));
        } catch (BadInputException refusal) {
            return;
        }
        throw Verdict.warned("it loads any version; call PlainData.requireVersionAtMost");
    }

    private static void updates(Learner learner, TrainingExamples lessons) throws InterruptedException {
        Model old = learner.fit(lessons.of(THREE, 1));
        double[][] before = lessons.answers(old, THREE);
        Optional<Model> sameClasses = learner.update(old, lessons.of(THREE, 2));
        Examples later = lessons.of(FOUR, 2);
        Optional<Model> oneMore = learner.update(old, later);
        TrainingExamples.requireUnchanged(lessons.of(FOUR, 2), later, "update");
        Optional<Model> newOnly =
                learner.update(old, TrainingExamples.changed(lessons.of(FOUR, 2), List.of("flex"), row -> row));
        requireEqual(before, lessons.answers(old, THREE), "update changed the model that it was given");
        if (sameClasses.isEmpty() && oneMore.isEmpty() && newOnly.isEmpty()) {
            throw Verdict.inapplicable("it has no update, so Sinew fits on everything");
        }
        Verdict.within("the same classes", () -> sameClasses.ifPresent(model -> lessons.requireLearnt(model, THREE)));
        Verdict.within("one more class", () -> oneMore.ifPresent(model -> lessons.requireLearnt(model, FOUR)));
        Verdict.within("rows of the new class only", () -> newOnly.ifPresent(model -> lessons.answers(model, FOUR)));
    }

    private static void adapts(Learner learner, TrainingExamples lessons) throws InterruptedException {
        if (!(learner.fit(lessons.of(THREE, 1)) instanceof AdaptiveModel model)) {
            throw Verdict.inapplicable("its models do not adapt");
        }
        require(model.batchSize() >= 1, "its batch size is " + model.batchSize());
        double[][] before = lessons.answers(model, THREE);
        double[][] rows = TrainingExamples.rows(lessons.of(THREE, 2));
        double[][] batch = IntStream.range(0, model.batchSize())
                .mapToObj(i -> rows[i % rows.length])
                .toArray(double[][]::new);
        double[][] lent = Inputs.copy(batch);
        AdaptiveModel adapted = model.adapt(lent);
        requireEqual(batch, lent, "adapt changed its rows");
        for (double[] row : lent) Arrays.fill(row, Double.NaN);
        requireEqual(
                lessons.answers(model.adapt(batch), THREE),
                lessons.answers(adapted, THREE),
                "the same batch gives another model, or its rows were kept");
        require(Double.isFinite(adapted.drift()), "its drift is " + adapted.drift());
        lessons.answers(model.newSession(), THREE);
        requireEqual(before, lessons.answers(model, THREE), "adapt or newSession changed the model");
    }

    private void stops(Learner learner, TrainingExamples lessons) throws InterruptedException {
        Random random = new Random(1);
        Examples.Builder noise = Examples.ofClasses(FOUR);
        for (int repetition = 0; repetition < 40; repetition++) {
            double[][] rows = new double[200][];
            Arrays.setAll(rows, row -> random.doubles(lessons.width()).toArray());
            noise.add(FOUR.get(repetition % FOUR.size()), rows);
        }
        try (Task fit = new Task(() -> fitUntilInterrupted(learner, noise.build()))) {
            if (fit.endsWithin(Duration.ofMillis(100))) return;
            fit.interrupt();
            require(fit.endsWithin(suite.patience()), "a long fit goes on; test Thread.interrupted() in its loops");
        }
    }

    private static void fitUntilInterrupted(Learner learner, Examples examples) {
        try {
            learner.fit(examples);
        } catch (InterruptedException | BadInputException stopped) {
            // Either is a right way to give up on noise.
        }
    }
}
