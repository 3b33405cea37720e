package sinew.learner.adaptive;

import java.util.List;

/**
 * What outlasts a session, in reduced features.
 *
 * @param calibrated the covariance of windows within a class, from labelled signal
 * @param followed the covariance of windows within a contraction, from unlabelled signal
 * @param change the covariance of a class's mean from day to day
 */
record Memory(Reduction reduction, Band band, List<Habit> habits, Pool calibrated, Pool followed, Pool change) {
    Memory {
        habits = List.copyOf(habits);
    }

    int classes() {
        return habits.size();
    }

    /** The class that has this output, or -1 if it has had no examples. */
    int classOf(int output) {
        return habits.stream().map(Habit::output).toList().indexOf(output);
    }

    int width() {
        return reduction.width();
    }
}
