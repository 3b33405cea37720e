package sinew.learner.onnx;

import java.util.Arrays;
import java.util.Optional;
import sinew.learner.common.SharedResources.Lease;

/** One thread's use of a network: its window and its recurrent state, both on the heap. */
final class Inference {
    private final String name;
    private final Lease<Network> lease;
    private final Network network;
    private final float[] window;
    private final float[][] state;

    Inference(String name, Lease<Network> lease) {
        this.name = name;
        this.lease = lease;
        network = lease.resource();
        window = new float[network.ports().window().size()];
        state = network.ports().stateIn().stream()
                .map(port -> new float[port.size()])
                .toArray(float[][]::new);
    }

    /** The same network, with a state of its own. */
    Inference another() {
        return new Inference(name, lease);
    }

    /** The file, as the user knows it. */
    String name() {
        return name;
    }

    /** How many values it gives. */
    int width() {
        return network.ports().result().size();
    }

    boolean recurrent() {
        return state.length > 0;
    }

    boolean givesNegatives() {
        return network.ports().negative();
    }

    Optional<String> metadata(String key) {
        return Optional.ofNullable(network.metadata().get(key));
    }

    /** Puts samples into the next window, from that place on. */
    void load(double[] samples, int at) {
        for (int i = 0; i < samples.length; i++) window[at + i] = (float) samples[i];
    }

    void run(double[] out) {
        try {
            network.run(window, state, out);
        } finally {
            lease.done();
        }
    }

    void forget() {
        for (float[] part : state) Arrays.fill(part, 0);
    }
}
