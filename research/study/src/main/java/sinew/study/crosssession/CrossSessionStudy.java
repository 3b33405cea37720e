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
import sinew.study.lab.Drift;
import sinew.study.lab.Lab;
import sinew.study.lab.Picks;
import sinew.study.lab.RecordedStudy;
import sinew.study.lab.Writeup;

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
    protected Writeup run(Lab lab) throws InterruptedException {
        within("--span", span, 1, 10_000);
        lab.limitTrainingWindows();
        List<CrossSessionRun.Outcome> outcomes = new ArrayList<>();
        List<Block> figures = new ArrayList<>();
        lab.forEachSubject(subject -> {
            if (subject.sessions().size() > span) {
                lab.notes()
                        .sampled("the study takes the first " + span + " of "
                                + subject.sessions().size() + " sessions, and the paper has 7; --span N uses more");
            }
            Plan plan = Plan.of(Picks.first(subject.sessions(), span));
            plan.tellDepartures(lab.notes());
            outcomes.add(new CrossSessionRun(lab, subject.name(), plan).run());
            if (figures.isEmpty()) {
                Drift drift = new Drift(lab, new Subject(subject.name(), plan.sessions()));
                figures.addAll(List.of(drift.densityByRepetition(), drift.densityBySession(), drift.pca()));
            }
        });
        return new CrossSessionWriteup(outcomes).write(figures);
    }
}
