package sinew.simulation;

import java.util.HashMap;
import java.util.Map;
import java.util.SplittableRandom;
import sinew.api.Motion;
import sinew.core.testing.ToyAmplifier;

/** Makes gestures at random, obeys prompts late, and remembers when each gesture was last meant. */
final class Wearer {
    private final SplittableRandom random;
    private final Map<String, Double> lastMeant = new HashMap<>();
    private String gesture = Motion.REST;
    private boolean prompted;
    private double until;

    Wearer(SplittableRandom random) {
        this.random = random;
    }

    double[] frame(double now) {
        if (now >= until) {
            boolean rests = prompted || random.nextInt(3) == 0;
            gesture = rests ? Motion.REST : ToyAmplifier.GESTURES.get(random.nextInt(7) % 4);
            until = now + (prompted ? 1 : random.nextDouble(0.2, 1.2));
            prompted = false;
        }
        if (!prompted) lastMeant.put(gesture, now);
        return ToyAmplifier.frame(gesture, random);
    }

    /** Holds a gesture because they were told to, which asks nothing of the hand. */
    void prompt(String label) {
        mean(label, Double.POSITIVE_INFINITY);
        prompted = true;
    }

    void relaxAt(double time) {
        until = time;
    }

    void mean(String label, double end) {
        gesture = label;
        prompted = false;
        until = end;
    }

    boolean meantSince(double time, String label) {
        return lastMeant.getOrDefault(label, Double.NEGATIVE_INFINITY) >= time;
    }
}
