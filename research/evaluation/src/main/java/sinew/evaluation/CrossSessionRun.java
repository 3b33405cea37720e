package sinew.evaluation;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.SplittableRandom;
import sinew.api.BadInputException;
import sinew.core.training.Fit;
import sinew.core.training.Trainer;
import sinew.evaluation.score.ControlScore;
import sinew.evaluation.score.DetailedResult;
import sinew.evaluation.score.WindowResult;
import sinew.evaluation.work.Workers;

/** The fits and tests of one subject, cut into jobs that do not wait for each other. */
final class CrossSessionRun {
    private record Entry(int day, Strategy strategy, List<WindowResult> windowResults, ControlScore control) {}

    @FunctionalInterface
    private interface Job {
        List<Entry> run() throws InterruptedException;
    }

    private final CrossSession protocol;
    private final ScoringPlan plan;
    private final List<SessionData> others;
    private final Scorer scorer;
    private final Trainer trainer;
    private final List<Job> jobs = new ArrayList<>();

    /** The others are the calibration of the other subjects that are in memory. */
    CrossSessionRun(CrossSession protocol, ScoringPlan plan, List<SessionData> others, Scorer scorer) {
        this.others = others;
        this.protocol = protocol;
        this.plan = plan;
        this.scorer = scorer;
        trainer = scorer.trainer();
    }

    List<DetailedResult> on(Workers workers) throws InterruptedException {
        String subject = plan.subject().name();
        scorer.saved()
                .ifPresent(saved -> plan.scored()
                        .forEach(day -> saved.check(plan.tests().get(day).segments(), scorer::warn)));
        prepare("features of subject " + subject, workers);
        if (protocol.strategies().stream().anyMatch(Strategy::usesBase)) addJobsFrom(fitBase());
        if (wants(Strategy.POOLED)) addPooled(workers);
        if (wants(Strategy.TODAY)) plan.scored().forEach(day -> jobs.add(() -> today(day)));
        return workers.map("scoring subject " + subject, jobs, Job::run).stream()
                .flatMap(List::stream)
                .sorted(Comparator.comparingInt(Entry::day)
                        .thenComparingInt(entry -> protocol.strategies().indexOf(entry.strategy())))
                .map(entry -> new DetailedResult(
                        subject,
                        plan.tests().get(entry.day()).name(),
                        entry.strategy().toString(),
                        entry.windowResults(),
                        entry.control()))
                .toList();
    }

    private void prepare(String title, Workers workers) throws InterruptedException {
        boolean recalibrates = protocol.strategies().stream().anyMatch(Strategy::recalibrates);
        boolean onlyStreams = protocol.strategies().equals(List.of(Strategy.SELF));
        scorer.prepare(
                title,
                recalibrates ? plan.calibration() : plan.calibration().subList(0, plan.base()),
                onlyStreams
                        ? List.of()
                        : plan.scored().stream().map(plan.tests()::get).toList(),
                workers);
    }

    private Fit fitBase() throws InterruptedException {
        if (scorer.saved().isPresent()) return scorer.saved().get().fit();
        if (trainer.canFit(plan.baseSessions())) return trainer.fit(plan.baseSessions());
        throw new BadInputException(plan.subject().describe(plan.calibration().get(0))
                + " has fewer than two labels in its --calibrate repetitions, and learning needs at least two");
    }

    /** The chains go first, since they take longest. */
    private void addJobsFrom(Fit base) throws InterruptedException {
        if (wants(Strategy.SELF)) jobs.add(() -> self(base));
        if (wants(Strategy.UPDATED) || wants(Strategy.CUMULATIVE)) addUpdatesOf(base);
        if (wants(Strategy.FROZEN)) {
            plan.scored().forEach(day -> jobs.add(() -> test(day, Strategy.FROZEN, base)));
        }
    }

    /** The first update serves both strategies, and shows whether the learner has an update of its own. */
    private void addUpdatesOf(Fit base) throws InterruptedException {
        int firstDay = Math.min(plan.base(), plan.calibration().size() - 1);
        Fit first = updated(base, firstDay);
        boolean refits = first.sessions().size() > base.sessions().size()
                && first.before().isEmpty();
        if (wants(Strategy.CUMULATIVE) && !refits) jobs.add(() -> cumulative(base, first));
        for (int day : plan.scored()) {
            if (wants(Strategy.CUMULATIVE) && refits) {
                jobs.add(() -> test(
                        day, Strategy.CUMULATIVE, day == firstDay ? first : trainer.fit(plan.sessionsUpTo(day, base))));
            }
            if (wants(Strategy.UPDATED)) {
                jobs.add(() -> test(day, Strategy.UPDATED, day == firstDay ? first : updated(base, day)));
            }
        }
    }

    private Fit updated(Fit base, int day) throws InterruptedException {
        SessionData session = plan.calibration().get(day);
        return day < plan.base() || session.isEmpty() ? base : trainer.update(base, session.repetitions());
    }

    private List<Entry> cumulative(Fit base, Fit first) throws InterruptedException {
        List<Entry> entries = new ArrayList<>();
        Fit fit = first;
        for (int day : plan.scored()) {
            fit = trainer.follow(plan.sessionsUpTo(day, base), Optional.of(fit));
            entries.addAll(test(day, Strategy.CUMULATIVE, fit));
        }
        return entries;
    }

    private void addPooled(Workers workers) throws InterruptedException {
        scorer.prepare("features of the other subjects", others, List.of(), workers);
        Fit pool = trainer.fit(SessionData.repetitionsOf(others));
        for (int day : plan.scored()) {
            SessionData session = plan.calibration().get(day);
            jobs.add(() ->
                    test(day, Strategy.POOLED, session.isEmpty() ? pool : trainer.update(pool, session.repetitions())));
        }
    }

    private List<Entry> today(int day) throws InterruptedException {
        SessionData session = plan.calibration().get(day);
        if (trainer.canFit(List.of(session.repetitions()))) {
            return test(day, Strategy.TODAY, trainer.fit(List.of(session.repetitions())));
        }
        scorer.warn(plan.subject().describe(session)
                + " has fewer than two labels to learn from, so it has no score for the strategy today");
        return List.of();
    }

    private List<Entry> self(Fit base) throws InterruptedException {
        UnlabelledDays days = new UnlabelledDays(scorer, base);
        List<Entry> entries = new ArrayList<>();
        Fit worn = base;
        int count = plan.tests().size();
        for (int day = Math.min(plan.base(), count - 1); day < count; day++) {
            SessionData tested = plan.tests().get(day);
            SessionData calibration = plan.calibration().get(day);
            List<WindowResult> windowResults = days.wear(calibration.segments(), tested.segments(), orderOf(tested));
            FilePlayer.Worn played = scorer.player().isPresent()
                    ? scorer.player().get().wear(worn, plan.subject(), calibration, tested, orderOf(tested))
                    : new FilePlayer.Worn(ControlScore.NONE, worn);
            worn = played.fit();
            if (!tested.isEmpty()) entries.add(new Entry(day, Strategy.SELF, windowResults, played.score()));
        }
        return entries;
    }

    /** Seeded by name, so that a session's order does not depend on which others were selected. */
    private Random orderOf(SessionData session) {
        long seed = protocol.seed() << 32 ^ plan.subject().describe(session).hashCode();
        return new Random(new SplittableRandom(seed).nextLong());
    }

    private List<Entry> test(int day, Strategy strategy, Fit fit) throws InterruptedException {
        SessionData tested = plan.tests().get(day);
        return List.of(new Entry(
                day, strategy, scorer.decide(fit, tested.segments()), scorer.play(fit, plan.subject(), tested)));
    }

    private boolean wants(Strategy strategy) {
        return protocol.strategies().contains(strategy);
    }
}
