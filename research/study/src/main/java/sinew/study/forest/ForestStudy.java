package sinew.study.forest;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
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
import sinew.study.common.Measurement.Figures;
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
    private static final int PAPER_SOURCES = 9;
    private static final int PAPER_ROUNDS = 6;

    @Option(names = "--pairs", paramLabel = "N", description = "Target sessions for each subject (default 3).")
    private int pairs = 3;

    @Option(
            names = "--sources",
            paramLabel = "N",
            description = "The most sessions, and the most subjects of each group, in a source (default 9).")
    private int sources = PAPER_SOURCES;

    @Option(
            names = "--group",
            paramLabel = "NAME=LIST",
            description = "A group of subjects, such as intact=1-40. Repeat it to transfer between the groups.")
    private List<String> groupOptions = new ArrayList<>();

    @Activate
    public ForestStudy(@Reference Catalog catalog, @Reference Datasets datasets) {
        super(catalog, datasets);
    }

    @Override
    protected Writeup run(StudyContext context) throws InterruptedException {
        within("--pairs", pairs, 1, 10_000);
        within("--sources", sources, 1, 10_000);
        context.prefer("forest", "prune", "worse");
        Groups groups = Groups.parse(groupOptions, Sampling.shuffled(context.subjects(), context.random("sources")));
        Map<String, SessionData> donors = donors(context, groups);
        List<Measurement> measured = new ArrayList<>();
        context.forEachSubject(
                subject -> measured.addAll(run(context, subject, jobs(context, subject, groups, donors))));
        return new ForestWriteup(new Measurements(measured)).write(groups.parts());
    }

    private static List<Measurement> run(StudyContext context, Subject subject, List<Transfers> jobs)
            throws InterruptedException {
        List<SessionData> targets =
                jobs.stream().map(Transfers::target).distinct().toList();
        prepare(context, subject, jobs, targets);
        List<Map<Integer, Figures>> targetOnly = context.workers()
                .map("targets of subject " + subject.name(), targets, target -> Transfers.targetOnly(context, target));
        List<Transfers.Piece> pieces = new ArrayList<>();
        context.workers()
                .map(
                        "sources of subject " + subject.name(),
                        jobs,
                        job -> job.prepare(targetOnly.get(targets.indexOf(job.target()))))
                .forEach(pieces::addAll);
        return context.workers().map("transfers to subject " + subject.name(), pieces, Transfers.Piece::run);
    }

    /** The first session of each subject who serves as a source. */
    private Map<String, SessionData> donors(StudyContext context, Groups groups) throws InterruptedException {
        Map<String, SessionData> donors = new HashMap<>();
        if (context.subjects().size() == 1) {
            context.notes().scaledDown("with one subject there is no transfer between subjects");
            return donors;
        }
        for (String name : groups.donors(sources)) donors.put(name, context.firstSessionOf(name));
        if (donors.size() < context.subjects().size()) {
            context.notes()
                    .sampled("a source has " + sources + " of the other subjects"
                            + (groupOptions.isEmpty() ? "" : " in a group")
                            + ", drawn by --seed; --sources N takes more");
        }
        return donors;
    }

    private List<Transfers> jobs(
            StudyContext context, Subject subject, Groups groups, Map<String, SessionData> donors) {
        List<SessionData> sessions = subject.sessions();
        List<SessionData> others = sessionsOf(groups.others(subject.name(), sources), donors);
        List<Transfers> jobs = new ArrayList<>();
        for (int index : targets(context, subject)) {
            SessionData target = sessions.get(index);
            tellRounds(target, context.notes());
            List<SessionData> earlier = sessions.subList(Math.max(0, index - sources), index);
            Map<Part, List<SessionData>> bySource = new LinkedHashMap<>();
            if (!earlier.isEmpty()) bySource.put(Part.SESSIONS, earlier);
            groups.sources(subject.name(), sources)
                    .forEach((part, names) -> bySource.put(part, sessionsOf(names, donors)));
            if (!earlier.isEmpty() && !others.isEmpty()) {
                bySource.put(
                        Part.BOTH,
                        Stream.concat(others.stream(), earlier.stream()).toList());
            }
            if (bySource.isEmpty()) bySource.put(Part.ALONE, List.of());
            bySource.forEach(
                    (part, source) -> jobs.add(new Transfers(context, part.name(), subject.name(), source, target)));
        }
        return jobs;
    }

    private static List<SessionData> sessionsOf(List<String> subjects, Map<String, SessionData> donors) {
        return subjects.stream()
                .map(name -> Objects.requireNonNull(donors.get(name)))
                .toList();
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

    private static void prepare(StudyContext context, Subject subject, List<Transfers> jobs, List<SessionData> targets)
            throws InterruptedException {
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
