package sinew.assessment.protocol;

import java.util.ArrayList;
import java.util.List;
import sinew.api.BadInputException;
import sinew.assessment.control.ControlRange;
import sinew.core.plugin.Setting;

/** The gestures that a round asks for, in a random order. */
record Prompts(ShuffledCycle<String> deck, int trials, List<String> notes) {
    static final Setting LABELS = CommonSettings.list("labels", "Labels", "The gestures to ask for; empty for all", "");

    private static final int USUAL_REPETITIONS = 3;

    static Prompts of(RoundSettings values, ControlRange control, List<String> offered) {
        if (offered.isEmpty()) throw new BadInputException("every label means rest: calibrate a gesture such as close");
        List<String> labels = values.items("labels").isEmpty() ? offered : values.items("labels");
        List<String> notes = new ArrayList<>();
        for (String label : labels) {
            if (!offered.contains(label)) {
                throw new BadInputException(
                        "labels must be among " + String.join(", ", offered) + ", not '" + label + "'");
            }
            if (!control.moves(label)) notes.add("The label " + label + " is decided, but moves nothing.");
        }
        if (control.gestures().equals(control.labels())) {
            notes.add("No label means rest, so decisions made before the wearer reacts may count as wrong.");
        }
        int trials = values.integer("trials");
        return new Prompts(
                new ShuffledCycle<>(labels, values.integer("seed")),
                trials > 0 ? trials : USUAL_REPETITIONS * labels.size(),
                notes);
    }
}
