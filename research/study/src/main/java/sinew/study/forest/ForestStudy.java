package sinew.study.forest;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import sinew.api.Numbers;
import sinew.core.plugin.Catalog;
import sinew.dataset.Datasets;
import sinew.evaluation.SessionData;
import sinew.evaluation.Subject;
import sinew.study.Study;
import sinew.study.common.Measurement;
import sinew.study.common.Measurements;
import sinew.study.common.RecordedStudy;
import sinew.study.common.Rounds;
import sinew.study.common.Sampling;
import sinew.study.common.StudyContext;
import sinew.study.common.StudyWarnings;
import sinew.study.common.Writeup;

@Component(service = Study.class, property = Study.NAME + "forest")
@Command(
        name = "forest",
        sortOptions = false,
        description = "Forests transferred between sessions and subjects, beside target only.")
public final class ForestStudy extends RecordedStudy {
    static final String SESSIONS = "between sessions";
    static final String SUBJECTS = "between subjects";
    static final String ALONE = "without a source";

    private static final int PAPER_SOURCES = 9;
    private static final int PAPER_ROUNDS = 6;

    @Option(names = "--pairs", paramLabel = "N", description = "Target sessions for each subject (default 3).")
    private int pairs = 3;

    @Option(
            names = "--sources",
            paramLabel = "N",
            description = "The most sessions or subjects in a source (default 9).")
    private int sources = PAPER_SOURCES;

    @Activate
    public ForestStudy(@Reference Catalog catalog, @Reference Datasets datasets) {
        super(catalog, datasets);
    }

    @Override
    protected Writeup run(StudyContext context) throws InterruptedException {
        within("--pairs", pairs, 1, 10_000);
        within("--sources", sources, 1, 10_000);
        Map<String, SessionData> donors = donors(context);
        List<Measurement> measured = new ArrayList<>();
        context.forEachSubject(subject -> {
            List<SessionData> others = Sampling.first(
                    donors.entrySet().stream()
                            .filter(donor -> !donor.getKey().equals(subject.name()))
                            .map(Map.Entry::getValue)
                            .toList(),
                    sources);
            List<Transfers> jobs = jobs(context, subject, others);
            prepare(context, subject, jobs);
            List<Transfers.Piece> pieces = new ArrayList<>();
            context.workers()
                    .map("sources of subject " + subject.name(), jobs, Transfers::prepare)
                    .forEach(pieces::addAll);
            measured.addAll(
                    context.workers().map("transfers to subject " + subject.name(), pieces, Transfers.Piece::run));
        });
        return new ForestWriteup(new Measurements(measured)).write();
    }

    /** The first session of each subject who serves as a source: one more than a source holds, for their own turn. */
    private Map<String, SessionData> donors(StudyContext context) throws InterruptedException {
        List<String> all = context.subjects();
        Map<String, SessionData> donors = new LinkedHashMap<>();
        if (all.size() == 1) {
            context.notes().scaledDown("with one subject there is no transfer between subjects");
            return donors;
        }
        if (all.size() > sources + 1) {
            context.notes()
                    .sampled("a source has " + sources
                            + " of the other subjects, drawn by --seed; --sources N takes more");
        }
        for (String name : Sampling.first(Sampling.shuffled(all, context.random("sources")), sources + 1)) {
            donors.put(name, context.firstSessionOf(name));
        }
        return donors;
    }

    private List<Transfers> jobs(StudyContext context, Subject subject, List<SessionData> others) {
        List<SessionData> sessions = subject.sessions();
        List<Transfers> jobs = new ArrayList<>();
        for (int index : targets(context, subject)) {
            SessionData target = sessions.get(index);
            tellRounds(target, context.notes());
            List<SessionData> earlier = sessions.subList(Math.max(0, index - sources), index);
            if (!earlier.isEmpty()) jobs.add(new Transfers(context, SESSIONS, subject.name(), earlier, target));
            if (!others.isEmpty()) jobs.add(new Transfers(context, SUBJECTS, subject.name(), others, target));
        }
        if (jobs.isEmpty()) jobs.add(new Transfers(context, ALONE, subject.name(), List.of(), sessions.get(0)));
        return jobs;
    }

    /** The last session, as in the paper, and a sample of the others that have one before them. */
    private List<Integer> targets(StudyContext context, Subject subject) {
        int last = subject.sessions().size() - 1;
        if (last == 0) {
            context.notes().scaledDown("with one session there is no transfer between sessions");
            return List.of(0);
        }
        if (last < PAPER_SOURCES) {
            context.notes()
                    .scaledDown("a source has at most " + Numbers.count(last, "earlier session")
                            + ", where the paper has 9");
        }
        if (last > pairs) {
            context.notes()
                    .sampled("of " + last + " later sessions, the last is the target"
                            + (pairs > 1 ? ", and " + (pairs - 1) + " more drawn by --seed" : "")
                            + "; --pairs N takes more");
        }
        List<Integer> drawn =
                Sampling.first(Sampling.shuffled(Sampling.upTo(last - 1), context.random(subject.name())), pairs - 1);
        return Stream.concat(drawn.stream().sorted(), Stream.of(last)).toList();
    }

    private static void tellRounds(SessionData target, StudyWarnings notes) {
        int rounds = Rounds.count(target);
        if (rounds >= PAPER_ROUNDS) return;
        notes.scaledDown("of a target's " + rounds + " repetitions, training gets up to "
                + Rounds.count(Transfers.pool(target)) + " and the test " + Rounds.count(Transfers.test(target))
                + ", where the paper has at least 4 and 2");
    }

    private static void prepare(StudyContext context, Subject subject, List<Transfers> jobs)
            throws InterruptedException {
        List<SessionData> targets =
                jobs.stream().map(Transfers::target).distinct().toList();
        List<SessionData> learnt = Stream.concat(
                        jobs.stream().flatMap(job -> job.source().stream()),
                        targets.stream().map(Transfers::pool))
                .distinct()
                .toList();
        context.scorer()
                .prepare(
                        "features of subject " + subject.name(),
                        learnt,
                        targets.stream().map(Transfers::test).toList(),
                        context.workers());
    }
}
