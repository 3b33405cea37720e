package sinew.assessment.protocol;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import sinew.api.Numbers;
import sinew.assessment.Score;
import sinew.core.plugin.Setting;

/** The settings and scores that tests share, and the means to describe others. */
final class CommonSettings {
    static final Score COMPLETION_RATE = new Score("completionRate", "Completion rate", Score.SHARE);
    static final Score COMPLETION_TIME = new Score("completionTime", "Completion time", "s");
    static final Score PATH_EFFICIENCY = new Score("pathEfficiency", "Path efficiency", Score.SHARE);
    static final Score OVERSHOOTS = new Score("overshoots", "Overshoots a trial", "");

    static final Setting REST = number("rest", "Rest", "Time to relax before each trial", "s", 2, 0, 60);
    static final Setting SEED = integer(
            "seed", "Seed", "Fixes the order of the trials; 0 gives each round a new order", 0, 0, 1_000_000_000);

    private static final int MOST_TRIALS = 1000;

    private CommonSettings() {}

    static Setting trials(int usual) {
        return integer("trials", "Trials", "How many trials the round has", usual, 1, MOST_TRIALS);
    }

    static Setting trialsOfGestures() {
        return integer("trials", "Trials", "How many trials the round has; 0 for three a gesture", 0, 0, MOST_TRIALS);
    }

    static Setting timeout(double usual) {
        return number("timeout", "Time-out", "The longest that a trial lasts", "s", usual, 0.1, 600);
    }

    static Setting dwell(double usual) {
        return number("dwell", "Dwell", "How long the target must be held without a break", "s", usual, 0, 60);
    }

    static Setting integer(String key, String name, String description, int usual, int min, int max) {
        return bounded(key, name, description, Setting.Type.INTEGER, "", usual, min, max);
    }

    static Setting number(
            String key, String name, String description, String unit, double usual, double min, double max) {
        return bounded(key, name, description, Setting.Type.NUMBER, unit, usual, min, max);
    }

    static Setting list(String key, String name, String description, String usual) {
        OptionalDouble none = OptionalDouble.empty();
        return new Setting(key, name, description, Setting.Type.TEXT, "", Optional.of(usual), none, none, List.of());
    }

    private static Setting bounded(
            String key,
            String name,
            String description,
            Setting.Type type,
            String unit,
            double usual,
            double min,
            double max) {
        return new Setting(
                key,
                name,
                description,
                type,
                unit,
                Optional.of(Numbers.plain(usual)),
                OptionalDouble.of(min),
                OptionalDouble.of(max),
                List.of());
    }
}
