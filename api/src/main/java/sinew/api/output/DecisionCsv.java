package sinew.api.output;

import java.util.stream.Collectors;
import sinew.api.Axis;
import sinew.api.Csv;
import sinew.api.Limb;
import sinew.api.Numbers;
import sinew.api.Positions;
import sinew.api.Settings;

/** Decisions as lines of CSV, without their line ends. */
public final class DecisionCsv {
    public static final String HEADER = "sample,state,label,confidence,learner,hand,flexion,rotation,grip";

    /** The header of rows that end with the movement. */
    public static final String HEADER_WITH_MOVEMENT = HEADER + ",acted,speed";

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

    public static String row(Decision decision, Movement movement) {
        return row(decision) + "," + Csv.field(movement.acted()) + "," + number(movement.speed());
    }

    /** The header of rows that end with the limb's further joints. */
    public static String header(Limb limb) {
        return limb.further().stream()
                .map(axis -> "," + Csv.field(axis.id()))
                .collect(Collectors.joining("", HEADER_WITH_MOVEMENT, ""));
    }

    public static String row(Decision decision, Movement movement, Positions joints) {
        StringBuilder row = new StringBuilder(row(decision, movement));
        for (Axis axis : joints.limb().further()) row.append(',').append(number(joints.position(axis)));
        return row.toString();
    }

    private static String number(double value) {
        return Numbers.decimals(value, 9);
    }
}
