package sinew.simulation;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashMap;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.Consumer;
import sinew.api.Numbers;
import sinew.core.testing.SimulatedScheduler;
import sinew.core.testing.ToyAmplifier;
import sinew.core.thread.Scheduler;

/** The wearer, the amplifier's link and the hand, which go on whatever the process does, and fail at random. */
final class Surroundings implements Scheduler.Task {
    private static final double TICK = 1 / ToyAmplifier.SIGNAL.rate();

    private record Frame(double[] samples, double time) {}

    final Wearer wearer;
    final Rule rule;
    final Hand hand;
    final ToyAmplifier amplifier;
    private final SimulatedScheduler scheduler;
    private final SplittableRandom random;
    private final Consumer<String> events;
    private final Deque<Frame> backlog = new ArrayDeque<>();
    private final Map<Double, Double> timeOfSample = new HashMap<>();
    private boolean troubled = true;
    private double linkBackAt;
    private boolean linkLosesFrames;
    private double drainSpeed = 1;
    private double mayDrain;
    private double handBackAt;
    private double noiseUntil;
    private boolean calibrating;
    private double lastDelivery;
    private boolean connected;

    Surroundings(SimulatedScheduler scheduler, SplittableRandom random, Consumer<String> events) {
        this.scheduler = scheduler;
        this.random = random;
        this.events = events;
        wearer = new Wearer(random.split());
        rule = new Rule(wearer, scheduler::seconds);
        hand = new Hand(scheduler::seconds, rule::commanded);
        amplifier = new ToyAmplifier(scheduler);
    }

    @Override
    public long work() {
        double now = scheduler.seconds();
        if (troubled && random.nextDouble() < TICK / 1.5) makeTrouble(now);
        if (now >= handBackAt) hand.setCable(Hand.Cable.IN);
        hand.advance(TICK);
        double[] samples = wearer.frame(now);
        if (now < noiseUntil) Arrays.setAll(samples, channel -> noise());
        if (troubled && random.nextInt(3000) == 0) samples[0] = random.nextBoolean() ? 1e200 : Double.NaN;
        if (now >= linkBackAt || !linkLosesFrames) backlog.add(new Frame(samples, now));
        if (now >= linkBackAt) deliver(now);
        return Math.round(TICK * 1e9);
    }

    private void deliver(double now) {
        for (mayDrain += drainSpeed; mayDrain >= 1 && !backlog.isEmpty(); mayDrain--) {
            Frame frame = backlog.remove();
            timeOfSample.put(frame.samples()[1], frame.time());
            amplifier.deliver(frame.samples());
            lastDelivery = now;
            connected = amplifier.isOpen();
        }
        if (backlog.isEmpty()) mayDrain = 0;
    }

    private void makeTrouble(double now) {
        double seconds = random.nextBoolean() ? random.nextDouble(0.05, 0.5) : random.nextDouble(0.5, 2.5);
        int kind = random.nextInt(7);
        if (kind < 2 && now >= linkBackAt) {
            linkBackAt = now + seconds;
            // A backlog from before a link's first frame cannot be told from fresh signal.
            linkLosesFrames = kind == 1 || !connected;
            drainSpeed = random.nextDouble(2, 8);
            if (linkLosesFrames) {
                backlog.clear();
                if (random.nextBoolean()) {
                    amplifier.dropLink();
                    connected = false;
                }
            }
            events.accept("the amplifier " + (linkLosesFrames ? "is cut off" : "stalls") + " for "
                    + Numbers.decimals(seconds, 2) + " s");
        } else if (kind == 2 || kind == 3) {
            handBackAt = now + seconds;
            hand.setCable(kind == 2 ? Hand.Cable.UNPLUGGED : Hand.Cable.SILENT);
            events.accept("the hand is " + (kind == 2 ? "unplugged" : "silent") + " for " + Numbers.decimals(seconds, 2)
                    + " s");
        } else if (kind == 4) {
            boolean empty = random.nextInt(3) == 0;
            hand.setObject(
                    empty ? Double.POSITIVE_INFINITY : random.nextDouble(20, 70),
                    random.nextBoolean() ? 0 : random.nextDouble(40));
            events.accept(empty ? "the hand is emptied" : "an object is put in the hand");
        } else if (kind == 5 && !calibrating) {
            noiseUntil = now + seconds;
            events.accept("the reference lead is off for " + Numbers.decimals(seconds, 2) + " s");
        } else {
            hand.moveByItself(random.nextDouble());
        }
    }

    /** When the arm made the frame with this value on its second channel. */
    double timeOf(double sample) {
        return timeOfSample.get(sample);
    }

    double secondsWithoutSamples() {
        return scheduler.seconds() - lastDelivery;
    }

    /** So loud that its first frame tells. Weaker noise can get one step through, as the manual says. */
    private double noise() {
        return (random.nextBoolean() ? 1 : -1) * random.nextDouble(5e4, 1e5);
    }

    /** Nobody would calibrate with a lead off. It returns false if one is, and otherwise keeps them on meanwhile. */
    boolean setCalibrating(boolean next) {
        calibrating = next && scheduler.seconds() >= noiseUntil;
        return calibrating;
    }

    /** Mends everything, for good. */
    void calm() {
        troubled = false;
        linkBackAt = handBackAt = noiseUntil = 0;
        hand.setObject(Double.POSITIVE_INFINITY, 0);
    }

    /** A new connection has nothing waiting in it. */
    ToyAmplifier connectAmplifier() {
        connected = false;
        linkLosesFrames = true;
        backlog.clear();
        return amplifier;
    }

    /** The process has gone, and its ports with it. */
    void disconnect() {
        amplifier.close();
        hand.close();
    }
}
