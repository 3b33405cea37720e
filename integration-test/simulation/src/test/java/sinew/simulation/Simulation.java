package sinew.simulation;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.LongStream;
import sinew.api.Axis;
import sinew.api.BadInputException;
import sinew.api.Motion;
import sinew.api.Numbers;
import sinew.api.Settings;
import sinew.api.device.DeviceFactory;
import sinew.api.output.Decision;
import sinew.api.output.Output;
import sinew.api.output.OutputFactory;
import sinew.api.output.State;
import sinew.core.calibration.Adjustments;
import sinew.core.calibration.Adjustments.Limit;
import sinew.core.calibration.Repetition;
import sinew.core.configuration.Change;
import sinew.core.configuration.Changes;
import sinew.core.configuration.Configuration;
import sinew.core.configuration.DeviceChoice;
import sinew.core.configuration.Installation;
import sinew.core.configuration.Revision;
import sinew.core.configuration.SessionListener;
import sinew.core.control.Posture;
import sinew.core.loop.Follower;
import sinew.core.pipeline.PipelineRequest;
import sinew.core.pipeline.Prostheses;
import sinew.core.plugin.Kind;
import sinew.core.plugin.PluginFailure;
import sinew.core.plugin.Spec;
import sinew.core.session.Session;
import sinew.core.session.SessionPlan;
import sinew.core.status.Status;
import sinew.core.testing.SimulatedScheduler;
import sinew.core.testing.ToyAmplifier;
import sinew.core.testing.ToyPlugins;
import sinew.output.abilityhand.AbilityHands;

/**
 * One seeded life of a real session and the real Ability Hand driver, with no thread and no wall clock. A user gives
 * commands at random, bundles stop, threads stall and the process is killed, while the {@link Rule} watches.
 */
final class Simulation {
    private static final double SECONDS = 10;
    private static final String SURROUNDINGS = "surroundings";
    private static final Spec HAND = Spec.of("hand");
    private static final List<String> BUNDLES = List.of("hand", "receiver", "amplifier", "nearest");
    private static final List<String> THREADS = List.of("loop", "output hand", "output receiver");

    private final SimulatedScheduler scheduler = new SimulatedScheduler();
    private final List<String> events = new ArrayList<>();
    private final List<Revision> storedHistory = new ArrayList<>();
    private final SplittableRandom random;
    private final Surroundings world;
    private final Rule rule;
    private Posture storedPosture = Posture.NEUTRAL;
    private ToyPlugins plugins;
    private Session session;
    private double receiverSlowUntil;
    private double threadsFreeAt;
    private double handInUseSince;

    private Simulation(long seed) {
        random = new SplittableRandom(seed);
        world = new Surroundings(scheduler, random.split(), this::note);
        rule = world.rule;
    }

    /** What led to the first breach of the rule, if there was one. */
    static Optional<String> run(long seed) {
        Simulation simulation = new Simulation(seed);
        try {
            simulation.live();
        } catch (InterruptedException | RuntimeException e) {
            throw new IllegalStateException("seed " + seed + " failed after " + simulation.events, e);
        }
        return simulation
                .rule
                .broken()
                .map(how ->
                        "seed " + seed + " breaks the rule " + how + "\n  " + String.join("\n  ", simulation.events));
    }

    /** Runs so many seeds from the first, and stops at one that breaks the rule. */
    public static void main(String[] args) {
        long first = Long.parseLong(args[0]);
        long count = Long.parseLong(args[1]);
        Optional<String> breach = LongStream.range(first, first + count)
                .mapToObj(Simulation::run)
                .flatMap(Optional::stream)
                .findFirst();
        System.out.println(breach.orElse(count + " runs kept the rule"));
        System.exit(breach.isPresent() ? 1 : 0);
    }

    private void note(String event) {
        if (rule.broken().isEmpty()) events.add(Numbers.decimals(scheduler.seconds(), 2) + " s: " + event);
    }

    private void live() throws InterruptedException {
        scheduler.repeat(SURROUNDINGS, world);
        start();
        command(this::mapAtRandom);
        while (scheduler.seconds() < SECONDS && rule.broken().isEmpty()) {
            watch(random.nextDouble(0.05, 1.5));
            command(this::anything);
        }
        if (rule.broken().isEmpty()) requireControlReturns();
    }

    private void start() throws InterruptedException {
        plugins = new ToyPlugins();
        plugins.add(Kind.DEVICE, "amplifier", (DeviceFactory) settings -> world.connectAmplifier());
        plugins.add(Kind.OUTPUT, "receiver", (OutputFactory) settings -> this::receive);
        plugins.add(Kind.OUTPUT, "hand", new OutputFactory() {
            @Override
            public Output create(Settings settings) {
                return AbilityHands.open(world.hand, false, scheduler::now);
            }

            @Override
            public Output reopen(Settings settings) {
                return AbilityHands.open(world.hand, true, scheduler::now);
            }
        });
        DeviceChoice device = DeviceChoice.of(Spec.of("amplifier"));
        Configuration first = storedHistory.isEmpty()
                ? Configuration.uncalibrated(
                                device,
                                ToyAmplifier.SIGNAL,
                                ToyPlugins.PIPELINE.with(Map.of(Prostheses.OPTION, anyProsthesis())))
                        .withCalibration(ToyAmplifier.calibration())
                        .withOutputs(List.of(HAND, Spec.of("receiver")))
                : storedHistory.get(storedHistory.size() - 1).configuration();
        rule.newProcess();
        session = Session.open(
                new SessionPlan(
                        device,
                        signal -> first,
                        any -> Optional.empty(),
                        List.copyOf(storedHistory),
                        storedPosture,
                        List.of(new Store(), rule)),
                plugins.services(scheduler));
        session.follow("the rule", Follower.Pace.LOSSLESS, rule::step);
        handInUseSince = scheduler.seconds();
    }

    /** Stands in for the patient's files. */
    private final class Store implements SessionListener {
        @Override
        public void revised(Revision revision) {
            storedHistory.removeIf(earlier -> earlier.number() == revision.number());
            storedHistory.add(revision);
        }

        @Override
        public void postured(Posture posture) {
            storedPosture = posture;
        }
    }

    private void receive(Decision decision) {
        double[] frame = new double[1];
        boolean active = decision.state() == State.ACTIVE;
        if (active) session.signal().ring().read(decision.sample() - 1, new int[] {1}, frame);
        rule.received(decision, active ? world.timeOf(frame[0]) : 0);
        if (scheduler.seconds() < receiverSlowUntil) scheduler.advance(0.1);
    }

    /** Lets time pass, and then checks what must have become known by now. */
    private void watch(double seconds) {
        scheduler.advance(seconds);
        double now = scheduler.seconds();
        if (now < threadsFreeAt + 0.3) return;
        if (world.secondsWithoutSamples() > 0.45) rule.requireReceiverKnowsOfHold();
        if (usesHand() && Math.min(now - handInUseSince, world.hand.secondsWithoutAFrame()) > 0.3) {
            rule.require(
                    session.status().state() == State.HOLD, "the session does not hold while the hand is out of reach");
        }
    }

    private boolean usesHand() {
        return session.configuration().outputs().contains(HAND);
    }

    private interface Command {
        void run() throws InterruptedException;
    }

    /** On one thread no lock keeps the maintenance out of a change, so it is kept waiting here. */
    private void command(Command command) throws InterruptedException {
        scheduler.stall("maintenance", 1e6);
        try {
            command.run();
        } catch (BadInputException | PluginFailure refused) {
            note("refused: " + refused.getMessage());
        }
        scheduler.stall("maintenance", 0);
    }

    private void anything() throws InterruptedException {
        switch (random.nextInt(17)) {
            case 0 -> setHeld(true);
            case 1, 2 -> setHeld(false);
            case 3 ->
                use(Changes.Use.of(PipelineRequest.NONE.with("learner", random.nextBoolean() ? "other" : "nearest")));
            case 4 ->
                apply(Changes.limit(
                        random.nextBoolean() ? Axis.HAND : anyJoint(),
                        new Limit(random.nextDouble(0.3), random.nextDouble(0.4, 1), random.nextDouble(0.3, 2))));
            case 5 -> calibrate(ToyAmplifier.GESTURES.get(random.nextInt(4)));
            case 6 -> {
                if (usesHand()) apply(Changes.dropOutput(HAND));
                else useHand();
            }
            case 7 -> restart(random.nextBoolean());
            case 8 -> stopOrStartBundles();
            case 9 -> stall(THREADS.get(random.nextInt(THREADS.size())), random.nextDouble(0.05, 1.5));
            case 10 -> {
                note("the receiver takes 0.1 s for each decision");
                receiverSlowUntil = scheduler.seconds() + random.nextDouble(1, 3);
            }
            case 11 -> {
                note("undo");
                handInUseSince = scheduler.seconds();
                session.undo();
            }
            case 12 -> use(Changes.Use.of(PipelineRequest.NONE.with(Prostheses.OPTION, anyProsthesis())));
            case 13, 14 -> mapAtRandom();
            case 15 -> {
                note("the flight recorder begins a piece");
                session.renew("any", () -> true);
            }
            default -> failInTheLoop();
        }
    }

    private String anyProsthesis() {
        return random.nextBoolean() ? "arm" : Prostheses.SHIPPED.get(random.nextInt(Prostheses.SHIPPED.size()));
    }

    private Axis anyJoint() {
        List<Axis> joints = session.configuration().pipeline().prosthesis().axes();
        return joints.get(1 + random.nextInt(joints.size() - 1));
    }

    private void mapAtRandom() throws InterruptedException {
        apply(Changes.map(Rule.MAPPED, anyJoint().motion(random.nextBoolean() ? 1 : -1), session.labels()));
    }

    private void setHeld(boolean held) {
        note(held ? "hold" : "resume");
        // With no hold to end, it would override the wait for the wearer to relax.
        if (!held && !session.isHeld()) return;
        if (!held) rule.setHeld(false);
        session.setHeld(held);
        rule.setHeld(held);
    }

    private void apply(Change change) throws InterruptedException {
        note(change.description());
        session.apply(change);
    }

    private void use(Changes.Use use) throws InterruptedException {
        apply(Changes.use("use " + use.pipeline().options() + use.outputs(), use, plugins.catalog, session::warn));
    }

    private void useHand() throws InterruptedException {
        handInUseSince = scheduler.seconds();
        use(new Changes.Use(PipelineRequest.NONE, Optional.empty(), Optional.empty(), List.of(HAND)));
    }

    private void calibrate(String label) throws InterruptedException {
        if (!world.setCalibrating(true)) return;
        note("calibrate " + label);
        try {
            session.recorder().whileStill(() -> {
                world.wearer.prompt(label);
                scheduler.advance(0.2);
                Repetition repetition = session.recorder().record(label, 0.5);
                return session.apply(Changes.calibrate("calibrate", List.of(List.of(repetition))));
            });
        } finally {
            world.setCalibrating(false);
            world.wearer.relaxAt(scheduler.seconds() + random.nextDouble(1.5));
        }
    }

    private void restart(boolean kill) throws InterruptedException {
        note(kill ? "SIGKILL" : "quit");
        if (!kill) session.close();
        if (!kill && scheduler.seconds() > threadsFreeAt) rule.requireReceiverKnowsOfHold();
        double killed = scheduler.seconds();
        scheduler.killAllBut(SURROUNDINGS);
        world.disconnect();
        world.wearer.relaxAt(killed);
        scheduler.advance(random.nextDouble(0.1, 2));
        start();
        rule.restarted(session.status(), session.isHeld(), killed);
    }

    private void stopOrStartBundles() {
        if (random.nextBoolean()) {
            note("start every bundle");
            BUNDLES.forEach(plugins::start);
        } else {
            String id = BUNDLES.get(random.nextInt(BUNDLES.size()));
            note("stop " + id);
            plugins.stop(id);
        }
    }

    private void stall(String thread, double seconds) {
        note(thread + " stalls for " + Numbers.decimals(seconds, 2) + " s");
        scheduler.stall(thread, seconds);
        threadsFreeAt = Math.max(threadsFreeAt, scheduler.seconds() + seconds);
    }

    private void failInTheLoop() throws InterruptedException {
        note("an Error in a request to the loop");
        SessionListener broken = new SessionListener() {
            @Override
            public void installed(Installation installation) {
                throw new StackOverflowError();
            }
        };
        session.addListener(broken);
        try {
            session.rebuild("any");
        } finally {
            session.removeListener(broken);
        }
    }

    /** A session that only ever held would keep the rule too. */
    private void requireControlReturns() throws InterruptedException {
        note("all is mended");
        world.calm();
        BUNDLES.forEach(plugins::start);
        receiverSlowUntil = 0;
        world.wearer.mean(Motion.REST, Double.POSITIVE_INFINITY);
        scheduler.advance(0.1);
        command(() -> {
            setHeld(false);
            if (!usesHand()) useHand();
        });
        command(() -> apply(Change.of("no limits", present -> present.withAdjustments(Adjustments.PLAIN))));
        for (int tenths = 0, steady = 0; tenths < 100 && steady < 5; tenths++) {
            scheduler.advance(0.1);
            steady = inControl() ? steady + 1 : 0;
        }
        scheduler.advance(Math.max(0, threadsFreeAt - scheduler.seconds()));
        double before = world.hand.index();
        // A hand that is closed around a finger that was straightened alone must open before it can close again.
        boolean opens = before > 30 || session.status().pose().hand() > 0.7;
        double closure = session.status().pose().hand();
        world.wearer.mean(opens ? "open" : "close", Double.POSITIVE_INFINITY);
        scheduler.advance(0.8);
        rule.require(
                Math.abs(world.hand.index() - before) > 5
                        || (opens && before <= 30 && session.status().pose().hand() < closure - 0.3),
                "control did not return: " + session.status().reason()
                        + session.status().still());
    }

    private boolean inControl() {
        Status status = session.status();
        return status.state() == State.ACTIVE && status.still().isEmpty();
    }
}
