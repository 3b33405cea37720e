package sinew.core.training;

import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import sinew.api.BadInputException;
import sinew.api.Motion;
import sinew.api.learner.Examples;
import sinew.api.learner.Learner;
import sinew.core.pipeline.Stages;
import sinew.core.plugin.PluginFailure;

/** Refuses a pipeline with too many features for the memory, before a wearer records a calibration for it. */
public final class MemoryCheck {
    /** A modest round: five gestures, three times over, for 3 s each. */
    private static final double ROUND_SECONDS = 45;

    /** A window's features are kept as they were extracted, and again scaled. */
    private static final int COPIES = 2;

    /** While this many tables of features by features fit, no learner is likely to run short. */
    private static final int TABLES = 8;

    private static final List<String> LABELS = List.of(Motion.REST, "close");
    private static final int REPETITIONS = 3;
    private static final int ROWS = 8;

    private MemoryCheck() {}

    /** Returns the stages if they pass. */
    public static Stages run(Stages stages) throws InterruptedException {
        run(stages, Runtime.getRuntime().maxMemory());
        return stages;
    }

    /** Only the learner knows what it needs, so in doubt a throw-away one is fitted to a few made-up rows. */
    private static void run(Stages stages, long heapBytes) throws InterruptedException {
        int width = stages.newFrontEnd().featureNames().size();
        double rowBytes = (double) Double.BYTES * width;
        if (COPIES * rowBytes * ROUND_SECONDS / stages.setup().stepSeconds() > heapBytes) {
            throw tooMany(stages, width, heapBytes);
        }
        if (TABLES * rowBytes * width < heapBytes) return;
        try (Learner learner = stages.newLearner()) {
            learner.fit(madeUp(width));
        } catch (OutOfMemoryError e) {
            throw tooMany(stages, width, heapBytes);
        } catch (InterruptedException e) {
            throw e;
        } catch (Exception | Error e) {
            throw PluginFailure.blame(stages.learner().toString(), e);
        }
    }

    private static Examples madeUp(int width) {
        SplittableRandom random = new SplittableRandom(1);
        Examples.Builder examples = Examples.ofClasses(LABELS);
        for (int repetition = 0; repetition < REPETITIONS * LABELS.size(); repetition++) {
            int label = repetition % LABELS.size();
            examples.add(
                    LABELS.get(label),
                    Stream.generate(() ->
                                    random.doubles(width, label, label + 1).toArray())
                            .limit(ROWS)
                            .toArray(double[][]::new));
        }
        return examples.build();
    }

    private static BadInputException tooMany(Stages stages, int width, long heapBytes) {
        return new BadInputException(stages.learner() + " cannot learn " + width + " features in " + (heapBytes >> 20)
                + " MB of memory: use fewer channels or features, or allow more with SINEW_JAVA_OPTS=-Xmx...");
    }
}
