package sinew.core.session;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import sinew.api.BadInputException;
import sinew.api.device.Cue;
import sinew.core.calibration.Repetition;
import sinew.core.configuration.Changes;

/**
 * Calibration by prompts: each gesture in turn after a rest, and all of them again for each repetition.
 *
 * @param seconds how long each gesture is recorded
 * @param restSeconds how long the wearer relaxes before each
 */
public record CuedRound(List<String> labels, int repetitions, double seconds, double restSeconds) {
    public static final double USUAL_REST_SECONDS = 2;

    /** Time to react and reach a steady contraction, which is not recorded. */
    private static final double ONSET_SECONDS = 0.75;

    private static final int MOST_REPETITIONS = 100;

    /** What the wearer is told. */
    public enum Phase {
        RELAX,
        BEGIN,
        HOLD,
        /** The gesture was the last, and the wearer is to relax. */
        END
    }

    /** One prompt, which lasts for so many seconds of signal. Repetitions count from 1. */
    public record Prompt(Phase phase, String label, int repetition, double seconds) {
        public static Prompt end(String label, int repetition) {
            return new Prompt(Phase.END, label, repetition, 0);
        }
    }

    public CuedRound {
        labels = List.copyOf(labels);
        if (labels.isEmpty() || labels.stream().anyMatch(String::isBlank)) {
            throw new BadInputException("a round needs labels, such as rest,close,open");
        }
        if (repetitions < 1 || repetitions > MOST_REPETITIONS) {
            throw new BadInputException("a round has 1 to " + MOST_REPETITIONS + " repetitions, not " + repetitions);
        }
    }

    /** Runs the round. What was recorded is kept after each pass through the labels, and if the round breaks off. */
    public void run(Session session, Consumer<Prompt> prompts) throws InterruptedException {
        session.recorder().whileStill(() -> {
            for (int repetition = 1; repetition <= repetitions; repetition++) pass(session, repetition, prompts);
            return this;
        });
        session.recorder().awaitRelaxing();
    }

    private void pass(Session session, int repetition, Consumer<Prompt> prompts) throws InterruptedException {
        List<Repetition> recorded = new ArrayList<>();
        try {
            for (String label : labels) recorded.add(record(session, label, repetition, prompts));
            prompts.accept(Prompt.end(labels.get(labels.size() - 1), repetition));
        } finally {
            String description = "calibrate " + String.join(",", Repetition.outputsOf(recorded));
            if (!recorded.isEmpty()) session.apply(Changes.calibrate(description, List.of(recorded)));
        }
    }

    /** Prompts for one repetition and records it, without keeping it. */
    public Repetition record(Session session, String label, int repetition, Consumer<Prompt> prompts)
            throws InterruptedException {
        leadUpTo(session, label, repetition, prompts);
        return session.recorder().record(label, seconds);
    }

    /** Prompts for a rest and then the gesture, and returns when its recording is due. */
    public void leadUpTo(Session session, String label, int repetition, Consumer<Prompt> prompts)
            throws InterruptedException {
        session.recorder().awaitSignal();
        prompts.accept(new Prompt(Phase.RELAX, label, repetition, restSeconds));
        session.signal().cue(Cue.REST);
        session.signal().await(restSeconds);
        prompts.accept(new Prompt(Phase.BEGIN, label, repetition, ONSET_SECONDS));
        session.recorder().ask(label);
        session.signal().await(ONSET_SECONDS);
        prompts.accept(new Prompt(Phase.HOLD, label, repetition, seconds));
    }
}
