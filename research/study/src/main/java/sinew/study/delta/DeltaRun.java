package sinew.study.delta;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import sinew.api.Numbers;
import sinew.core.control.Decider;
import sinew.core.plugin.Spec;
import sinew.core.training.Fit;
import sinew.core.training.Rows.Row;
import sinew.evaluation.Scorer;
import sinew.evaluation.SessionData;
import sinew.evaluation.Subject;
import sinew.report.stats.Scores.Point;
import sinew.study.common.Measurement;
import sinew.study.common.Measurement.Figures;
import sinew.study.common.Rounds;
import sinew.study.common.Sampling;
import sinew.study.common.StudyContext;

/** One subject's days, in each of some orders. */
final class DeltaRun {
    /** The part with the days as they were recorded. */
    static final String RECORDED = "recorded order";

    static final String SHUFFLED = "other orders";

    private static final int UPDATE_ROUNDS = 2;
    private static final int PAPER_ROUNDS = 10;
    private static final int LARGE_SEARCH = 32;
    private static final int TIMED_WINDOWS = 200;

    /** What one learner did in the orders that begin with one day. */
    record Outcome(
            String subject,
            String firstDay,
            ComparedLearner contender,
            GridSearch tuning,
            List<Measurement> measurements) {}

    /**
     * All that was measured of a subject.
     *
     * @param sizes the {@link SizeSweep} on the first recorded day
     * @param times each learner's {@link PredictionTime} on that day
     */
    record Result(List<Outcome> outcomes, List<Point> sizes, List<Point> times) {}

    private record Job(ComparedLearner contender, int firstDay) {}

    private record Step(Fit fit, Figures figures) {}

    private final StudyContext context;
    private final Subject subject;
    private final List<List<Integer>> orders;
    private final List<SessionData> calibration = new ArrayList<>();
    private final List<SessionData> tests = new ArrayList<>();
    private final Map<ComparedLearner, Decider> ofFirstDay = new ConcurrentHashMap<>();

    DeltaRun(StudyContext context, Subject subject, List<List<Integer>> orders) {
        this.context = context;
        this.subject = subject;
        this.orders = orders;
        subject.sessions().forEach(this::split);
    }

    private void split(SessionData day) {
        int rounds = Rounds.count(day);
        int learnt = Math.min(UPDATE_ROUNDS, rounds - 1);
        calibration.add(Rounds.first(day, learnt));
        tests.add(Rounds.after(day, learnt));
        if (rounds >= PAPER_ROUNDS) return;
        context.notes()
                .scaledDown(
                        "a day with " + Numbers.count(rounds, "repetition") + " gives " + learnt + " to learn from and "
                                + (rounds - learnt) + " to test, where the paper has 2 and 8"
                                + (learnt < 2
                                        ? "; one cannot be cross-validated, so such a first day keeps default settings"
                                        : ""));
    }

    Result run(List<ComparedLearner> contenders, Grid grid) throws InterruptedException {
        List<Outcome> outcomes = outcomes(contenders, grid);
        // The recorded order is the first, as is the main learner.
        Spec tuned = outcomes.get(0).tuning().chosen();
        List<Point> sizes = new SizeSweep(context, subject.name(), calibration.get(0)).run(tuned);
        List<Row> windows = Sampling.evenly(StudyContext.windows(context.scorer(), tests.get(0)), TIMED_WINDOWS);
        List<Point> times = new ArrayList<>();
        for (ComparedLearner contender : contenders) {
            double time = PredictionTime.microseconds(Objects.requireNonNull(ofFirstDay.get(contender)), windows);
            times.add(new Point(subject.name(), tests.get(0).name(), contender.name(), "", time));
        }
        return new Result(outcomes, sizes, times);
    }

    private List<Outcome> outcomes(List<ComparedLearner> contenders, Grid grid) throws InterruptedException {
        context.scorer().prepare("features of subject " + subject.name(), calibration, tests, context.workers());
        List<Integer> firstDays =
                orders.stream().map(order -> order.get(0)).distinct().toList();
        List<Job> jobs = contenders.stream()
                .flatMap(contender -> firstDays.stream().map(day -> new Job(contender, day)))
                .toList();
        // A job's search runs on one thread, so a large one is done first, on all of them.
        Map<Job, GridSearch> tuned = new HashMap<>();
        for (Job job : jobs) {
            if (grid.candidates(job.contender().learner()).size() > LARGE_SEARCH) tuned.put(job, tune(job, grid));
        }
        return context.workers().map("learners of subject " + subject.name(), jobs, job -> {
            GridSearch tuning = tuned.get(job);
            return run(job, tuning == null ? tune(job, grid) : tuning);
        });
    }

    private GridSearch tune(Job job, Grid grid) throws InterruptedException {
        return GridSearch.of(context, job.contender().learner(), grid, calibration.get(job.firstDay()));
    }

    private Outcome run(Job job, GridSearch tuning) throws InterruptedException {
        ComparedLearner contender = job.contender();
        SessionData first = calibration.get(job.firstDay());

        Scorer scorer = context.scorer(tuning.chosen());
        Fit fit = StudyContext.fit(scorer, List.of(first));
        if (job.firstDay() == 0) ofFirstDay.put(contender, Decider.frozen(scorer.stages(), fit));
        List<Figures> batch = new ArrayList<>();
        for (SessionData test : tests) batch.add(Figures.of(scorer.score(fit, test.segments())));
        List<List<Integer>> own =
                orders.stream().filter(order -> order.get(0) == job.firstDay()).toList();
        List<Measurement> measured = new ArrayList<>();
        if (contender.incremental() && tests.size() > 1) {
            measured.addAll(incremental(contender, scorer, new Step(fit, batch.get(job.firstDay())), own));
        }
        for (List<Integer> order : own) {
            for (int place = 0; place < order.size(); place++) {
                measured.add(measurement(contender.batchName(), order, place, batch.get(order.get(place))));
            }
        }
        return new Outcome(subject.name(), first.name(), contender, tuning, measured);
    }

    /** Walks all orders a day at a time, so that those with the same past share one update. */
    private List<Measurement> incremental(ComparedLearner contender, Scorer scorer, Step start, List<List<Integer>> own)
            throws InterruptedException {
        Set<String> labels = Set.copyOf(subject.labels());
        // A day that lacks a label keeps the range of the day before, and then the order matters.
        boolean anyOrder = contender.updatesExactly()
                && calibration.stream().allMatch(day -> day.labels().containsAll(labels));
        List<Measurement> measured = new ArrayList<>();
        Map<List<Integer>, Step> before = Map.of();
        for (int place = 0; place < tests.size(); place++) {
            Map<List<Integer>, Step> now = new HashMap<>();
            for (List<Integer> order : own) {
                List<Integer> past = past(order, place, anyOrder);
                Step step = place == 0 ? start : now.get(past);
                if (step == null) {
                    Step last = Objects.requireNonNull(before.get(past(order, place - 1, anyOrder)));
                    step = update(scorer, last.fit(), order.get(place));
                }
                now.put(past, step);
                measured.add(measurement(contender.incrementalName(), order, place, step.figures()));
            }
            before = now;
        }
        return measured;
    }

    /** The days up to that place. The last stays last, since its range scales the test. */
    static List<Integer> past(List<Integer> order, int place, boolean anyOrder) {
        List<Integer> days = new ArrayList<>(order.subList(0, place + 1));
        if (anyOrder) days.subList(0, place).sort(Comparator.naturalOrder());
        return days;
    }

    private Step update(Scorer scorer, Fit fit, int day) throws InterruptedException {
        Fit updated = scorer.trainer().update(fit, calibration.get(day).repetitions());
        return new Step(updated, Figures.of(scorer.score(updated, tests.get(day).segments())));
    }

    private Measurement measurement(String method, List<Integer> order, int place, Figures figures) {
        String part = order.equals(orders.get(0)) ? RECORDED : SHUFFLED;
        return new Measurement(part, subject.name(), tests.get(order.get(place)).name(), method, place + 1, figures);
    }
}
