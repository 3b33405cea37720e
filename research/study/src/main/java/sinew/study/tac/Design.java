package sinew.study.tac;

import java.util.List;
import java.util.stream.IntStream;
import sinew.core.pipeline.PipelineRequest;

/**
 * Who takes how many rounds. Each wearer has the same arm and order of targets under both kinds of control.
 *
 * @param overrides what the user changed in both presets
 */
record Design(int wearers, int rounds, int trials, int seed, PipelineRequest overrides) {
    static final int CHANNELS = 16;
    static final int RATE = 200;
    static final int MOST_ROUNDS = 12;

    static final Condition DIRECT = new Condition("direct", List.of("rest", "close", "flex", "extend", "pronate"));
    static final Condition STEPWISE =
            new Condition("stepwise", List.of("rest", "close", "open", "flex", "extend", "pronate", "supinate"));

    /** A preset, and the actions that the paper trains for it. */
    record Condition(String method, List<String> actions) {}

    List<Participant> participants() {
        return IntStream.rangeClosed(1, wearers)
                .boxed()
                .flatMap(wearer ->
                        List.of(new Participant(this, wearer, DIRECT), new Participant(this, wearer, STEPWISE))
                                .stream())
                .toList();
    }

    int armSeed(int wearer) {
        return seed + wearer - 1;
    }

    int targetSeed(int wearer, int round) {
        return armSeed(wearer) * MOST_ROUNDS + round;
    }
}
