package sinew.felix;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static sinew.felix.Waiting.eventually;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.extension.AfterEachCallback;
import org.junit.jupiter.api.extension.BeforeEachCallback;
import org.junit.jupiter.api.extension.ExtensionContext;
import org.osgi.framework.FrameworkUtil;
import org.osgi.framework.ServiceRegistration;
import sinew.api.Joint;
import sinew.api.Pose;
import sinew.api.output.Decision;
import sinew.api.output.Feedback;
import sinew.api.output.Output;
import sinew.api.output.OutputFactory;
import sinew.api.output.State;
import sinew.cli.Outcome;
import sinew.core.bundle.Bundles;
import sinew.core.bundle.JarStore;
import sinew.core.configuration.Configuration;
import sinew.core.configuration.DeviceChoice;
import sinew.core.control.Posture;
import sinew.core.control.Step;
import sinew.core.loop.Follower;
import sinew.core.pipeline.PipelineRequest;
import sinew.core.plugin.Catalog;
import sinew.core.plugin.Spec;
import sinew.core.session.Notices;
import sinew.core.session.Services;
import sinew.core.session.Session;
import sinew.core.session.SessionPlan;
import sinew.core.status.Status;
import sinew.core.thread.Threads;
import sinew.felix.probe.Probe;
import sinew.shell.Shell;

/** A session for one test, driven through its shell. Afterwards it checks that no thread is left. */
final class Rig implements BeforeEachCallback, AfterEachCallback {
    static final String ARM = "simulated:speed=max";

    final TestClock clock = new TestClock();
    final Saboteur saboteur = new Saboteur();

    private final List<Step> steps = Collections.synchronizedList(new ArrayList<>());
    private final List<AutoCloseable> opened = new ArrayList<>();
    private Duration fitLimit = Services.USUAL_FIT_LIMIT;
    private boolean held;
    private Path folder;
    private Session session;
    private volatile Feedback hand;

    @Override
    public void beforeEach(ExtensionContext test) throws IOException {
        Felix.resetPlugins();
        folder = Files.createTempDirectory("felix-test");
        register(ToDoubleFunction.class.getName(), saboteur, Map.of(Probe.SABOTEUR_PROPERTY, true));
    }

    @Override
    public void afterEach(ExtensionContext test) throws Exception {
        saboteur.release();
        for (int i = opened.size() - 1; i >= 0; i--) opened.get(i).close();
        try (Stream<Path> files = Files.walk(folder)) {
            for (Path file : files.sorted(Comparator.reverseOrder()).toList()) Files.deleteIfExists(file);
        }
        eventually(
                () -> "the end of " + Felix.sinewThreads(),
                () -> Felix.sinewThreads().isEmpty());
    }

    Rig withFitLimit(Duration limit) {
        fitLimit = limit;
        return this;
    }

    Rig held() {
        held = true;
        return this;
    }

    /** Opens a session with no filter, rms and lda, unless the pairs of options and values say otherwise. */
    void start(String device, String... options) throws InterruptedException {
        Map<String, String> chosen =
                new HashMap<>(Map.of("filter", "none", "features", "rms", "learner", "lda", "controller", "gesture"));
        if (List.of(options).contains(PipelineRequest.METHOD)) chosen.clear();
        for (int i = 0; i < options.length; i += 2) chosen.put(options[i], options[i + 1]);
        Catalog catalog = Felix.service(Catalog.class);
        DeviceChoice choice = DeviceChoice.of(Spec.parse(device));
        SessionPlan plan = new SessionPlan(
                choice,
                signal -> Configuration.uncalibrated(
                        choice, signal, new PipelineRequest(chosen).complete(catalog, signal, note -> {})),
                any -> Optional.empty(),
                List.of(),
                Posture.NEUTRAL.heldIf(held),
                List.of());
        session = Session.open(
                plan,
                new Services(
                        catalog,
                        Felix.service(Bundles.class),
                        new JarStore(file("kept")),
                        new Threads(clock),
                        fitLimit,
                        Services.USUAL_RECENT_SESSIONS,
                        new Notices()));
        session.follow("test", Follower.Pace.LOSSLESS, steps::add);
        register(Session.class.getName(), session, Map.of());
        own(session);
    }

    /** Starts on the simulated arm, at 8 channels and 1 kHz, calibrated for rest, close and open. */
    void startCalibrated(String... options) throws InterruptedException {
        start(ARM, options);
        calibrate();
    }

    void calibrate() {
        run("calibrate --labels rest,close,open --seconds 1 --rest 0.25");
    }

    /** Offers a plug-in that is the test's own object. */
    <T> void offer(Class<T> kind, String id, T factory) {
        register(kind.getName(), factory, Map.of("sinew.id", id));
    }

    private void register(String type, Object service, Map<String, Object> properties) {
        ServiceRegistration<?> registration =
                Felix.CONTEXT.registerService(type, service, FrameworkUtil.asDictionary(properties));
        opened.add(registration::unregister);
    }

    /** Closes this after the test, before whatever was opened earlier. */
    <T extends AutoCloseable> T own(T resource) {
        opened.add(resource);
        return resource;
    }

    /** Sets the joints, as a hand that is found there does. */
    void place(Pose pose) {
        if (hand == null) {
            offer(OutputFactory.class, "placing", settings -> new Output() {
                @Override
                public void send(Decision decision) {}

                @Override
                public void reportTo(Feedback feedback) {
                    hand = feedback;
                }
            });
        }
        if (session.configuration().outputs().isEmpty()) run("use output placing");
        hand.found(Stream.of(Joint.values()).collect(Collectors.toMap(joint -> joint, pose::position)));
        eventually("the joints are set", () -> status().pose().equals(pose));
    }

    Session session() {
        return session;
    }

    Status status() {
        return session.status();
    }

    Path file(String name) {
        return folder.resolve(name);
    }

    Jars jars() {
        return new Jars(folder);
    }

    /** Runs a line that must succeed, and returns its answer. */
    String run(String line) {
        ByteArrayOutputStream answer = new ByteArrayOutputStream();
        Outcome outcome = attempt(line, answer);
        assertThat(outcome.status()).as("%s: %s", line, outcome.message()).isEqualTo(Outcome.DONE);
        return answer.toString(UTF_8);
    }

    String deploy(Path jar) {
        return run("deploy '" + jar + "'");
    }

    /** Runs a line that must fail and change nothing, and returns the reason. */
    String refused(String line) {
        int changes = session.history().size();
        Configuration before = session.configuration();
        Outcome outcome = attempt(line, OutputStream.nullOutputStream());
        assertThat(outcome.status()).as("the status of: %s", line).isNotEqualTo(Outcome.DONE);
        assertThat(session.history()).hasSize(changes);
        assertThat(session.configuration()).isSameAs(before);
        assertThat(outcome.message().lines()).hasSizeBetween(1, 2);
        return outcome.message();
    }

    Outcome attempt(String line, OutputStream answer) {
        PrintStream remarks = new PrintStream(OutputStream.nullOutputStream(), false, UTF_8);
        try (Shell.Conversation conversation =
                Felix.service(Shell.class).open(new PrintStream(answer, true, UTF_8), remarks)) {
            return conversation.run(line, folder);
        }
    }

    /** Every step so far. */
    List<Step> steps() {
        long decided = status().decisions();
        eventually("every decision reaches a follower", () -> steps.size() >= decided);
        return List.copyOf(steps);
    }

    /** The decisions that are made during this. */
    List<Decision> during(Runnable action) {
        int before = steps().size();
        action.run();
        return steps().stream().skip(before).map(Step::decision).toList();
    }

    List<Decision> advance(double seconds) {
        return during(() -> run("await " + seconds));
    }

    void awaitState(State wanted) {
        eventually(
                () -> wanted + ", only " + status().state() + ": " + status().reason(),
                () -> status().state() == wanted);
    }

    /** The simulated arm opens and then closes the hand. */
    void assertInControl() {
        for (String gesture : List.of("open", "close")) {
            run("cue " + gesture);
            List<Decision> decisions = advance(1);
            assertThat(decisions)
                    .as(status().reason())
                    .extracting(Decision::state)
                    .containsOnly(State.ACTIVE);
            assertThat(decisions.get(decisions.size() - 1).label()).isEqualTo(gesture);
        }
    }

    /** Half a second of signal comes, each step is a hold, and nothing moves. */
    void assertHolding(String... reason) {
        Pose before = status().pose();
        assertThat(advance(0.5)).hasSize(10).allSatisfy(decision -> {
            assertThat(decision.state()).isEqualTo(State.HOLD);
            assertThat(decision.label()).isEmpty();
            assertThat(decision.pose()).isEqualTo(before);
        });
        assertThat(status().state()).isEqualTo(State.HOLD);
        assertThat(status().reason()).contains(reason);
    }

    /** No sample is lost, and there is a decision at window + k x step for all that came. The signal must be at rest. */
    void assertNothingLost(int window, int step) {
        Status status = status();
        assertThat(status.lostSamples()).isZero();
        assertThat(steps().stream().map(one -> one.decision().sample()).toList())
                .isEqualTo(LongStream.iterate(window, at -> at <= status.samples(), at -> at + step)
                        .boxed()
                        .toList());
    }

    void assertNothingLost() {
        assertNothingLost(200, 50);
    }
}
