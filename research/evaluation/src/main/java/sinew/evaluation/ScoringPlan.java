package sinew.evaluation;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import sinew.api.BadInputException;
import sinew.core.calibration.Repetition;
import sinew.core.training.Fit;
import sinew.dataset.Capture;
import sinew.dataset.Segment;
import sinew.dataset.Selection;

/**
 * One subject's sessions as a {@link CrossSession} divides them, checked before any work is done.
 *
 * @param calibration the calibration repetitions of each session
 * @param tests the test repetitions of each session
 * @param base how many sessions make the base
 * @param scored the indices of the sessions to score
 */
record ScoringPlan(
        Subject subject, List<SessionData> calibration, List<SessionData> tests, int base, List<Integer> scored) {
    static ScoringPlan of(Subject subject, CrossSession protocol, Consumer<String> warnings) {
        int count = subject.sessions().size();
        List<SessionData> tests = require(subject, "--test", protocol.test(), warnings);
        List<SessionData> calibration = require(subject, "--calibrate", protocol.calibrate(), warnings);
        if (protocol.base() > 1 && protocol.base() >= count) {
            warnings.accept("subject " + subject.name() + " has no session after a --base of " + protocol.base());
            return new ScoringPlan(subject, calibration, tests, count, List.of());
        }
        int first = count == 1 ? 0 : protocol.base();
        List<Integer> scored = IntStream.range(first, count)
                .filter(day -> !tests.get(day).isEmpty())
                .boxed()
                .toList();
        ScoringPlan plan = new ScoringPlan(subject, calibration, tests, protocol.base(), scored);
        boolean recalibrates = protocol.strategies().stream().anyMatch(Strategy::recalibrates);
        if (recalibrates || (count == 1 && plan.base > 0)) scored.forEach(plan::refuseLeak);
        for (int day = 0; day < count; day++) {
            if (recalibrates || day < plan.base) plan.warnOfGaps(calibration.get(day), "--calibrate", warnings);
            if (day >= first) plan.warnOfGaps(tests.get(day), "--test", warnings);
        }
        return plan;
    }

    /** The subject's sessions with only these repetitions, of which there must be some. The others are warned of. */
    static List<SessionData> require(Subject subject, String option, Selection numbers, Consumer<String> warnings) {
        List<String> there = subject.numbers();
        if (there.stream().anyMatch(numbers::contains)) {
            numbers.warning("subject " + subject.name(), Capture.REPETITION, option, there)
                    .ifPresent(warnings);
            return subject.only(numbers);
        }
        String listed =
                there.size() > 10 ? there.get(0) + " to " + there.get(there.size() - 1) : String.join(", ", there);
        throw new BadInputException(option + " " + numbers + " matches no repetition of subject " + subject.name()
                + ", whose repetitions are " + listed);
    }

    private void refuseLeak(int day) {
        for (Segment segment : tests.get(day).segments()) {
            if (calibration.get(day).segments().contains(segment)) throw Scorer.leak(segment);
        }
    }

    private void warnOfGaps(SessionData part, String option, Consumer<String> warnings) {
        if (part.isEmpty()) {
            warnings.accept(subject.describe(part) + " has none of the " + option + " repetitions");
        } else {
            subject.gapsIn(part).ifPresent(gaps -> warnings.accept(gaps + " in its " + option + " repetitions"));
        }
    }

    /** The calibration of the base. */
    List<List<Repetition>> baseSessions() {
        return SessionData.repetitionsOf(calibration.subList(0, base));
    }

    /** What a fit on the base came from, and the calibration of each later session up to that one. */
    List<List<Repetition>> sessionsUpTo(int day, Fit start) {
        List<List<Repetition>> all = new ArrayList<>(start.sessions());
        all.addAll(SessionData.repetitionsOf(calibration.subList(Math.min(base, day + 1), day + 1)));
        return all;
    }
}
