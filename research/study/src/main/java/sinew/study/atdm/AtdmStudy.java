package sinew.study.atdm;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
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

    private record FeatureSet(String name, Scorer scorer) {}

    @Activate
    public AtdmStudy(@Reference Catalog catalog, @Reference Datasets datasets) {
        super(catalog, datasets);
    }

    @Override
    protected Writeup run(StudyContext context) throws InterruptedException {
        context.prefer("lda", "pooling", "classes");
        List<FeatureSet> sets = featureSets(context);
        List<AtdmRun.Outcome> outcomes = new ArrayList<>();
        List<Measurement> measured = new ArrayList<>();
        List<Scores.Point> times = new ArrayList<>();
        List<Scores.Point> overlaps = new ArrayList<>();
        context.forEachSubject(subject -> {
            List<AtdmRun> runs = subject.sessions().stream()
                    .map(session -> AtdmRun.of(context.scorer(), subject.name(), session))
                    .toList();
            runs.forEach(run -> tellDepartures(run, context.notes()));
            outcomes.addAll(context.workers().map("classes of subject " + subject.name(), runs, AtdmRun::run));
            times.addAll(runs.get(0).times());
            for (FeatureSet set : sets) {
                String title = set.name() + " features of subject " + subject.name();
                measured.addAll(context.workers().map(title, runs, run -> run.withFeatures(set.scorer(), set.name())));
                overlaps.addAll(context.workers().map(title, runs, run -> run.overlap(set.scorer(), set.name())));
            }
        });
        outcomes.forEach(outcome -> measured.addAll(outcome.measurements()));
        return new AtdmWriteup(new Measurements(measured)).write(outcomes, new Scores(times), new Scores(overlaps));
    }

    /** The paper's features and their two rivals, or none if the user chose the features. */
    private static List<FeatureSet> featureSets(StudyContext context) {
        if (context.overrides("features")) return List.of();
        List<FeatureSet> sets = new ArrayList<>(List.of(new FeatureSet(AtdmWriteup.OWN, context.scorer())));
        for (Map.Entry<String, String> rival : List.of(Map.entry("Hudgins", "hudgins"), Map.entry("Wavelet", "mdwt"))) {
            if (context.has(Kind.FEATURES, rival.getValue())) {
                sets.add(new FeatureSet(rival.getKey(), context.scorerWithFeatures(rival.getValue())));
            }
        }
        return sets.size() > 1 ? sets : List.of();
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
