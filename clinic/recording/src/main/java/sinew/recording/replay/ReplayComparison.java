package sinew.recording.replay;

import java.util.List;
import java.util.Optional;
import sinew.core.control.Step;
import sinew.recording.file.DecisionRow;

/** Compares replayed steps with the recorded ones, up to the first difference. */
final class ReplayComparison {
    private long agreed;
    private Optional<String> difference = Optional.empty();
    private Optional<String> likelyCause = Optional.empty();

    void compare(DecisionRow recorded, Replay replay) {
        List<Step> replayed = replay.steps();
        Optional<String> found = replayed.isEmpty()
                ? Optional.of("the replay makes no decision there")
                : recorded.difference(replay.labels(), replayed.get(0));
        if (found.isEmpty()) agreed++;
        difference = found.map(how -> "the decision at sample " + recorded.sample() + " differs: " + how);
        if (found.isPresent()) likelyCause = replay.snapshot().unsaved();
    }

    boolean differs() {
        return difference.isPresent();
    }

    @Override
    public String toString() {
        return difference
                .map(text -> text + "; " + agreed + " before it agreed"
                        + likelyCause
                                .map(cause -> ". The recording begins in the middle of a session, and " + cause)
                                .orElse(""))
                .orElse(agreed == 0 ? "there are no decisions to compare" : "all " + agreed + " decisions agree");
    }
}
