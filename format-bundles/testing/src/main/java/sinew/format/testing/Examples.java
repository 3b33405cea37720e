package sinew.format.testing;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Random;
import sinew.api.format.Header;

/** Made-up recordings. */
public final class Examples {
    private static final List<String> LABELS = List.of("rest", "=1+1", "poing, \"serré\"", "<b>&");

    private Examples() {}

    /** Three channels of noise in mV, with four awkward labels that change every ten frames. */
    public static Contents labelled(int length, double rate) {
        Random random = new Random(1);
        double[][] frames = new double[length][];
        List<String> labels = new ArrayList<>();
        List<String> repetitions = new ArrayList<>();
        for (int i = 0; i < length; i++) {
            frames[i] = random.doubles(3, -2, 2).toArray();
            labels.add(LABELS.get(i / 10 % LABELS.size()));
            repetitions.add(String.valueOf(1 + i / 40));
        }
        Header header =
                new Header(List.of("flexor", "extensor", "@thumb"), OptionalDouble.of(rate), "mV", true, List.of());
        return new Contents(header, frames, labels, repetitions, new double[length][0], List.of());
    }
}
