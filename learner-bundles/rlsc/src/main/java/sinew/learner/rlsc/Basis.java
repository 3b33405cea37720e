package sinew.learner.rlsc;

import java.util.Arrays;
import sinew.api.PlainData;
import sinew.learner.common.RandomMap;
import sinew.learner.common.Saved;
import sinew.numerics.RandomFeatures;

/** The terms that a least-squares model is linear in. */
sealed interface Basis {
    /** The number of features that go in. */
    int width();

    /** The number of terms that come out. */
    int size();

    /** Writes the terms of a row, without allocating. */
    void expand(double[] features, double[] terms);

    PlainData addTo(PlainData data);

    /** How strongly the weight of each term is pulled towards zero. */
    default double[] penalties(double lambda) {
        double[] penalties = new double[size()];
        Arrays.fill(penalties, lambda);
        return penalties;
    }

    static Basis load(Saved saved) {
        if (!saved.data().tables().containsKey("phases")) {
            return new Linear(saved.count("width"), saved.data().number("intercept") != 0);
        }
        return new Fourier(RandomMap.load(saved));
    }

    /** The features as they are, followed by a constant that is not penalised if there is an intercept. */
    record Linear(int width, boolean intercept) implements Basis {
        @Override
        public int size() {
            return intercept ? width + 1 : width;
        }

        @Override
        public void expand(double[] features, double[] terms) {
            System.arraycopy(features, 0, terms, 0, width);
            if (intercept) terms[width] = 1;
        }

        @Override
        public double[] penalties(double lambda) {
            double[] penalties = Basis.super.penalties(lambda);
            if (intercept) penalties[width] = 0;
            return penalties;
        }

        @Override
        public PlainData addTo(PlainData data) {
            return data.with("width", width).with("intercept", intercept ? 1 : 0);
        }
    }

    /** Random features, in which a linear model approaches one with a Gaussian kernel. */
    record Fourier(RandomFeatures map) implements Basis {
        @Override
        public int width() {
            return map.frequencies().length;
        }

        @Override
        public int size() {
            return map.size();
        }

        @Override
        public void expand(double[] features, double[] terms) {
            map.map(features, terms);
        }

        @Override
        public PlainData addTo(PlainData data) {
            return RandomMap.addTo(data, map);
        }
    }
}
