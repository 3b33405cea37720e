package sinew.evaluation.score;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Stream;
import sinew.api.Numbers;
import sinew.evaluation.score.PlayedBlock.Moment;
import sinew.evaluation.score.PlayedBlock.Phase;
import sinew.report.Block;
import sinew.report.Block.Cell;
import sinew.report.chart.Series;
import sinew.report.chart.Timeline;

/** The part of a report that says what the joints did in continuous use. */
record ControlReport(Results results) {
    List<String> findings() {
        return results.strategies().stream()
                .filter(strategy -> !of(strategy).isEmpty())
                .map(strategy -> strategy + ", in continuous use: " + finding(of(strategy)))
                .toList();
    }

    private static String finding(ControlScore score) {
        List<String> parts = new ArrayList<>();
        if (!score.gestures().isEmpty()) {
            parts.add(ControlMetric.CLEAN.cell(score).text() + " % of "
                    + Numbers.count(score.gestures().size(), "gesture") + " were clean");
        }
        Stream.of(Phase.values())
                .filter(phase -> score.strayShare(phase).isPresent())
                .max(Comparator.comparingDouble(phase -> score.strayShare(phase).orElseThrow()))
                .ifPresent(phase -> parts.add("the largest share of stray travel, "
                        + share(score, phase).text() + " %, fell in the " + phase));
        if (score.moving().isPresent()) {
            parts.add("something moved for " + ControlMetric.MOVING.cell(score).text() + " % of the idle time");
        }
        return (parts.isEmpty() ? "nothing moved" : String.join("; ", parts)) + ".";
    }

    List<Block> blocks() {
        List<Block> blocks = new ArrayList<>(List.of(new Block.Heading("Continuous use"), summary(), phases()));
        if (!results.control().gestures().isEmpty()) blocks.add(byGesture());
        if (results.subjects().size() > 1) blocks.add(bySubject());
        if (!results.control().idle().isEmpty()) blocks.add(byIdleFile());
        if (!results.control().gestures().isEmpty()) {
            blocks.add(new Block.Heading("Cue, decision and joint over time"));
            blocks.add(new Block.Paragraph("Blue is the cued gesture, orange is any other, and rest is blank."
                    + " The lines add up the travel of the joints, as if they had no end stops."));
            results.strategies().forEach(strategy -> blocks.addAll(examples(strategy)));
        }
        return blocks;
    }

    private Block summary() {
        return table(
                "continuous",
                "A gesture is obeyed if its motion travelled a full range, or 0.2 for a cue under 2.5 s. It is clean if"
                        + " other motions also travelled less than 0.2. Start and stop are medians, from the cue's edges.",
                "figure",
                ControlMetric.shownFor(results.control()),
                metric -> metric.heading,
                (metric, strategy) -> metric.cell(of(strategy)));
    }

    private Block phases() {
        return table(
                "strayByPhase",
                "Where the strays fall, in percent of their travel. The onset is the cue's first second, and the hold is"
                        + " what remains of it. The release is up to 2.4 s after it, and rest is all other time. In a file that is one gesture from end to end, the release counts as hold.",
                "phase",
                List.of(Phase.values()),
                Phase::toString,
                (phase, strategy) -> share(of(strategy), phase));
    }

    private static Cell share(ControlScore score, Phase phase) {
        return Cell.of(100 * score.strayShare(phase).orElse(Double.NaN), 0);
    }

    private Block byGesture() {
        List<String> cues = results.control().gestures().stream()
                .map(PlayedBlock::cue)
                .distinct()
                .toList();
        return table(
                "cleanByGesture",
                "Clean gestures of each kind, in percent.",
                "gesture",
                cues,
                cue -> cue,
                (cue, strategy) -> {
                    List<PlayedBlock> own = of(strategy).gestures().stream()
                            .filter(block -> block.cue().equals(cue))
                            .toList();
                    return ControlMetric.CLEAN.cell(new ControlScore(own, List.of()));
                });
    }

    private Block bySubject() {
        return table(
                "cleanBySubject",
                "Clean gestures of each subject, in percent.",
                "subject",
                results.subjects(),
                subject -> subject,
                (subject, strategy) -> ControlMetric.CLEAN.cell(
                        results.ofSubject(subject).ofStrategy(strategy).control()));
    }

    private Block byIdleFile() {
        List<String> names = results.control().idle().stream()
                .map(idle -> lastName(idle.file()))
                .distinct()
                .toList();
        String caption = "The time in which something moved, in percent of the idle recordings of each name.";
        return table("movingByFile", caption, "recording", names, name -> name, (name, strategy) -> {
            List<ControlScore.Idle> own = of(strategy).idle().stream()
                    .filter(idle -> lastName(idle.file()).equals(name))
                    .toList();
            return ControlMetric.MOVING.cell(new ControlScore(List.of(), own));
        });
    }

    private static String lastName(String file) {
        return file.substring(file.lastIndexOf('/') + 1);
    }

    /** A row for each item, and a column for each strategy. */
    private <T> Block table(
            String id,
            String caption,
            String kind,
            List<T> items,
            Function<T, String> name,
            BiFunction<T, String, Cell> cell) {
        List<String> strategies = results.strategies();
        List<List<Cell>> rows = items.stream()
                .map(item -> Stream.concat(
                                Stream.of(Cell.of(name.apply(item))),
                                strategies.stream().map(strategy -> cell.apply(item, strategy)))
                        .toList())
                .toList();
        return new Block.Table(
                id,
                caption,
                Stream.concat(Stream.of(kind), strategies.stream().map(ResultsTable::heading))
                        .toList(),
                rows);
    }

    private List<Block> examples(String strategy) {
        List<PlayedBlock> ranked = of(strategy).gestures().stream()
                .sorted(Comparator.comparingDouble(PlayedBlock::stray))
                .toList();
        if (ranked.isEmpty()) return List.of();
        return List.of(
                example(strategy, "Median", "the median", ranked.get((ranked.size() - 1) / 2)),
                example(strategy, "Worst", "the most", ranked.get(ranked.size() - 1)));
    }

    private static Block example(String strategy, String id, String rank, PlayedBlock block) {
        String caption = "The gesture with " + rank + " stray travel under " + strategy + ", "
                + Numbers.decimals(block.stray(), 2) + " ranges: " + block.cue() + ", cued "
                + Numbers.decimals(block.cued().from(), 1) + " s into " + block.file() + ".";
        return new Block.Figure(strategy + id + "Gesture", caption, timeline(block));
    }

    private static Timeline timeline(PlayedBlock block) {
        double zero = block.cued().from();
        List<Moment> moments = block.moments();
        double[] times = moments.stream().mapToDouble(one -> one.time() - zero).toArray();
        Function<Moment, String> cue =
                one -> one.time() > zero && one.time() <= block.cued().to() ? block.cue() : "";
        Map<String, double[]> travel = new LinkedHashMap<>(Map.of(block.cue(), new double[times.length]));
        for (int i = 0; i < times.length; i++) {
            Moment moment = moments.get(i);
            if (moment.travel() == 0) continue;
            String motion = moment.acted().isEmpty() ? "no label" : moment.acted();
            double[] sums = travel.computeIfAbsent(motion, any -> new double[times.length]);
            for (int later = i; later < sums.length; later++) sums[later] += moment.travel();
        }
        return new Timeline(
                block.cue(),
                times,
                List.of(
                        new Timeline.Lane("cue", moments.stream().map(cue).toList()),
                        new Timeline.Lane(
                                "decision",
                                moments.stream().map(Moment::decided).toList()),
                        new Timeline.Lane(
                                "acted", moments.stream().map(Moment::acted).toList())),
                travel.entrySet().stream()
                        .map(motion -> Series.of(motion.getKey(), times, motion.getValue()))
                        .toList());
    }

    private ControlScore of(String strategy) {
        return results.ofStrategy(strategy).control();
    }
}
