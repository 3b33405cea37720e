package sinew.study.delta;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import sinew.core.plugin.Catalog;
import sinew.dataset.Datasets;
import sinew.evaluation.Subject;
import sinew.report.Block;
import sinew.report.stats.Scores;
import sinew.report.stats.Scores.Point;
import sinew.study.Study;
import sinew.study.common.DriftPlots;
import sinew.study.common.RecordedStudy;
import sinew.study.common.StudyContext;
import sinew.study.common.Writeup;

@Component(service = Study.class, property = Study.NAME + "delta")
@Command(name = "delta", sortOptions = false, description = "Batch against incremental learning, over days.")
public final class DeltaStudy extends RecordedStudy {
    private static final int PAPER_DAYS = 6;
    private static final int USUAL_SAMPLE = 2;
    private static final int MOST_ORDERS = 5040;

    @Option(
            names = "--orders",
            paramLabel = "N",
            description = "How many orders of the days (default: all up to 6 days, and 2 beyond).")
    private @Nullable Integer orders;

    @Option(
            names = "--grid",
            paramLabel = "N",
            description = "How many of the paper's 50 values to try for each hyperparameter (default 4).")
    private int fineness = 4;

    @Activate
    public DeltaStudy(@Reference Catalog catalog, @Reference Datasets datasets) {
        super(catalog, datasets);
    }

    @Override
    protected Writeup run(StudyContext context) throws InterruptedException {
        Grid grid = new Grid(within("--grid", fineness, 2, Grid.WHOLE));
        if (orders != null) within("--orders", orders, 1, MOST_ORDERS);
        context.limitTrainingWindows();
        List<ComparedLearner> contenders = ComparedLearner.all(context);

        List<DeltaRun.Result> results = new ArrayList<>();
        List<Block> drift = new ArrayList<>();
        context.forEachSubject(subject -> {
            results.add(new DeltaRun(context, subject, ordersOf(subject, context)).run(contenders, grid));
            if (drift.isEmpty()) drift.addAll(kernelPca(new DriftPlots(context, subject)));
        });
        List<DeltaRun.Outcome> outcomes =
                results.stream().flatMap(result -> result.outcomes().stream()).toList();
        if (fineness < Grid.WHOLE
                && outcomes.stream().anyMatch(one -> !one.tuning().ratings().isEmpty())) {
            context.notes()
                    .sampled(fineness + " values of each hyperparameter were tried; --grid 50 tries all the paper's");
        }
        return new DeltaWriteup(contenders, outcomes)
                .write(drift, joined(results, DeltaRun.Result::sizes), joined(results, DeltaRun.Result::times));
    }

    private static Scores joined(List<DeltaRun.Result> results, Function<DeltaRun.Result, List<Point>> points) {
        return new Scores(results.stream().map(points).flatMap(List::stream).toList());
    }

    private static List<Block> kernelPca(DriftPlots plots) {
        return List.of(
                plots.kernelPca("kernelPca", 0.05, "the paper's for an able-bodied wearer"),
                plots.kernelPca("kernelPcaWide", 0.01, "the paper's for its wearer with a limb difference"));
    }

    private List<List<Integer>> ordersOf(Subject subject, StudyContext context) {
        int days = subject.sessions().size();
        int usual = days <= PAPER_DAYS ? Orders.possible(days) : USUAL_SAMPLE;
        int wanted = orders == null ? usual : orders;
        if (days == 1) {
            context.notes()
                    .scaledDown("with one day there is nothing to update, so the learners are compared within it");
        } else if (days < PAPER_DAYS) {
            context.notes().scaledDown(days + " days, where the paper has " + PAPER_DAYS);
        }
        if (wanted < Orders.possible(days)) {
            context.notes()
                    .sampled("the " + days + " days are run in their recorded order"
                            + (wanted > 1 ? " and " + (wanted - 1) + " more, drawn by --seed" : " only")
                            + "; --orders N runs more");
        }
        return Orders.of(days, wanted, context.random(subject.name()));
    }
}
