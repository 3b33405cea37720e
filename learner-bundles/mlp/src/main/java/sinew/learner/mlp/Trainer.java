package sinew.learner.mlp;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import sinew.api.learner.Examples;
import sinew.learner.common.Training;
import sinew.numerics.Vectors;

/** Lowers a network's cross-entropy, in place, by Adam (Kingma and Ba 2015) on shuffled batches. */
final class Trainer {
    private static final int BATCH = 200;
    private static final double MEAN_DECAY = 0.9;
    private static final double SQUARE_DECAY = 0.999;
    private static final double EPSILON = 1e-8;

    /** Training ends when the loss has not fallen by the tolerance for more than this many epochs. */
    private static final int PATIENCE = 10;

    private static final double TOLERANCE = 1e-4;

    /** Where a unit has died, Adam's averages would decay into subnormal numbers, on which arithmetic is very slow. */
    private static final double NEGLIGIBLE = 1e-100;

    private final Network network;
    private final double rate;
    private final double lambda;
    private final Network gradient;
    private final Network means;
    private final Network squares;
    private final double[][] outputs;
    private final double[][] errors;
    private int steps;

    Trainer(Network network, double rate, double lambda) {
        this.network = network;
        this.rate = rate;
        this.lambda = lambda;
        gradient = network.zeros();
        means = network.zeros();
        squares = network.zeros();
        outputs = network.newOutputs();
        errors = network.newOutputs();
    }

    void train(Examples examples, int epochs, Random random) throws InterruptedException {
        List<Integer> order =
                new ArrayList<>(IntStream.range(0, examples.size()).boxed().toList());
        double best = Double.POSITIVE_INFINITY;
        int stalled = 0;
        for (int epoch = 0; epoch < epochs && stalled <= PATIENCE; epoch++) {
            Collections.shuffle(order, random);
            double loss = 0;
            for (int first = 0; first < order.size(); first += BATCH) {
                Training.stopIfInterrupted();
                List<Integer> batch = order.subList(first, Math.min(order.size(), first + BATCH));
                for (int row : batch) loss += addGradient(examples.features(row), examples.label(row)) / order.size();
                step(batch.size());
            }
            stalled = loss < best - TOLERANCE ? 0 : stalled + 1;
            best = Math.min(best, loss);
        }
    }

    /** The gradient summed since the last step. */
    Network gradient() {
        return gradient;
    }

    /** Back-propagates one row, and returns its loss. */
    double addGradient(double[] features, int label) {
        int last = outputs.length - 1;
        double[] probabilities = network.forward(features, outputs);
        System.arraycopy(probabilities, 0, errors[last], 0, probabilities.length);
        errors[last][label] -= 1;
        for (int layer = last; layer >= 0; layer--) {
            double[] inputs = layer == 0 ? features : outputs[layer - 1];
            double[] error = errors[layer];
            Vectors.addScaled(gradient.biases()[layer], 1, error);
            for (int i = 0; i < inputs.length; i++) {
                boolean active = inputs[i] != 0;
                if (active) Vectors.addScaled(gradient.weights()[layer][i], inputs[i], error);
                if (layer > 0) errors[layer - 1][i] = active ? Vectors.dot(network.weights()[layer][i], error) : 0;
            }
        }
        return -Math.log(Math.max(probabilities[label], Double.MIN_NORMAL));
    }

    private void step(int rows) {
        steps++;
        double size = rate * Math.sqrt(1 - Math.pow(SQUARE_DECAY, steps)) / (1 - Math.pow(MEAN_DECAY, steps));
        for (int layer = 0; layer < outputs.length; layer++) {
            double[][] weights = network.weights()[layer];
            for (int i = 0; i < weights.length; i++) {
                double[] sums = gradient.weights()[layer][i];
                Vectors.addScaled(sums, lambda, weights[i]);
                move(weights[i], sums, means.weights()[layer][i], squares.weights()[layer][i], rows, size);
            }
            move(
                    network.biases()[layer],
                    gradient.biases()[layer],
                    means.biases()[layer],
                    squares.biases()[layer],
                    rows,
                    size);
        }
    }

    private static void move(double[] values, double[] sums, double[] mean, double[] square, int rows, double size) {
        for (int i = 0; i < values.length; i++) {
            double slope = sums[i] / rows;
            mean[i] = flushed(MEAN_DECAY * mean[i] + (1 - MEAN_DECAY) * slope);
            square[i] = flushed(SQUARE_DECAY * square[i] + (1 - SQUARE_DECAY) * slope * slope);
            values[i] -= size * mean[i] / (Math.sqrt(square[i]) + EPSILON);
            sums[i] = 0;
        }
    }

    private static double flushed(double value) {
        return Math.abs(value) < NEGLIGIBLE ? 0 : value;
    }
}
