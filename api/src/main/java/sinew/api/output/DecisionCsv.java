package sinew.api.output;

import sinew.api.Csv;
import sinew.api.Numbers;
import sinew.api.Settings;

/** Decisions as lines of CSV, without their line ends. */
public final class DecisionCsv {
    public static final String HEADER = "sample,state,label,confidence,learner,hand,flexion,rotation,grip";

    private DecisionCsv() {}

    public static String row(Decision decision) {
        return String.join(
                ",",
                Long.toString(decision.sample()),
                Settings.spelling(decision.state()),
                Csv.field(decision.label()),
                number(decision.confidence()),
                Csv.field(decision.learner()),
                number(decision.pose().hand()),
                number(decision.pose().flexion()),
                number(decision.pose().rotation()),
                Csv.field(decision.grip()));
    }

    private static String number(double value) {
        return Numbers.decimals(value, 9);
    }
}
