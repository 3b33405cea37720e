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
            description = "Any of frozen, today, updated, cumulative and self (default: the first four, or today for"
                    + " a single session).")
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

    Protocol protocol(SegmentSource source) {
        Selection learnt = Selection.ofOption("--calibrate", calibrate);
        Selection tested = Selection.ofOption("--test", test);
        if (split != null) {
            if (strategies != null || base != null) {
                throw new BadInputException("--split takes the place of --strategy and --base: give one or the other");
            }
            return new LeaveOneOut(split, learnt, tested);
        }
        if (calibrate == null || test == null) {
            throw new BadInputException("say which repetitions to learn from and which to score, such as"
                    + " --calibrate 1,2 --test 3,4, or leave one out with --split");
        }
        return new CrossSession(learnt, tested, strategies(source), base == null ? 1 : base, seed);
    }

    private List<Strategy> strategies(SegmentSource source) {
        List<String> single = source.subjects().stream()
                .filter(subject -> source.sessions(subject).size() == 1)
                .toList();
        boolean allSingle = single.size() == source.subjects().size();
        if (!allSingle) {
            single.forEach(subject -> Streams.warn(
                    "subject " + subject + " has one session, so its scores are from within that session"));
        }
        if (strategies != null) return Strategy.parseList(String.join(",", strategies));
        return allSingle ? List.of(Strategy.TODAY) : Strategy.LABELLED;
    }
}
