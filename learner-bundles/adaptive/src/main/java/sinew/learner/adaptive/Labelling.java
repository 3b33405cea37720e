package sinew.learner.adaptive;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * Labels a session's contractions jointly, by beam search. Two that are far apart cannot be the same class, and a class
 * that has not been seen stays wide, but no class has to turn up.
 */
final class Labelling {
    /** A hypothesis whose log-likelihood is this far behind is dropped. */
    private static final double HOPELESS = 15;

    private static final int WIDTH = 16;

    /** The densities are rough, so their odds are softened. */
    private static final double TEMPER = 0.5;

    private final List<Contraction> contractions;
    private final double[] noise;
    private final StudentDensity unknown;
    private final double unknownCost;
    private final int classes;
    private final Group[] unseen;

    /** A class with some contractions given to it. Hypotheses share groups, and so the work of scoring them. */
    private static final class Group {
        final MeanEstimate belief;
        final StudentDensity density;
        int scoredFor = -1;
        double score;

        Group(MeanEstimate belief, double[] noise) {
            this.belief = belief;
            density = belief.expecting(noise);
        }
    }

    private record Hypothesis(Group[] groups, int[] labels, double score) {}

    private record Branch(Hypothesis parent, int label, double score) {}

    private Labelling(
            List<Contraction> contractions,
            List<MeanEstimate> priors,
            double[] noise,
            StudentDensity unknown,
            double unknownCost) {
        this.contractions = contractions;
        this.noise = noise;
        this.unknown = unknown;
        this.unknownCost = unknownCost;
        classes = priors.size();
        unseen = priors.stream().map(prior -> new Group(prior, noise)).toArray(Group[]::new);
    }

    /**
     * What the search found.
     *
     * @param shares for each contraction the probability of each class, and last of being none of them
     * @param score the log-likelihood of the unlabelled contractions under the best labelling
     */
    record Result(double[][] shares, double score) {}

    /** The cost is the log-odds against a contraction being none of the classes. */
    static Result of(
            List<Contraction> contractions,
            List<MeanEstimate> priors,
            double[] noise,
            StudentDensity unknown,
            double unknownCost) {
        return new Labelling(contractions, priors, noise, unknown, unknownCost).search();
    }

    private Result search() {
        List<Hypothesis> beam = List.of(new Hypothesis(unseen, new int[contractions.size()], 0));
        for (int next : clearestFirst()) beam = extend(beam, next);
        double best = beam.get(0).score();
        double[] weights = beam.stream()
                .mapToDouble(hypothesis -> StrictMath.exp(TEMPER * (hypothesis.score() - best)))
                .toArray();
        double total = Arrays.stream(weights).sum();
        double[][] shares = new double[contractions.size()][classes + 1];
        for (int h = 0; h < weights.length; h++) {
            int[] labels = beam.get(h).labels();
            for (int c = 0; c < labels.length; c++) shares[c][labels[c]] += weights[h] / total;
        }
        return new Result(shares, best);
    }

    /** Doubtful contractions come last, when most is known and the beam has room for them. */
    private List<Integer> clearestFirst() {
        double[] margins = contractions.stream().mapToDouble(this::margin).toArray();
        return IntStream.range(0, margins.length)
                .boxed()
                .sorted(Comparator.comparingDouble(c -> -margins[c]))
                .toList();
    }

    private double margin(Contraction contraction) {
        if (contraction.labelled()) return Double.MAX_VALUE;
        double[] scores = new double[classes + 1];
        Arrays.setAll(scores, k -> k < classes ? unseen[k].density.logDensity(contraction.point()) : none(contraction));
        Arrays.sort(scores);
        return scores[classes] - scores[classes - 1];
    }

    private double none(Contraction contraction) {
        return unknown.logDensity(contraction.point()) - unknownCost;
    }

    private List<Hypothesis> extend(List<Hypothesis> beam, int next) {
        Contraction contraction = contractions.get(next);
        List<Branch> branches = new ArrayList<>();
        double none = none(contraction);
        double floor = beam.get(0).score() + none - HOPELESS;
        for (Hypothesis parent : beam) {
            if (contraction.labelled()) {
                branches.add(new Branch(parent, contraction.label(), parent.score()));
                continue;
            }
            branches.add(new Branch(parent, classes, parent.score() + none));
            for (int k = 0; k < classes; k++) {
                double score = parent.score() + score(parent.groups()[k], next);
                if (score > floor) branches.add(new Branch(parent, k, score));
            }
        }
        branches.sort(Comparator.comparingDouble(branch -> -branch.score()));
        Map<Group, Group> grown = new HashMap<>();
        List<Hypothesis> extended = new ArrayList<>();
        for (Branch branch : branches.subList(0, Math.min(WIDTH, branches.size()))) {
            if (branch.score() < branches.get(0).score() - HOPELESS) break;
            Group[] groups = branch.parent().groups().clone();
            int[] labels = branch.parent().labels().clone();
            labels[next] = branch.label();
            if (branch.label() < classes) {
                groups[branch.label()] = grown.computeIfAbsent(
                        groups[branch.label()],
                        group -> new Group(group.belief.after(contraction.point(), 1, noise), noise));
            }
            extended.add(new Hypothesis(groups, labels, branch.score()));
        }
        return extended;
    }

    private double score(Group group, int contraction) {
        if (group.scoredFor != contraction) {
            group.scoredFor = contraction;
            group.score = group.density.logDensity(contractions.get(contraction).point());
        }
        return group.score;
    }
}
