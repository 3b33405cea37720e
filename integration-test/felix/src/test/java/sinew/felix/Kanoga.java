package sinew.felix;

import sinew.testsupport.Shared;

/** The first day of a subject in the Kanoga set. */
final class Kanoga {
    private Kanoga() {}

    static String pattern(int subject, String motion, String trial) {
        return Shared.path("data/kanoga") + "/sub" + subject + ".zip/day1/D1M" + motion + "T" + trial + ".csv";
    }

    /** The line that calibrates those motions on trials 1 and 2. */
    static String calibration(int subject, String motions) {
        return "calibrate --from '" + pattern(subject, "{label}", "{repetition}") + "' --repetitions 1,2 --labels "
                + motions + " --names 1=rest,2=flex,3=extend,6=pronate,7=supinate,8=close";
    }
}
