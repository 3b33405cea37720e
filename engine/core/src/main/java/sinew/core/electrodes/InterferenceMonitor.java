package sinew.core.electrodes;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import sinew.api.Signal;
import sinew.core.calibration.Repetition;

/**
 * Watches raw signal for {@link Interference}. Loudness alone says little, since a wearer may clench several times
 * harder than they calibrated, so signal must also have a shape that muscle has not. A few samples can only suggest
 * that, and it takes 0.4 s to be sure: the joints keep still from the first suspicion, and the session holds once it is
 * confirmed.
 *
 * <p>Reactions depend on the calibration and the samples alone. For one thread; once made, it does not allocate.
 */
public final class InterferenceMonitor {
    /** What a step must do. */
    public enum Reaction {
        CLEAR,
        /** Move nothing, and wait for more signal. */
        SUSPECT,
        HOLD
    }

    /** Times the calibrated effort. Healthy wearers reach 6 after a weak calibration. */
    private static final double LOUD = 10;

    /** Times the calibrated effort. Beyond this, a shape counts whatever came before it. */
    private static final double STRONG = 3;

    /** Times the level of rest. On other days, healthy wearers have pure hum of 6 times that level. */
    private static final double HUM_FLOOR = 10;

    /** Times the level of rest, which is itself much like white noise. */
    private static final double NOISE_FLOOR = 4;

    /** The most that hum may leave of a channel's power, and how seldom noise may pass for hum in a short span. */
    private static final double HUM_REMAINDER = 0.25;

    private static final double HUM_CHANCE = 1e-4;

    /** Chi-squared that white noise stays under 998 times in 1000, with 3 degrees of freedom, and for each further. */
    private static final double WHITE = 15;

    private static final double WHITE_PER_CHANNEL = 1.8;

    /** Channels that agree this well carry one noise, as from the reference lead. */
    private static final double SAME_NOISE = 0.9;

    /** From this rate on, muscle fills only the lower part of the spectrum. */
    private static final double FAST_RATE = 1000;

    /** It takes this many samples, over all channels, to tell white noise from a clench on an armband. */
    private static final double TELLING_SAMPLES = 320;

    /** Fewer channels than this are often equally loud by chance. */
    private static final int FEWEST_TO_COMPARE = 6;

    private static final double CONFIRM_SECONDS = 0.2;

    /** A suspicion that is never confirmed becomes a hold after this long, so that the wearer is told. */
    private static final double PATIENCE_SECONDS = 2;

    private static final double RELEASE_SECONDS = 0.5;

    private final CalibratedLevels calibrated;
    private final RecentSignal recent;
    private final int memory;
    private final int confirmFrames;
    private final int patienceFrames;
    private final int releaseFrames;
    private final boolean fast;
    private final boolean uncalibrated;
    private final double jump;
    private final double[] humRemainders;
    private double quietest = Double.POSITIVE_INFINITY;
    private double humFloor;
    private double clippingFloor;
    private double noiseFloor;
    private double unevenNoiseFloor;

    private long frames;
    private boolean jumped;
    private boolean suspected;
    private long suspectedSince;
    private long stillUntil;
    private long holdUntil;
    private Interference found = Interference.LOUD;

    /**
     * A monitor for one run; none if the calibration has no signal to compare with. With no calibration at all, it knows
     * hum and clipping only, and takes the quietest clean signal that it has seen for rest.
     *
     * @param silenced the channels that are known to be faulty
     * @param memory for how many frames a sample has a say in decisions: the window, and the filters' settling
     */
    public static Optional<InterferenceMonitor> fit(
            Signal signal, List<Repetition> calibration, Set<Integer> silenced, int memory) {
        if (calibration.isEmpty() && silenced.size() < signal.channels()) {
            return Optional.of(
                    new InterferenceMonitor(signal, calibration, CalibratedLevels.unknown(signal, silenced), memory));
        }
        return CalibratedLevels.of(signal, calibration, silenced)
                .map(levels -> new InterferenceMonitor(signal, calibration, levels, memory));
    }

    private InterferenceMonitor(Signal signal, List<Repetition> calibration, CalibratedLevels levels, int memory) {
        this.memory = memory;
        calibrated = levels;
        uncalibrated = calibration.isEmpty();
        recent = new RecentSignal(levels.channels().length, signal.rate());
        humRemainders = IntStream.rangeClosed(0, recent.longestCount())
                .mapToDouble(InterferenceMonitor::humRemainder)
                .toArray();
        confirmFrames = signal.frames(CONFIRM_SECONDS);
        patienceFrames = signal.frames(PATIENCE_SECONDS);
        releaseFrames = Math.max(memory, signal.frames(RELEASE_SECONDS));
        fast = signal.rate() >= FAST_RATE;
        // A single frame of few channels is often far out by chance.
        jump = LOUD * levels.change() * CalibratedLevels.MOST_CHANNELS / levels.channels().length;
        // An envelope rests at nothing, and a calibration may have no rest in it.
        double rest = Math.max(levels.rest(), levels.effort() / 100);
        humFloor = Math.min(HUM_FLOOR * rest, STRONG * levels.effort());
        noiseFloor = Math.min(NOISE_FLOOR * rest, STRONG * levels.effort());
        unevenNoiseFloor = fast ? noiseFloor : STRONG * levels.effort();
        clippingFloor = Math.max(noiseFloor, levels.effort());
        CalibratedLevels.play(signal, calibration, levels.channels(), recent, this::allowCalibratedShape);
    }

    /** A shape that the calibration had is interference only when it is much louder than it was there. */
    private void allowCalibratedShape() {
        if (!recent.look(RecentSignal.LONGEST)) return;
        double allowed = STRONG * recent.level();
        if (allowed > humFloor && hums()) humFloor = allowed;
        if (allowed > clippingFloor && recent.level() > noiseFloor && recent.clips()) clippingFloor = allowed;
        recent.lookClosely(RecentSignal.LONGEST);
        if (allowed > noiseFloor && evenAndWhite()) noiseFloor = allowed;
        // Made-up signal has gestures of white noise, and they may be stronger later like any others.
        if (recent.level() > calibrated.effort() / 2 && white()) unevenNoiseFloor = LOUD * calibrated.effort();
    }

    /** The only channels that it reads, as places among the selected ones. */
    public int[] watched() {
        return calibrated.channels().clone();
    }

    /** Takes the next frame of the selected channels. */
    public void accept(double[] frame) {
        frames++;
        recent.add(frame, calibrated.channels());
        jumped |= recent.jumped(jump);
    }

    /** Says that the next frame does not follow the last. */
    public void restart() {
        recent.clear();
    }

    /** Judges the frames so far. It is asked once for each step. */
    public Reaction judge() {
        if (uncalibrated) followRest();
        boolean loud = jumped || (lookAtShortest() && recent.level() > LOUD * calibrated.effort());
        jumped = false;
        Interference lasting = shape(RecentSignal.LONGEST);
        Interference seen = lasting;
        for (int span = RecentSignal.LONGEST - 1; span >= 0 && seen == null; span--) seen = shape(span);
        if (loud || seen != null) {
            suspect(seen == null ? Interference.LOUD : seen, loud, loud || lasting != null);
        } else {
            suspected = false;
        }
        if (frames < holdUntil) return Reaction.HOLD;
        return suspected || frames < stillUntil ? Reaction.SUSPECT : Reaction.CLEAR;
    }

    /** Until there has been clean signal, hum and clipping count at any level: the run may have begun in their midst. */
    private void followRest() {
        if (recent.look(RecentSignal.LONGEST) && recent.level() > 0 && !hums() && !recent.clips()) {
            quietest = Math.min(quietest, recent.level());
        }
        humFloor = Double.isFinite(quietest) ? HUM_FLOOR * quietest : 0;
        clippingFloor = humFloor;
    }

    private void suspect(Interference seen, boolean loud, boolean sure) {
        if (!suspected) suspectedSince = frames;
        // One suspicion that the next step does not share was most likely muscle.
        if (loud || suspected) stillUntil = frames + memory;
        suspected = true;
        boolean holding = frames < holdUntil;
        if (!holding && frames - suspectedSince < (sure ? confirmFrames : patienceFrames)) return;
        if (!holding || found == Interference.LOUD) found = seen;
        holdUntil = frames + releaseFrames;
    }

    /** What the latest hold is for. */
    public Interference found() {
        return found;
    }

    private boolean lookAtShortest() {
        int span = 0;
        while (span < RecentSignal.SPANS && !recent.look(span)) span++;
        return span < RecentSignal.SPANS;
    }

    private @Nullable Interference shape(int span) {
        if (!recent.look(span)) return null;
        double level = recent.level();
        if (recent.stuckOutside(calibrated.lows(), calibrated.highs())) return Interference.CLIPPING;
        if (level > humFloor && hums()) return Interference.HUM;
        if (level > clippingFloor && recent.clips()) return Interference.CLIPPING;
        return level > Math.min(noiseFloor, unevenNoiseFloor) && noisy(span) ? Interference.NOISE : null;
    }

    private boolean hums() {
        return recent.hums(humRemainders[recent.count()]);
    }

    /** A wave and an offset take up three of the samples, and each further one makes a chance fit less likely. */
    private static double humRemainder(int samples) {
        return Math.min(HUM_REMAINDER, StrictMath.pow(HUM_CHANCE, 2.0 / (samples - 3)));
    }

    private boolean noisy(int span) {
        recent.lookClosely(span);
        double level = recent.level();
        boolean longest = span == RecentSignal.LONGEST;
        boolean strong = level > STRONG * calibrated.effort();
        if (level > unevenNoiseFloor && (longest || (strong && span > 1)) && white()) return true;
        if (level <= noiseFloor || !evenAndWhite()) return false;
        // A knock on an armband gives a second of that, which is worth no hold.
        if (longest) return strong || recent.correlation() <= SAME_NOISE;
        if (span > 0 && (strong || suspected)) return true;
        // The fewer samples there are, the more suddenly the noise must have begun.
        double rise = TELLING_SAMPLES / (recent.count() * calibrated.channels().length);
        return rise <= 1 || (recent.lookBefore(span) && level > rise * recent.level());
    }

    /** True if no sample says anything of the next. Slow muscle signal can be so too, but then the channels agree. */
    private boolean white() {
        int channels = calibrated.channels().length;
        if (channels < FEWEST_TO_COMPARE && !(fast && channels * recent.count() >= TELLING_SAMPLES)) return false;
        return recent.colour() + (fast ? 0 : agreement()) < WHITE;
    }

    private double agreement() {
        double correlation = recent.correlation();
        return correlation * correlation * (calibrated.channels().length - 1) * (recent.count() - 1);
    }

    /** True if the channels are equally loud too, which is evidence enough at a lower level and in a shorter span. */
    private boolean evenAndWhite() {
        int channels = calibrated.channels().length;
        double limit = WHITE + WHITE_PER_CHANNEL * channels;
        double uneven = recent.unevenness();
        if (channels < FEWEST_TO_COMPARE || uneven >= limit) return false;
        if (recent.correlation() > SAME_NOISE) return uneven + recent.colour() / channels < WHITE;
        return uneven + recent.colour() + agreement() < limit;
    }
}
