package sinew.evaluation.command;

import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import sinew.api.BadInputException;
import sinew.cli.Streams;
import sinew.dataset.Selection;
import sinew.evaluation.CrossSession;
import sinew.evaluation.LeaveOneOut;
import sinew.evaluation.Protocol;
import sinew.evaluation.SegmentSource;
import sinew.evaluation.Strategy;

/** The options of {@code evaluate} that say what is learnt from and what is scored. */
final class ProtocolOptions {
    @Option(names = "--calibrate", paramLabel = "REPS", description = "The repetitions to learn from, such as 1,2.")
    private @Nullable String calibrate;

    @Option(names = "--test", paramLabel = "REPS", description = "The repetitions to score, such as 3-4.")
    private @Nullable String test;

    @Option(
            names = "--strategy",
            paramLabel = "LIST",
            description = "Any of frozen, today, updated, cumulative, self and pooled (default: the first four).")
    private @Nullable List<String> strategies;

    @Option(
            names = "--base",
            paramLabel = "N",
            description = "How many of the first sessions make the base (default 1).")
    private @Nullable Integer base;

    @Option(
            names = "--split",
            paramLabel = "UNIT",
            description = "Leave one out instead: repetition, session or subject.")
    private LeaveOneOut.@Nullable Split split;

    @Option(names = "--seed", paramLabel = "N", description = "Orders the streams of the strategy self (default 1).")
    private long seed = CrossSession.USUAL_SEED;

    long seed() {
        return seed;
    }

    Protocol protocol(SegmentSource source, List<PipelineChoice> choices) {
        Selection learnt = Selection.ofOption("--calibrate", calibrate);
        Selection tested = Selection.ofOption("--test", test);
        boolean anySaved = choices.stream().anyMatch(choice -> choice.saved().isPresent());
        boolean allSaved = choices.stream().allMatch(choice -> choice.saved().isPresent());
        if (split != null) {
            if (strategies != null || base != null) {
                throw new BadInputException("--split takes the place of --strategy and --base: give one or the other");
            }
            if (anySaved)
                throw new BadInputException("--split fits a model for each fold, so it cannot score a --model");
            return new LeaveOneOut(split, learnt, tested);
        }
        List<Strategy> chosen = strategies(source, anySaved, allSaved);
        if (anySaved && chosen.contains(Strategy.POOLED)) {
            throw new BadInputException("the strategy pooled starts from the other subjects, and not from a --model");
        }
        boolean learns = !allSaved || chosen.stream().anyMatch(Strategy::recalibrates);
        if (learns && (calibrate == null || test == null)) {
            throw new BadInputException("say which repetitions to learn from and which to score, such as"
                    + " --calibrate 1,2 --test 3,4, or leave one out with --split");
        }
        int least = allSaved ? 0 : 1;
        if (base != null && base < least)
            throw new BadInputException("--base must be at least " + least + ", not " + base);
        return new CrossSession(learnt, tested, chosen, base == null ? least : base, seed);
    }

    private List<Strategy> strategies(SegmentSource source, boolean anySaved, boolean allSaved) {
        List<String> single = source.subjects().stream()
                .filter(subject -> source.sessions(subject).size() == 1)
                .toList();
        boolean allSingle = single.size() == source.subjects().size();
        if (!allSingle && !allSaved) {
            single.forEach(subject -> Streams.warn(
                    "subject " + subject + " has one session, so its scores are from within that session"));
        }
        if (strategies != null) return Strategy.parseList(String.join(",", strategies));
        if (anySaved) return List.of(Strategy.FROZEN);
        return allSingle ? List.of(Strategy.TODAY) : Strategy.LABELLED;
    }
}
