package sinew.study.crosssession;

import java.util.ArrayList;
import java.util.List;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import sinew.core.plugin.Catalog;
import sinew.dataset.Datasets;
import sinew.evaluation.Subject;
import sinew.report.Block;
import sinew.study.Study;
import sinew.study.common.DriftPlots;
import sinew.study.common.RecordedStudy;
import sinew.study.common.Sampling;
import sinew.study.common.StudyContext;
import sinew.study.common.Writeup;

@Component(service = Study.class, property = Study.NAME + "cross-session")
@Command(
        name = "cross-session",
        sortOptions = false,
        description = "How much calibration and training a new session needs.")
public final class CrossSessionStudy extends RecordedStudy {
    @Option(names = "--span", paramLabel = "N", description = "Use each subject's first N sessions (default 7).")
    private int span = Plan.PAPER_SESSIONS;

    @Activate
    public CrossSessionStudy(@Reference Catalog catalog, @Reference Datasets datasets) {
        super(catalog, datasets);
    }

    @Override
    protected Writeup run(StudyContext context) throws InterruptedException {
        within("--span", span, 1, 10_000);
        context.limitTrainingWindows();
        List<CrossSessionRun.Outcome> outcomes = new ArrayList<>();
        List<Block> figures = new ArrayList<>();
        context.forEachSubject(subject -> {
            if (subject.sessions().size() > span) {
                context.notes()
                        .sampled("the study takes the first " + span + " of "
                                + subject.sessions().size() + " sessions, and the paper has 7; --span N uses more");
            }
            Plan plan = Plan.of(Sampling.first(subject.sessions(), span));
            plan.tellDepartures(context.notes());
            outcomes.add(new CrossSessionRun(context, subject.name(), plan).run());
            if (figures.isEmpty()) {
                DriftPlots drift = new DriftPlots(context, new Subject(subject.name(), plan.sessions()));
                figures.addAll(List.of(drift.densityByRepetition(), drift.densityBySession()));
                figures.addAll(drift.pca());
            }
        });
        return new CrossSessionWriteup(outcomes).write(figures);
    }
}
