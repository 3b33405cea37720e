package sinew.core.training;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import sinew.api.Motion;
import sinew.api.learner.Phase;
import sinew.core.calibration.Repetition;
import sinew.core.pipeline.Stages;
import sinew.core.training.Rows.Row;

/**
 * Finds the contraction inside each cue of one session, and its onset and release, by comparing amplitudes with rest. The
 * release lies at the end of a gesture's own repetition, or at the start of the rest that follows it.
 */
final class PhaseFinder {
    private static final double ONSET_SECONDS = 0.5;
    private static final double RELEASE_SECONDS = 0.7;

    /** The longest that a wearer takes to follow a cue. */
    private static final double REACTION_SECONDS = 1;

    /** Twice the amplitude, as a difference of levels. */
    private static final double TWICE = StrictMath.log(2);

    /** A repetition that comes less of the way from rest to its gesture than this has no contraction. */
    private static final double FAINTEST = 0.25;

    private final List<Repetition> session;
    private final List<UntrimmedRows> windows;
    private final Map<String, Double> levels = new LinkedHashMap<>();
    private final double stepSeconds;
    private final Consumer<String> warnings;

    /** Rows from one index up to another. */
    private record Span(int from, int to) {}

    private PhaseFinder(Stages stages, RowCache cache, List<Repetition> session) {
        this.session = session;
        windows = session.stream().map(cache::untrimmed).toList();
        stepSeconds = stages.setup().stepSeconds() * stages.spec().thin();
        warnings = stages.setup()::warn;
        for (String label : Repetition.outputsOf(session)) {
            if (!profilesOf(label).isEmpty()) levels.put(label, Profiles.level(Profiles.typical(profilesOf(label))));
        }
    }

    /** The windows worth learning from, with their phases. Without rest to compare with, each cue is one hold. */
    static List<Rows> find(Stages stages, RowCache cache, List<Repetition> session) {
        PhaseFinder finder = new PhaseFinder(stages, cache, session);
        return finder.restLabel()
                .map(finder::mark)
                .orElseGet(() -> session.stream().map(cache::forTraining).toList());
    }

    private List<double[]> profilesOf(String label) {
        return windows.stream()
                .filter(one -> one.label().equals(label))
                .flatMap(one -> one.inside().stream())
                .toList();
    }

    /** The label of that name, or else the quietest, if most of the others are twice as strong. */
    private Optional<String> restLabel() {
        List<String> byLevel = levels.keySet().stream()
                .sorted(Comparator.comparingDouble(this::level))
                .toList();
        return byLevel.stream()
                .filter(Motion.REST::equalsIgnoreCase)
                .findFirst()
                .or(() -> byLevel.stream()
                        .findFirst()
                        .filter(quietest -> level(byLevel.get(byLevel.size() / 2)) > level(quietest) + TWICE));
    }

    private double level(String label) {
        return Objects.requireNonNull(levels.get(label));
    }

    private List<Rows> mark(String restLabel) {
        // Each repetition has one say, so that a long stretch of ordinary movement does not pass for how rest looks.
        double[] rest = Profiles.typical(windows.stream()
                .filter(one -> one.label().equals(restLabel) && !one.inside().isEmpty())
                .map(one -> Profiles.typical(one.inside()))
                .toList());
        Map<String, double[]> gestures = new LinkedHashMap<>();
        levels.keySet().forEach(label -> gestures.put(label, Profiles.active(profilesOf(label), rest)));
        List<Rows> marked = new ArrayList<>();
        for (int r = 0; r < windows.size(); r++) {
            UntrimmedRows one = windows.get(r);
            double[] gesture = gestures.get(one.label());
            if (gesture == null || one.inside().isEmpty()) {
                marked.add(new Rows(one.label(), List.of()));
            } else if (one.label().equals(restLabel)) {
                marked.add(markRest(one, releaseIn(r, restLabel), Profiles.level(rest)));
            } else if (Profiles.progress(Profiles.active(one.inside(), rest), rest, gesture) < FAINTEST) {
                warnings.accept(session.get(r).origin() + " has no contraction in it, unlike the other repetitions of '"
                        + one.label() + "', and was left out: record it again");
            } else {
                boolean afterRest = r > 0 && windows.get(r - 1).label().equals(restLabel);
                Span found = contraction(one, rest);
                boolean outlastsCue = releaseIn(r + 1, restLabel).from() > 0;
                marked.add(markGesture(
                        one,
                        outlastsCue
                                ? new Span(Math.min(found.from(), one.first() + rows(REACTION_SECONDS)), one.size())
                                : found,
                        afterRest));
            }
        }
        return withEveryLabelHeld(marked);
    }

    /** The run of windows that is, in all, most on the gesture's side of the half-way point from rest. */
    private static Span contraction(UntrimmedRows one, double[] rest) {
        double[] gesture = Profiles.active(one.inside(), rest);
        Span best = new Span(0, one.size());
        double most = 0;
        double sum = 0;
        int from = 0;
        for (int i = 0; i < one.size(); i++) {
            sum += Profiles.progress(one.profiles()[i], rest, gesture) - 0.5;
            if (sum <= 0) {
                sum = 0;
                from = i + 1;
            } else if (sum > most) {
                most = sum;
                best = new Span(from, i + 1);
            }
        }
        return best;
    }

    /** Where this repetition lets go of the one before it; empty unless it is rest after a gesture. */
    private Span releaseIn(int index, String restLabel) {
        if (index == 0 || index == windows.size()) return new Span(0, 0);
        UntrimmedRows before = windows.get(index - 1);
        UntrimmedRows one = windows.get(index);
        int reaction = rows(REACTION_SECONDS);
        boolean follows = one.label().equals(restLabel) && !before.label().equals(restLabel) && before.size() > 0;
        if (!follows || one.size() < 2 * reaction) return new Span(0, 0);
        double[] held = Profiles.typical(
                Arrays.asList(before.profiles()).subList(Math.max(0, before.size() - reaction), before.size()));
        double[] relaxed = Profiles.typical(Arrays.asList(one.profiles()).subList(reaction, 2 * reaction));
        int from = 0;
        double most = 0;
        double sum = 0;
        for (int i = 0; i < reaction; i++) {
            sum += Profiles.progress(one.profiles()[i], relaxed, held) - 0.5;
            if (sum > most) {
                most = sum;
                from = i + 1;
            }
        }
        return new Span(from, from + rows(RELEASE_SECONDS));
    }

    private Rows markGesture(UntrimmedRows one, Span contraction, boolean afterRest) {
        int length = contraction.to() - contraction.from();
        boolean riseSeen = contraction.from() > 0 || afterRest;
        int held = contraction.from() + (riseSeen ? Math.min(rows(ONSET_SECONDS), length / 2) : 0);
        List<Row> rows = new ArrayList<>();
        for (int i = contraction.from(); i < Math.min(one.size(), contraction.to() + rows(RELEASE_SECONDS)); i++) {
            Phase phase = i < held ? Phase.ONSET : i < contraction.to() ? Phase.HOLD : Phase.IDLE;
            if (phase != Phase.HOLD || (i >= one.first() && i < one.last()))
                rows.add(one.rows().get(i).in(phase));
        }
        return new Rows(one.label(), rows);
    }

    private static Rows markRest(UntrimmedRows one, Span release, double restLevel) {
        List<Row> rows = new ArrayList<>();
        for (int i = release.from(); i < one.last(); i++) {
            boolean moving = i < release.to() || Profiles.level(one.profiles()[i]) > restLevel + TWICE;
            if (i < release.to() || i >= one.first()) rows.add(one.rows().get(i).in(moving ? Phase.IDLE : Phase.HOLD));
        }
        return new Rows(one.label(), rows);
    }

    /** A label of which no hold was found is learnt as it was cued, so that no class vanishes. */
    private List<Rows> withEveryLabelHeld(List<Rows> marked) {
        List<Rows> all = new ArrayList<>(marked);
        for (UntrimmedRows one : windows) {
            boolean held = marked.stream()
                    .filter(rows -> rows.label().equals(one.label()))
                    .flatMap(rows -> rows.rows().stream())
                    .anyMatch(row -> row.phase() == Phase.HOLD);
            if (!held) all.add(new Rows(one.label(), one.rows().subList(one.first(), one.last())));
        }
        return all;
    }

    private int rows(double seconds) {
        return (int) Math.max(1, Math.round(seconds / stepSeconds));
    }
}
