package sinew.controller.gesture;

import java.util.Arrays;
import sinew.api.controller.Prediction;

/** The mode of the latest decisions. {@link Prediction#NONE} votes like any label, and a tie goes to the most recent. */
final class MajorityVote {
    private final int[] ballots;
    private final int[] tally;
    private int next;
    private int size;

    MajorityVote(int length, int labels) {
        ballots = new int[length];
        tally = new int[labels + 1];
    }

    /** Adds a decision and returns the winner. */
    int cast(int label) {
        if (size == ballots.length) tally[ballots[next]]--;
        else size++;
        int winner = label - Prediction.NONE;
        ballots[next] = winner;
        tally[winner]++;
        for (int age = 1; age < size; age++) {
            int rival = ballots[Math.floorMod(next - age, ballots.length)];
            if (tally[rival] > tally[winner]) winner = rival;
        }
        next = (next + 1) % ballots.length;
        return winner + Prediction.NONE;
    }

    void clear() {
        Arrays.fill(tally, 0);
        size = 0;
    }
}
