package sinew.core.session;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.ArrayDeque;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Queue;
import java.util.SplittableRandom;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import sinew.api.Pose;
import sinew.api.Touch;
import sinew.api.device.Alert;
import sinew.api.learner.AdaptiveModel;
import sinew.api.learner.LearnerFactory;
import sinew.api.learner.Predictor;
import sinew.api.output.Decision;
import sinew.api.output.Feedback;
import sinew.api.output.Output;
import sinew.core.configuration.Changes;
import sinew.core.configuration.Configuration;
import sinew.core.configuration.Revision;
import sinew.core.donning.RealignGestures;
import sinew.core.pipeline.PipelineRequest;
import sinew.core.plugin.Kind;
import sinew.core.plugin.Spec;
import sinew.core.testing.ToyAmplifier;
import sinew.core.testing.ToyPlugins;
import sinew.core.testing.ToySession;

/**
 * The hand is closed on a cup, and the band has been put on again one electrode further round. So the model takes the
 * first gesture that is asked for, 'close', for 'open'.
 */
class RealignPrompterTest {
    private static final Pose HOLDING = new Pose(1, 0.5, 0.5);

    /** What the wearer does about a prompt, and when. */
    private record Answer(String gesture, double after, double lasting) {}

    private final ToySession toy = new ToySession();
    private final SplittableRandom random = new SplittableRandom(3);
    private final Queue<Answer> answers = new ArrayDeque<>();
    private Answer doing = new Answer("rest", 0, 0);
    private double askedAt;
    private boolean worn = true;
    private boolean mute;
    private int beeps;
    private int buzzes;
    private Configuration before;

    @BeforeEach
    void putTheBandOnAgain() {
        toy.perform("close", 1.5);
        toy.perform("rest", 0.5);
        toy.setLink(unturned -> worn ? turnedFrame() : null);
        // What the test does between two frames, the wearer does while the prompter waits.
        toy.scheduler.repeat("wearer", () -> {
            for (;
                    buzzes
                            < toy.amplifier.alerted.stream()
                                    .filter(Alert.PROMPT::equals)
                                    .count();
                    buzzes++) notice();
            return TimeUnit.MILLISECONDS.toNanos(50);
        });
        toy.session.promptRealignment(new RealignGestures("close", "pinch"), () -> {
            if (mute) throw new IOException("there is no sound card");
            beeps++;
            notice();
        });
        before = toy.session.configuration();
        toy.steps.clear();
    }

    private void notice() {
        if (!answers.isEmpty()) begin(answers.remove());
    }

    private void begin(Answer answer) {
        doing = answer;
        askedAt = toy.scheduler.seconds();
    }

    private double[] turnedFrame() {
        double since = toy.scheduler.seconds() - askedAt - doing.after();
        double[] frame = ToyAmplifier.frame(since >= 0 && since < doing.lasting() ? doing.gesture() : "rest", random);
        return IntStream.range(0, 4).mapToDouble(c -> frame[(c + 3) % 4]).toArray();
    }

    private void make(String gesture, double seconds) {
        begin(new Answer(gesture, 0, seconds));
        toy.scheduler.advance(seconds + 0.3);
    }

    /** The model takes 'flex' for 'close', which leaves the cup where it is. */
    private void stirAndAnswer(Answer... planned) {
        answers.addAll(List.of(planned));
        make("flex", 0.5);
        toy.scheduler.advance(60);
    }

    private static Answer promptly(String gesture) {
        return new Answer(gesture, 0.6, 3);
    }

    private void assertNothingMoved() {
        assertThat(toy.steps)
                .isNotEmpty()
                .extracting(step -> step.decision().pose())
                .containsOnly(HOLDING);
    }

    private void assertAsBefore() {
        assertNothingMoved();
        assertThat(toy.session.configuration()).isSameAs(before);
        assertThat(toy.status().still()).isEmpty();
    }

    @Test
    void twoGesturesThatAgreeRealignTheBandAndUndoTakesItBack() throws InterruptedException {
        stirAndAnswer(promptly("close"), promptly("pinch"));
        assertNothingMoved();
        assertThat(beeps).as("two prompts, and two tones for success").isEqualTo(4);
        assertThat(toy.session.history())
                .last()
                .extracting(Revision::description)
                .isEqualTo("don close");
        make("open", 1.5);
        assertThat(toy.status().pose()).isEqualTo(new Pose(0, 0.5, 0.5));
        toy.session.undo();
        assertThat(toy.session.configuration().calibration()).isEqualTo(before.calibration());
    }

    @Test
    void aDeviceThatBuzzesNeedsNoSound() throws InterruptedException {
        toy.amplifier.alerting = true;
        Changes.Use use =
                new Changes.Use(PipelineRequest.NONE, Optional.of(Spec.of("amplifier")), Optional.empty(), List.of());
        toy.session.apply(Changes.use("use", use, toy.plugins.catalog, toy.session::warn));
        toy.scheduler.advance(1);
        stirAndAnswer(promptly("close"), promptly("pinch"));
        assertThat(List.of(buzzes, beeps)).containsExactly(4, 0);
        assertThat(toy.warnings()).anyMatch(line -> line.contains("has realigned the band: turned by 1"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"close", "open", "flex", "rest"})
    void anyOtherSecondGestureKeepsNothing(String second) {
        stirAndAnswer(promptly("close"), promptly(second));
        assertThat(beeps).isEqualTo(2);
        assertThat(toy.warnings()).anyMatch(line -> line.startsWith("the band was not realigned"));
        assertAsBefore();
    }

    @ParameterizedTest
    @ValueSource(doubles = {0, 3, 5.7, 6, 6.5})
    void anAnswerMovesNothingHoweverLongItLastsAndThoughItIsLate(double after) {
        stirAndAnswer(new Answer("close", after, 20));
        assertAsBefore();
    }

    @Test
    void anAnswerThatOutlastsALostLinkMovesNothing() {
        toy.scheduler.repeat("link", () -> {
            double since = toy.scheduler.seconds() - askedAt;
            worn = beeps == 0 || since < 2 || since > 5;
            return TimeUnit.MILLISECONDS.toNanos(50);
        });
        stirAndAnswer(new Answer("close", 0.5, 15));
        assertAsBefore();
    }

    @Test
    void anIgnoredPromptChangesNothingAndIsNotRepeated() {
        stirAndAnswer();
        takeTheBandOffAndPutItOn();
        stirAndAnswer();
        assertThat(beeps).isEqualTo(1);
        assertAsBefore();
    }

    @Test
    void afterARefusalTheWearerGetsAnotherTryByPuttingTheBandOnAgain() {
        stirAndAnswer(promptly("close"), promptly("open"));
        stirAndAnswer();
        assertThat(beeps).isEqualTo(2);
        takeTheBandOffAndPutItOn();
        stirAndAnswer(promptly("close"), promptly("pinch"));
        assertThat(beeps).isEqualTo(6);
    }

    private void takeTheBandOffAndPutItOn() {
        worn = false;
        toy.scheduler.advance(15);
        worn = true;
        toy.scheduler.advance(1);
    }

    @Test
    void noPromptComesOnATableDuringAHoldOrWhileTheHandTouchesSomething() throws InterruptedException {
        toy.scheduler.advance(30);
        toy.session.setHeld(true);
        stirAndAnswer();
        Feedback[] hand = new Feedback[1];
        toy.useOutput("hand", settings -> new Output() {
            @Override
            public void reportTo(Feedback feedback) {
                hand[0] = feedback;
                feedback.foundAt(Map.of());
            }

            @Override
            public void send(Decision decision) {}
        });
        hand[0].touched(new Touch(List.of("index"), new double[] {1}));
        toy.session.setHeld(false);
        stirAndAnswer();
        assertThat(beeps).isZero();
        hand[0].touched(Touch.NONE);
        toy.scheduler.advance(5);
        assertThat(beeps).isEqualTo(1);
    }

    @Test
    void aWearerWhoCannotBePromptedKeepsControl() {
        mute = true;
        stirAndAnswer();
        assertThat(toy.warnings()).anyMatch(line -> line.contains("no sound card"));
        assertAsBefore();
    }

    @Test
    void aModelThatDoubtsItselfPromptsOnce() throws InterruptedException {
        stirAndAnswer(promptly("close"), promptly("rest"));
        toy.scheduler.advance(600);
        toy.plugins.add(Kind.LEARNER, "doubting", (LearnerFactory) setup ->
                examples -> new Doubting(ToyPlugins.nearestMean(examples).predictor()));
        toy.use("learner", "doubting");
        toy.scheduler.advance(30);
        assertThat(toy.status().reason()).isEqualTo("it is lost");
        assertThat(beeps).isEqualTo(3);
    }

    private record Doubting(Predictor predictor) implements AdaptiveModel {
        @Override
        public int batchSize() {
            return 10_000;
        }

        @Override
        public AdaptiveModel adapt(double[][] rows) {
            return this;
        }

        @Override
        public AdaptiveModel newSession() {
            return this;
        }

        @Override
        public double drift() {
            return 0;
        }

        @Override
        public Optional<String> doubt() {
            return Optional.of("it is lost");
        }
    }
}
