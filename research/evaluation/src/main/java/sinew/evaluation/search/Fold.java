package sinew.evaluation.search;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import sinew.api.BadInputException;
import sinew.dataset.Trial;
import sinew.evaluation.Session;

/** What one round of cross-validation learns from, and what it holds out. */
record Fold(List<Session> learnt, List<Trial> heldOut) {
    private static final int MOST = 10;

    /** Deals each label's repetitions out in turn. None is ever cut, and every fold has every label. */
    static List<Fold> byRepetition(List<Session> sessions) {
        List<Trial> trials =
                sessions.stream().flatMap(session -> session.trials().stream()).toList();
        Map<String, Map<List<String>, Integer>> ranks = new TreeMap<>();
        Map<Trial, Integer> rank = new HashMap<>();
        for (Trial trial : trials) {
            Map<List<String>, Integer> known = ranks.computeIfAbsent(trial.label(), label -> new HashMap<>());
            List<String> repetition = List.of(trial.subject(), trial.session(), trial.number());
            rank.put(trial, known.computeIfAbsent(repetition, first -> known.size()));
        }
        ranks.forEach((label, known) -> {
            if (known.size() > 1) return;
            throw new BadInputException("a search leaves whole repetitions out, so it needs at least two of each label;"
                    + " there is only one" + (label.isEmpty() ? "" : " of '" + label + "'"));
        });
        int count = ranks.values().stream().mapToInt(Map::size).reduce(MOST, Math::min);
        ToIntFunction<Trial> foldOf = trial -> rank.getOrDefault(trial, 0) % count;
        return IntStream.range(0, count)
                .mapToObj(fold -> new Fold(
                        sessions.stream()
                                .map(session -> session.where(trial -> foldOf.applyAsInt(trial) != fold))
                                .toList(),
                        trials.stream()
                                .filter(trial -> foldOf.applyAsInt(trial) == fold)
                                .toList()))
                .toList();
    }
}
