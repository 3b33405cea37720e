package sinew.study.delta;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import sinew.study.common.Sampling;

/** Orders of the days, as lists of their indices. The recorded order always comes first. */
final class Orders {
    private Orders() {}

    /** How many there are, up to the largest int. */
    static int possible(int days) {
        return (int) IntStream.rangeClosed(1, days).asDoubleStream().reduce(1, (a, b) -> a * b);
    }

    /** That many different ones, or all. */
    static List<List<Integer>> of(int days, int wanted, Random random) {
        List<Integer> recorded = IntStream.range(0, days).boxed().toList();
        if (wanted >= possible(days)) return permutations(recorded);
        Set<List<Integer>> orders = new LinkedHashSet<>(List.of(recorded));
        while (orders.size() < wanted) orders.add(Sampling.shuffled(recorded, random));
        return List.copyOf(orders);
    }

    private static List<List<Integer>> permutations(List<Integer> days) {
        if (days.size() < 2) return List.of(days);
        List<List<Integer>> all = new ArrayList<>();
        for (int i = 0; i < days.size(); i++) {
            List<Integer> others = new ArrayList<>(days);
            Integer first = others.remove(i);
            for (List<Integer> rest : permutations(others)) {
                List<Integer> order = new ArrayList<>(List.of(first));
                order.addAll(rest);
                all.add(order);
            }
        }
        return all;
    }
}
