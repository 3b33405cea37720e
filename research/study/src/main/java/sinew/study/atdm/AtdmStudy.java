package sinew.study.atdm;

import java.util.ArrayList;
import java.util.List;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import picocli.CommandLine.Command;
import sinew.api.Numbers;
import sinew.core.plugin.Catalog;
import sinew.core.plugin.Kind;
import sinew.dataset.Datasets;
import sinew.evaluation.Scorer;
import sinew.report.stats.Scores;
import sinew.study.Study;
import sinew.study.common.Measurement;
import sinew.study.common.Measurements;
import sinew.study.common.RecordedStudy;
import sinew.study.common.Rounds;
import sinew.study.common.StudyContext;
import sinew.study.common.StudyWarnings;
import sinew.study.common.Writeup;

@Component(service = Study.class, property = Study.NAME + "atdm")
@Command(name = "atdm", sortOptions = false, description = "Classes added one by one, beside a refit.")
public final class AtdmStudy extends RecordedStudy {

    private static final int PAPER_TESTS = 30;
    private static final String RIVAL = "hudgins";

    @Activate
    public AtdmStudy(@Reference Catalog catalog, @Reference Datasets datasets) {
        super(catalog, datasets);
    }

    @Override
    protected Writeup run(StudyContext context) throws InterruptedException {
        boolean comparesFeatures = !context.overrides("features") && context.has(Kind.FEATURES, RIVAL);
        List<AtdmRun.Outcome> outcomes = new ArrayList<>();
        List<Measurement> measured = new ArrayList<>();
        List<Scores.Point> times = new ArrayList<>();
        context.forEachSubject(subject -> {
            List<AtdmRun> runs = subject.sessions().stream()
                    .map(session -> AtdmRun.of(context.scorer(), subject.name(), session))
                    .toList();
            runs.forEach(run -> tellDepartures(run, context.notes()));
            outcomes.addAll(context.workers().map("classes of subject " + subject.name(), runs, AtdmRun::run));
            times.addAll(runs.get(0).times());
            if (!comparesFeatures) return;
            Scorer rival = context.scorerWithFeatures(RIVAL);
            context.workers()
                    .map(
                            "features of subject " + subject.name(),
                            runs,
                            run -> List.of(
                                    run.withFeatures(context.scorer(), AtdmWriteup.OWN),
                                    run.withFeatures(rival, AtdmWriteup.RIVAL)))
                    .forEach(measured::addAll);
        });
        outcomes.forEach(outcome -> measured.addAll(outcome.measurements()));
        return new AtdmWriteup(new Measurements(measured)).write(outcomes, new Scores(times));
    }

    private static void tellDepartures(AtdmRun run, StudyWarnings notes) {
        int classes = run.labels().size();
        if (classes == run.start()) {
            notes.scaledDown("with two classes there is none to add");
        } else if (classes < AtdmRun.PAPER_CLASSES) {
            notes.scaledDown(
                    "the classes grow from " + run.start() + " to " + classes + ", where the paper has 4 to 11");
        }
        int tests = Rounds.count(run.test());
        if (tests < PAPER_TESTS) {
            notes.scaledDown("a class is tested on " + Numbers.count(tests, "repetition") + ", where the paper has 30");
        }
    }
}
