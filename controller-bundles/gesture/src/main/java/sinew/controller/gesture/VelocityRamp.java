package sinew.controller.gesture;

import java.util.Arrays;
import sinew.api.BadInputException;

/** Starts each gesture slowly, so that a brief wrong decision hardly moves the hand. */
final class VelocityRamp {
    private static final int USUAL_LENGTH = 10;
    private static final int FALL = 2;

    private final int length;
    private final int[] counters;

    private VelocityRamp(int length, int labels) {
        this.length = Math.max(1, length);
        counters = new int[labels];
    }

    static VelocityRamp parse(String setting, int labels) {
        if (setting.equals("true")) return new VelocityRamp(USUAL_LENGTH, labels);
        if (setting.equals("false")) return new VelocityRamp(0, labels);
        if (setting.matches("\\d{1,6}")) return new VelocityRamp(Integer.parseInt(setting), labels);
        throw new BadInputException("ramp must be a whole number of decisions, true or false, not '" + setting + "'");
    }

    void count(int decided) {
        for (int label = 0; label < counters.length; label++) {
            counters[label] =
                    label == decided ? Math.min(length, counters[label] + 1) : Math.max(0, counters[label] - FALL);
        }
    }

    /** How much of its speed the label has reached. */
    double share(int label) {
        return (double) counters[label] / length;
    }

    void clear() {
        Arrays.fill(counters, 0);
    }
}
