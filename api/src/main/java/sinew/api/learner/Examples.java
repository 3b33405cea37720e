package sinew.api.learner;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/**
 * Rows of scaled features with what each should give: a class, or a vector of numbers. The rows of a repetition are
 * adjacent and in the order of time. They overlap, so validation must split by {@link #repetition}, never by row.
 *
 * <p>The arrays are shared, and nobody changes them.
 */
public final class Examples {
    private record Row(double[] features, int label, Phase phase, double[] target, int repetition, int session) {}

    private final List<String> outputs;
    private final boolean continuous;
    private final List<Row> rows;

    private Examples(List<String> outputs, boolean continuous, List<Row> rows) {
        this.outputs = outputs;
        this.continuous = continuous;
        this.rows = rows;
    }

    /** Starts examples of these classes. */
    public static Builder ofClasses(List<String> labels) {
        return new Builder(labels, false);
    }

    /** Starts examples of these continuous targets. */
    public static Builder ofTargets(List<String> names) {
        return new Builder(names, true);
    }

    /** The labels of the classes, or the names of the continuous targets: one for each score of a predictor. */
    public List<String> outputs() {
        return outputs;
    }

    public boolean continuous() {
        return continuous;
    }

    /** The number of rows, at least 1. */
    public int size() {
        return rows.size();
    }

    /** The number of features in a row. */
    public int width() {
        return features(0).length;
    }

    public double[] features(int row) {
        return rows.get(row).features();
    }

    /** The row's class, as an index into {@link #outputs}; -1 if the targets are continuous. */
    public int label(int row) {
        return rows.get(row).label();
    }

    /** The part of its gesture that the row shows. It is always a hold, unless the learner asked for phases. */
    public Phase phase(int row) {
        return rows.get(row).phase();
    }

    /** A value for each output. For classes it is 1 at the row's own and 0 elsewhere. */
    public double[] target(int row) {
        return rows.get(row).target();
    }

    /** Which repetition the row was cut from, counted from 0 within these examples. */
    public int repetition(int row) {
        return rows.get(row).repetition();
    }

    /** Which wearing of the electrodes the row is from, counted from 0 within these examples. */
    public int session(int row) {
        return rows.get(row).session();
    }

    /** Collects examples a repetition at a time. */
    public static final class Builder {
        private final List<String> outputs;
        private final boolean continuous;
        private final List<Row> rows = new ArrayList<>();
        private int repetition;
        private int session;

        private Builder(List<String> outputs, boolean continuous) {
            this.outputs = List.copyOf(outputs);
            this.continuous = continuous;
        }

        /** Adds one repetition of a class. */
        public Builder add(String label, double[]... features) {
            return add(label, Collections.nCopies(features.length, Phase.HOLD), features);
        }

        /** Adds one repetition of a class, with a phase for each row. */
        public Builder add(String label, List<Phase> phases, double[][] features) {
            if (phases.size() != features.length) throw new IllegalArgumentException("each row needs one phase");
            int index = outputs.indexOf(label);
            if (continuous || index < 0) {
                throw new IllegalArgumentException("'" + label + "' is not a class of " + outputs);
            }
            double[] target = new double[outputs.size()];
            target[index] = 1;
            for (int i = 0; i < features.length; i++) {
                rows.add(new Row(features[i], index, phases.get(i), target, repetition, session));
            }
            repetition++;
            return this;
        }

        /** Adds one repetition with a target for each row. */
        public Builder add(double[][] targets, double[][] features) {
            if (!continuous || targets.length != features.length) {
                throw new IllegalArgumentException("each row needs one continuous target");
            }
            for (int i = 0; i < features.length; i++) {
                rows.add(new Row(features[i], -1, Phase.HOLD, targets[i], repetition, session));
            }
            repetition++;
            return this;
        }

        /** What is added from now on belongs to a later session. */
        public Builder nextSession() {
            session++;
            return this;
        }

        public Examples build() {
            if (rows.isEmpty()) throw new IllegalStateException("there are no examples");
            return new Examples(outputs, continuous, List.copyOf(rows));
        }
    }
}
