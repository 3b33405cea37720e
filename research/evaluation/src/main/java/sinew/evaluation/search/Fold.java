package sinew.evaluation.search;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import sinew.api.BadInputException;
import sinew.dataset.Segment;
import sinew.evaluation.SessionData;

/** What one round of cross-validation learns from, and what it holds out. */
record Fold(List<SessionData> learnt, List<Segment> heldOut) {
    private static final int MOST = 10;

    /** Deals each label's repetitions out in turn. None is ever cut, and every fold has every label. */
    static List<Fold> byRepetition(List<SessionData> sessions) {
        List<Segment> segments = sessions.stream()
                .flatMap(session -> session.segments().stream())
                .toList();
        Map<String, Map<List<String>, Integer>> ranks = new TreeMap<>();
        Map<Segment, Integer> rank = new HashMap<>();
        for (Segment segment : segments) {
            Map<List<String>, Integer> known = ranks.computeIfAbsent(segment.label(), label -> new HashMap<>());
            List<String> repetition = List.of(segment.subject(), segment.session(), segment.number());
            rank.put(segment, known.computeIfAbsent(repetition, first -> known.size()));
        }
        ranks.forEach((label, known) -> {
            if (known.size() > 1) return;
            throw new BadInputException("a search leaves whole repetitions out, so it needs at least two of each label;"
                    + " there is only one" + (label.isEmpty() ? "" : " of '" + label + "'"));
        });
        int count = ranks.values().stream().mapToInt(Map::size).reduce(MOST, Math::min);
        ToIntFunction<Segment> foldOf = segment -> rank.getOrDefault(segment, 0) % count;
        return IntStream.range(0, count)
                .mapToObj(fold -> new Fold(
                        sessions.stream()
                                .map(session -> session.where(segment -> foldOf.applyAsInt(segment) != fold))
                                .toList(),
                        segments.stream()
                                .filter(segment -> foldOf.applyAsInt(segment) == fold)
                                .toList()))
                .toList();
    }
}
