package sinew.learner.mlp;

import java.util.Arrays;
import java.util.Optional;
import java.util.Random;
import sinew.api.PlainData;
import sinew.api.learner.Model;
import sinew.api.learner.Predictor;
import sinew.learner.common.Saved;
import sinew.numerics.Vectors;

/**
 * Rectified hidden layers and a softmax output. Only its {@link Trainer} changes it, before it is handed out.
 *
 * @param weights for each layer, a row for each of its inputs
 * @param counts the rows of each class; one with none gets no probability
 */
record Network(double[][][] weights, double[][] biases, double[] counts) implements Model {
    private static final int VERSION = 1;

    /** Starts from Glorot's uniform weights. */
    static Network random(int inputs, int[] hidden, double[] counts, Random random) {
        double[][][] weights = new double[hidden.length + 1][][];
        double[][] biases = new double[weights.length][];
        for (int layer = 0; layer < weights.length; layer++) {
            int in = layer == 0 ? inputs : hidden[layer - 1];
            int out = layer == hidden.length ? counts.length : hidden[layer];
            double bound = Math.sqrt(6.0 / (in + out));
            weights[layer] = new double[in][];
            Arrays.setAll(weights[layer], i -> uniform(out, bound, random));
            biases[layer] = uniform(out, bound, random);
        }
        return new Network(weights, biases, counts);
    }

    private static double[] uniform(int length, double bound, Random random) {
        double[] values = new double[length];
        Arrays.setAll(values, i -> bound * (2 * random.nextDouble() - 1));
        return values;
    }

    /** Zeros, in the shape of every layer's output. */
    double[][] newOutputs() {
        return zerosLike(biases);
    }

    /** A network of this shape with all its parameters 0. */
    Network zeros() {
        return new Network(
                Arrays.stream(weights).map(Network::zerosLike).toArray(double[][][]::new), newOutputs(), counts);
    }

    private static double[][] zerosLike(double[][] rows) {
        return Arrays.stream(rows).map(row -> new double[row.length]).toArray(double[][]::new);
    }

    /** Writes every layer's output, and returns the last: the probability of each class. */
    double[] forward(double[] features, double[][] outputs) {
        double[] values = features;
        for (int layer = 0; layer < weights.length; layer++) {
            double[] sums = outputs[layer];
            System.arraycopy(biases[layer], 0, sums, 0, sums.length);
            Vectors.addProduct(sums, values, weights[layer]);
            if (layer < weights.length - 1) {
                for (int i = 0; i < sums.length; i++) sums[i] = Math.max(0, sums[i]);
            }
            values = sums;
        }
        for (int c = 0; c < counts.length; c++) {
            if (counts[c] == 0) values[c] = Double.NEGATIVE_INFINITY;
        }
        Vectors.softmax(values);
        return values;
    }

    @Override
    public Predictor predictor() {
        double[][] outputs = newOutputs();
        return (features, scores) -> System.arraycopy(forward(features, outputs), 0, scores, 0, counts.length);
    }

    @Override
    public Optional<PlainData> save() {
        PlainData data = PlainData.ofVersion(VERSION).with("biases", biases).with("counts", counts);
        for (int layer = 0; layer < weights.length; layer++) data = data.with("weights" + layer, weights[layer]);
        return Optional.of(data);
    }

    static Network load(PlainData data) {
        Saved saved = new Saved(data.requireVersionAtMost(VERSION));
        double[][] biases = data.table("biases");
        Saved.require("biases", biases.length > 0);
        double[][][] weights = new double[biases.length][][];
        Arrays.setAll(
                weights,
                layer -> saved.matrix(
                        "weights" + layer, layer == 0 ? Saved.ANY : biases[layer - 1].length, biases[layer].length));
        return new Network(weights, biases, saved.row("counts", biases[biases.length - 1].length));
    }
}
