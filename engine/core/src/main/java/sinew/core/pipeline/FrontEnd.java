package sinew.core.pipeline;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;
import sinew.api.BadInputException;
import sinew.api.Window;
import sinew.api.feature.Feature;
import sinew.api.feature.FeatureFactory;
import sinew.core.calibration.Repetition;
import sinew.core.signal.AuxiliarySource;
import sinew.core.signal.Finite;
import sinew.core.signal.Ring;

/** Frames in, features out: the filters, the window and the features of one run. For one thread; it does not allocate. */
public final class FrontEnd {
    private static final double[] NO_MEASURES = {};

    /** More frames than any step has, and still far from overflowing. */
    private static final long AFTER_A_GAP = 1L << 32;

    private final int step;
    private final int[] silenced;
    private final FilterChain filters;
    private final SlidingWindow sliding;
    private final FeatureSlot[] features;
    private final @Nullable FeatureSlot detector;
    private final double[] values;
    private final boolean remembers;
    private int cleanFrames;
    private long sinceFeatures = AFTER_A_GAP;
    private boolean followsLast;
    private @Nullable Window filtered;
    private String running;

    FrontEnd(Stages stages) {
        step = stages.step();
        silenced = stages.silenced().stream().mapToInt(Integer::intValue).toArray();
        filters = new FilterChain(stages);
        sliding = new SlidingWindow(stages.signal().channels(), stages.window());
        features = featuresOf(stages);
        remembers = Arrays.stream(features).anyMatch(slot -> slot.feature().remembers());
        detector = stages.newDetector()
                .map(made -> FeatureSlot.of(stages.activity().orElseThrow().toString(), made))
                .orElse(null);
        values = new double
                [Arrays.stream(features).mapToInt(slot -> slot.values().length).sum()];
        running = filters.name();
    }

    private static FeatureSlot[] featuresOf(Stages stages) {
        if (stages.learnerReadsWindow()) {
            Feature samples = new WindowSamples(stages.signal().channels(), stages.window());
            return new FeatureSlot[] {FeatureSlot.of(stages.learner().toString(), samples)};
        }
        return stages.features().stream()
                .map(stage -> FeatureSlot.of(
                        stage.toString(),
                        stage.make(
                                FeatureFactory.class,
                                (factory, settings) ->
                                        factory.create(stages.setup().withSettings(settings)))))
                .toArray(FeatureSlot[]::new);
    }

    public List<String> featureNames() {
        return Arrays.stream(features)
                .flatMap(slot -> slot.valueNames().stream())
                .toList();
    }

    /** How much earlier signal the filters want before a window. */
    public int settlingFrames() {
        return filters.settlingFrames();
    }

    /** The name of a filter that must not be given an envelope, if there is one. */
    public Optional<String> filterNeedingRawEmg() {
        return filters.needingRawEmg();
    }

    /** The stage that was entered last, which is the one to blame for a hang. */
    public String running() {
        return running;
    }

    /** Takes the next frame of the selected channels. One with a non-finite or impossibly large sample counts as a gap. */
    public void push(double[] frame) {
        double[] newest = sliding.advance();
        System.arraycopy(frame, 0, newest, 0, newest.length);
        take(newest, true);
    }

    /** Likewise, straight from a ring. A frame that has been overwritten there counts as a gap too. */
    public void push(Ring ring, long index, int[] channels) {
        if (ring.followsGap(index)) restart();
        double[] newest = sliding.advance();
        take(newest, ring.read(index, channels, newest));
    }

    private void take(double[] newest, boolean intact) {
        for (int channel : silenced) newest[channel] = 0;
        filtered = null;
        sinceFeatures++;
        if (!intact || !Finite.samples(newest)) {
            restart();
            return;
        }
        running = filters.name();
        filters.filter(newest, cleanFrames == 0);
        if (cleanFrames < sliding.length()) cleanFrames++;
    }

    /** Says that the next frame does not follow the last. */
    public void restart() {
        cleanFrames = 0;
        sinceFeatures = AFTER_A_GAP;
    }

    /** True if a whole window has come since the start or the last gap. */
    public boolean ready() {
        return cleanFrames == sliding.length();
    }

    /** Says where the auxiliary streams are: the window ends just before that frame of the source. */
    public void alignAuxiliary(AuxiliarySource source, long end) {
        sliding.auxiliary.moveTo(source, end);
    }

    /** An auxiliary channel that some stage has read, and that the present window lacks; null if there is none. */
    public @Nullable String missingAuxiliary() {
        return sliding.auxiliary.missing();
    }

    public String describeMissing(String channel) {
        return sliding.auxiliary.describe(channel);
    }

    /** Refuses the present window if it lacks such a channel, in the name of where it came from. */
    public void requireAuxiliary(String origin) {
        String channel = missingAuxiliary();
        if (channel != null) throw new BadInputException(origin + ": " + describeMissing(channel));
    }

    /** The present window, after all the filters. */
    public Window window() {
        if (filtered == null) filtered = filters.filter(sliding);
        return filtered;
    }

    /** The present window's features, unscaled, in an array that the next call overwrites. */
    public double[] features() {
        if (remembers && sinceFeatures == 0) return values;
        if (sinceFeatures > 0) followsLast = sinceFeatures == step;
        sinceFeatures = 0;
        Window window = window();
        int at = 0;
        for (FeatureSlot slot : features) {
            running = slot.name();
            double[] extracted = slot.extract(window, followsLast);
            System.arraycopy(extracted, 0, values, at, extracted.length);
            at += extracted.length;
        }
        return values;
    }

    /** True if the window of the latest {@link #features} was one step after the one before, with no gap between. */
    public boolean followsLast() {
        return followsLast;
    }

    /** What the activity detector measures in the present window; nothing if there is none. */
    public double[] measures() {
        if (detector == null) return NO_MEASURES;
        Window window = window();
        running = detector.name();
        return detector.extract(window, followsLast);
    }

    /**
     * Runs a repetition through, and stops at one window in {@code every} with the index after its last frame. No window
     * crosses the repetition's edges.
     */
    public void forEachWindow(Repetition repetition, int every, IntConsumer atWindowEnd) {
        double[][] frames = repetition.frames();
        restartAfterMirror(frames, settlingFrames() - repetition.leadIn());
        int next = repetition.start() + sliding.length();
        int first = next;
        for (int i = Math.max(0, repetition.leadIn() - 2 * settlingFrames()); next <= repetition.end(); i++) {
            push(frames[i]);
            alignAuxiliary(repetition.auxiliary(), i + 1L);
            if (i + 1 == next) {
                if (ready()) {
                    atWindowEnd.accept(next);
                    requireAuxiliary(repetition.origin());
                }
                next += step * every;
            } else if (remembers && i + 1 > first && (i + 1 - first) % step == 0 && ready()) {
                features();
            }
        }
    }

    /** Starts afresh, settled on that many frames of the signal's mirror image, reflected as often as it takes. */
    public void restartAfterMirror(double[][] frames, int count) {
        restart();
        for (int back = count - 1; back >= 0 && frames.length > 0; back--) {
            int folded = back % (2 * frames.length);
            push(frames[folded < frames.length ? folded : 2 * frames.length - 1 - folded]);
        }
    }
}
