package sinew.core.session;

import com.google.gson.JsonObject;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import sinew.api.BadInputException;
import sinew.api.Settings;
import sinew.core.calibration.Repetition;
import sinew.core.configuration.Changes;
import sinew.core.session.GestureRecorder.Held;

/**
 * Calibration by prompts: each gesture in turn after a rest, and all of them again for each repetition.
 *
 * @param seconds how long each gesture is held
 * @param restSeconds how long the wearer relaxes before each
 * @param positions positions of the arm, in each of which the whole round is made; none for wherever it is
 */
public record CuedRound(
        List<String> labels, int repetitions, double seconds, double restSeconds, List<String> positions) {
    public static final double USUAL_REST_SECONDS = 2;

    /** Time to react and reach a steady contraction, before the hold is timed. */
    private static final double ONSET_SECONDS = 0.75;

    /** What is kept on each side of a hold, if the rests are that long: enough for its onset and its release. */
    private static final double EDGE_SECONDS = 1.25;

    private static final int MOST_REPETITIONS = 100;
    private static final double MOVING_SECONDS = 4;

    /** What the wearer is told. */
    public enum Phase {
        /** The arm is to be brought to the position that the label names. */
        POSITION,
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

        /** For a terminal, in a round of so many repetitions. Holding needs no words. */
        public Optional<String> text(int repetitions) {
            return switch (phase) {
                case POSITION -> Optional.of("move your arm: " + label);
                case RELAX -> Optional.of("relax; next is " + label + " (" + repetition + " of " + repetitions + ")");
                case BEGIN -> Optional.of("now: " + label);
                case HOLD -> Optional.empty();
                case END -> Optional.of("relax");
            };
        }

        /** For a page, which counts down from the sample at which it was given. */
        public JsonObject toJson(int repetitions, long sample) {
            JsonObject json = new JsonObject();
            json.addProperty("phase", Settings.spelling(phase));
            json.addProperty("label", label);
            json.addProperty("repetition", repetition);
            json.addProperty("repetitions", repetitions);
            json.addProperty("sample", sample);
            json.addProperty("seconds", seconds);
            return json;
        }
    }

    public CuedRound(List<String> labels, int repetitions, double seconds, double restSeconds) {
        this(labels, repetitions, seconds, restSeconds, List.of());
    }

    public CuedRound {
        labels = List.copyOf(labels);
        positions = List.copyOf(positions);
        if (positions.stream().anyMatch(String::isBlank))
            throw new BadInputException("a round's positions need names, such as down,forward,up");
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
            for (String position : positions.isEmpty() ? List.of("") : positions) {
                if (!position.isEmpty()) moveArm(session, position, prompts);
                for (int repetition = 1; repetition <= repetitions; repetition++)
                    pass(session, repetition, position, prompts);
            }
            return this;
        });
        session.recorder().awaitRelaxing();
    }

    private static void moveArm(Session session, String position, Consumer<Prompt> prompts)
            throws InterruptedException {
        session.recorder().awaitSignal();
        prompts.accept(new Prompt(Phase.POSITION, position, 1, MOVING_SECONDS));
        session.signal().release();
        session.signal().await(MOVING_SECONDS);
    }

    private void pass(Session session, int repetition, String position, Consumer<Prompt> prompts)
            throws InterruptedException {
        List<Repetition> recorded = new ArrayList<>();
        try {
            // The pass before has used some of the first rest for its last release.
            relax(session, labels.get(0), repetition, prompts, repetition == 1 ? restSeconds : restSeconds - edge());
            for (int i = 0; i < labels.size(); i++) {
                boolean last = i == labels.size() - 1;
                Held held = hold(session, labels.get(i), repetition, prompts);
                recorded.add(held.repetition());
                prompts.accept(
                        last
                                ? Prompt.end(labels.get(i), repetition)
                                : new Prompt(Phase.RELAX, labels.get(i + 1), repetition, restSeconds));
                recorded.set(i, release(session, held));
                if (!last) session.signal().await(restSeconds - edge());
            }
        } finally {
            String description = "calibrate " + String.join(",", Repetition.outputsOf(recorded))
                    + (position.isEmpty() ? "" : " with the arm " + position);
            if (!recorded.isEmpty()) session.apply(Changes.calibrate(description, List.of(recorded)));
        }
    }

    /** Prompts for one repetition and records it to the end of its release, without keeping it. */
    public Repetition record(Session session, String label, int repetition, Consumer<Prompt> prompts)
            throws InterruptedException {
        relax(session, label, repetition, prompts, restSeconds);
        Held held = hold(session, label, repetition, prompts);
        prompts.accept(Prompt.end(label, repetition));
        return release(session, held);
    }

    /** Prompts for a rest and then the gesture, and returns when its recording is due. */
    public void leadUpTo(Session session, String label, int repetition, Consumer<Prompt> prompts)
            throws InterruptedException {
        relax(session, label, repetition, prompts, restSeconds);
        begin(session, label, repetition, prompts);
    }

    private static void relax(Session session, String next, int repetition, Consumer<Prompt> prompts, double length)
            throws InterruptedException {
        session.recorder().awaitSignal();
        prompts.accept(new Prompt(Phase.RELAX, next, repetition, length));
        session.signal().release();
        session.signal().await(length);
    }

    private void begin(Session session, String label, int repetition, Consumer<Prompt> prompts)
            throws InterruptedException {
        session.recorder().awaitSignal();
        prompts.accept(new Prompt(Phase.BEGIN, label, repetition, ONSET_SECONDS));
        session.recorder().ask(label);
        session.signal().await(ONSET_SECONDS);
        prompts.accept(new Prompt(Phase.HOLD, label, repetition, seconds));
    }

    private Held hold(Session session, String label, int repetition, Consumer<Prompt> prompts)
            throws InterruptedException {
        begin(session, label, repetition, prompts);
        return session.recorder().record(label, seconds, edge());
    }

    private Repetition release(Session session, Held held) throws InterruptedException {
        session.signal().release();
        session.signal().await(edge());
        return session.recorder().withEdges(held, edge());
    }

    private double edge() {
        return Math.min(EDGE_SECONDS, restSeconds);
    }
}
