package sinew.study.experiment;

import static java.util.stream.Collectors.counting;
import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.joining;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import sinew.api.Numbers;
import sinew.assessment.Assessments;
import sinew.assessment.Participation;
import sinew.assessment.StoredParticipant;
import sinew.report.Block;
import sinew.report.Block.Cell;
import sinew.report.Comparisons;
import sinew.report.Report;
import sinew.report.chart.Axis;
import sinew.report.chart.Json;
import sinew.report.chart.LineChart;
import sinew.report.stats.Scores;
import sinew.study.experiment.Selection.Group;
import sinew.study.experiment.TestResults.Round;

/** The report of an experiment: for each test and form its means, learning curves and paired tests. */
final class ExperimentWriteup {
    private static final int MOST_WITH_OWN_FIGURE = 4;

    private final List<StoredParticipant> participants;
    private final Participation first;
    private final List<String> notes;
    private final List<String> findings = new ArrayList<>();
    private final List<Block> blocks = new ArrayList<>();
    private final List<Block> appendix = new ArrayList<>();
    private final JsonObject summary = new JsonObject();
    private final JsonArray tests = new JsonArray();

    private ExperimentWriteup(List<StoredParticipant> participants, List<String> notes) {
        this.participants = participants;
        this.notes = new ArrayList<>(notes);
        first = participants.get(0).participation();
    }

    /** @param notes what is known already of participants who are left out */
    static Report write(List<StoredParticipant> participants, List<String> notes, JsonObject provenance) {
        return new ExperimentWriteup(participants, notes).write(provenance);
    }

    private Report write(JsonObject provenance) {
        if (first.simulated()) {
            findings.add("The participants are simulated: these figures describe a model of a person, not people.");
        }
        noteDepartures();
        List<Group> groups = Selection.groups(participants, first.conditions(), notes::add);
        groups.forEach(group -> add(group, groups));
        if (groups.isEmpty()) findings.add("Nobody has finished a test or a form under every condition yet.");
        blocks.addAll(List.of(new Block.Heading("Participants"), participantsTable()));
        blocks.addAll(appendix);

        JsonObject numbers = new JsonObject();
        numbers.addProperty("study", "experiment");
        numbers.addProperty("experiment", first.experiment());
        numbers.addProperty("simulated", first.simulated());
        numbers.add("summary", summary);
        numbers.add("tests", tests);
        return new Report("The experiment " + first.experiment(), findings, notes, blocks, numbers, provenance);
    }

    private void noteDepartures() {
        List<Participation> all =
                participants.stream().map(StoredParticipant::participation).toList();
        if (all.stream().map(Participation::digest).distinct().count() > 1) {
            notes.add("The protocol's steps or conditions were not the same for every participant.");
        }
        Map<String, Long> beginners =
                all.stream().collect(groupingBy(one -> one.order().get(0), counting()));
        List<Long> counts = first.conditions().stream()
                .map(condition -> beginners.getOrDefault(condition, 0L))
                .toList();
        if (counts.stream().distinct().count() > 1) {
            notes.add("The conditions did not come first equally often, so practice and fatigue may favour one.");
        }
    }

    /** What the rounds say of themselves, such as that one condition had wider tolerances. */
    private void passOnNotes(String title, TestResults rounds) {
        Map<List<String>, Integer> counts = new LinkedHashMap<>();
        for (Round round : rounds.all()) {
            if (!(round.result().get("notes") instanceof JsonArray said)) continue;
            said.forEach(note -> counts.merge(List.of(round.condition(), note.getAsString()), 1, Integer::sum));
        }
        counts.forEach((note, count) ->
                notes.add(title + ", " + Numbers.count(count, "round") + " under " + note.get(0) + ": " + note.get(1)));
    }

    private void add(Group group, List<Group> all) {
        List<Group> alike =
                all.stream().filter(other -> other.test().equals(group.test())).toList();
        int index = alike.indexOf(group);
        String id = group.test() + (index == 0 ? "" : "-" + (index + 1));
        String title = Assessments.nameOf(group.test()) + distinction(group, alike);
        TestResults rounds = group.rounds();
        List<Measure> measures = Assessments.scoresOf(group.test()).stream()
                .map(Measure::of)
                .filter(measure -> !rounds.scores(measure).all().isEmpty())
                .toList();
        if (measures.isEmpty()) return;
        passOnNotes(title, rounds);
        summary.add(id, rounds.summary(measures));

        int count = rounds.distinct(Round::participant).size();
        String caption = (count > 1 ? "Means and standard deviations" : "Means") + " of "
                + Numbers.count(count, "participant") + ".";
        blocks.addAll(List.of(new Block.Heading(title), rounds.means(id, caption, "Condition", measures)));
        if (!rounds.joints().isEmpty()) blocks.add(rounds.meansOfJoints(id + ".joints", "Condition"));
        addFigures(id, rounds, measures);
        addTests(id, title, rounds, measures);
        appendix.add(rounds.ofEachParticipant(
                id + ".participants",
                title + ": the mean of each block, with the standard deviation if it has several rounds.",
                measures));
    }

    /** The settings in which the rounds of one test differ. */
    private static String distinction(Group group, List<Group> alike) {
        return group.settings().entrySet().stream()
                .filter(setting -> alike.stream()
                        .anyMatch(other ->
                                !setting.getValue().equals(other.settings().get(setting.getKey()))))
                .map(setting ->
                        ", " + setting.getKey() + " " + setting.getValue().getAsString())
                .collect(joining());
    }

    private void addFigures(String id, TestResults rounds, List<Measure> measures) {
        Measure main = measures.get(0);
        List<String> names = rounds.distinct(Round::participant);
        blocks.add(new Block.Figure(
                id + ".participants",
                main.title() + " of each participant.",
                new LineChart(
                        Axis.of("Participant", names),
                        main.quantity().axis(),
                        "",
                        byParticipant(rounds.scores(main)).curves(names),
                        LineChart.Look.POINTS)));
        if (rounds.distinct(Round::place).size() < 2) return;
        String unit = rounds.distinct(Round::block).size() > 1 ? "Block" : "Round";
        Axis across = rounds.axis(unit);
        for (Measure measure : measures) {
            blocks.add(rounds.views(measure)
                    .curves(id + "." + measure.key(), "in each " + unit.toLowerCase(Locale.ROOT) + ".", across));
        }
        if (rounds.joints().isEmpty()) return;
        if (names.size() > 1) blocks.add(rounds.errorOfJoints(id + ".joints", "over all participants", across));
        for (String name : names.size() <= MOST_WITH_OWN_FIGURE ? names : List.<String>of()) {
            appendix.add(rounds.where(round -> round.participant().equals(name))
                    .errorOfJoints(id + ".joints." + name, "of " + name, across));
        }
    }

    private static Scores byParticipant(Scores scores) {
        return new Scores(scores.all().stream()
                .map(one -> new Scores.Point(one.subject(), one.session(), one.method(), one.subject(), one.value()))
                .toList());
    }

    private void addTests(String id, String title, TestResults rounds, List<Measure> measures) {
        boolean explained = false;
        for (Measure measure : measures) {
            Comparisons comparisons = rounds.comparisons(measure);
            List<Comparisons.Pair> pairs = comparisons.everyPair();
            if (pairs.isEmpty()) continue;
            if (!explained) {
                String lead = title + ", " + measure.quantity().name().toLowerCase(Locale.ROOT) + ": ";
                findings.add(
                        lead + (pairs.size() == 1 ? comparisons.sentence(pairs.get(0)) : comparisons.anovaSentence()));
                blocks.add(new Block.Paragraph(comparisons.explanation()
                        + " A session here is a block. No p is corrected for the number of scores."));
            }
            explained = true;
            blocks.add(comparisons.table(id + "." + measure.key(), pairs, "between the conditions"));
            comparisons.tests(pairs).forEach(test -> tests.add(toJson(id, measure, test)));
        }
    }

    private static JsonObject toJson(String id, Measure measure, Comparisons.Corrected test) {
        JsonObject json = new JsonObject();
        json.addProperty("test", id);
        json.addProperty("score", measure.key());
        json.addProperty("a", test.pair().baseline());
        json.addProperty("b", test.pair().method());
        json.addProperty("n", test.test().pairs());
        json.add("difference", Json.number(test.test().mean() / measure.factor()));
        json.add("p", Json.number(test.p()));
        json.add("rankP", Json.number(test.rankP()));
        json.add("effect", Json.number(test.test().effect()));
        return json;
    }

    private Block participantsTable() {
        List<List<Cell>> rows = new ArrayList<>();
        for (StoredParticipant one : participants) {
            Participation theirs = one.participation();
            rows.add(List.of(
                    Cell.of(one.id()),
                    Cell.of(theirs.number()),
                    Cell.of(String.join(", ", theirs.order())),
                    Cell.of(theirs.over() + " of " + theirs.planned()),
                    count(theirs, Participation.State.SKIPPED),
                    count(theirs, Participation.State.DECLINED)));
        }
        return new Block.Table(
                "participants",
                "Who took part, and how far they have come. Declined steps are optional calibrations.",
                List.of("Participant", "Number", "Order", "Steps", "Skipped", "Declined"),
                rows);
    }

    private static Cell count(Participation participation, Participation.State state) {
        return Cell.of(participation.steps().stream()
                .filter(step -> step.state() == state)
                .count());
    }
}
