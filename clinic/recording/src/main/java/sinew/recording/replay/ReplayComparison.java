package sinew.recording.replay;

import java.util.List;
import java.util.Optional;
import sinew.core.control.Step;
import sinew.recording.file.DecisionRow;

/** Compares replayed steps with the recorded ones, up to the first difference. */
final class ReplayComparison {
    private long agreed;
    private Optional<String> difference = Optional.empty();

    void compare(DecisionRow recorded, List<String> labels, List<Step> replayed) {
        Optional<String> found = replayed.isEmpty()
                ? Optional.of("the replay makes no decision there")
                : recorded.difference(labels, replayed.get(0));
        if (found.isEmpty()) agreed++;
        difference = found.map(how -> "the decision at sample " + recorded.sample() + " differs: " + how);
    }

    boolean differs() {
        return difference.isPresent();
    }

    @Override
    public String toString() {
        return difference
                .map(text -> text + "; " + agreed + " before it agreed")
                .orElse(agreed == 0 ? "there are no decisions to compare" : "all " + agreed + " decisions agree");
    }
}
