package sinew.study.tac;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import java.util.ArrayList;
import java.util.List;
import sinew.assessment.Score;
import sinew.report.Block;
import sinew.report.Comparisons;
import sinew.report.Report;
import sinew.report.chart.Axis;
import sinew.study.experiment.Measure;
import sinew.study.experiment.TestResults;

/** The report of the simulated TAC study. */
record TacWriteup(Design design, List<Participant.Outcome> outcomes) {
    private static final Measure SUCCESS = Measure.of(new Score("completionRate", "Success rate", Score.SHARE));
    private static final Measure ERROR = Measure.ERROR_RATE;
    private static final Measure PATH = Measure.of(new Score("pathEfficiency", "Path efficiency", Score.SHARE));
    private static final Measure TIME = Measure.of(new Score("timeEfficiency", "Time efficiency", Score.SHARE));
    private static final Measure SECONDS = Measure.of(new Score("completionTime", "Completion time", "s"));
    private static final List<Measure> MEASURES = List.of(SUCCESS, ERROR, PATH, TIME, SECONDS);
    private static final List<String> METHODS = List.of(Design.DIRECT.method(), Design.STEPWISE.method());
    private static final Comparisons.Pair PAIR = new Comparisons.Pair(Design.STEPWISE.method(), Design.DIRECT.method());

    Report write(JsonObject provenance) {
        List<String> findings = new ArrayList<>(
                List.of(
                        "The wearer is simulated: these figures describe the controllers and a model of a person, not people."));
        for (Measure measure : List.of(SUCCESS, ERROR, PATH, TIME)) {
            if (rounds().scores(measure).methods().size() < METHODS.size()) continue;
            findings.add(measure.quantity().name() + ": "
                    + rounds().comparisons(measure).sentence(PAIR));
        }
        return new Report(
                "Direct and stepwise control in the TAC test, with a simulated wearer",
                findings,
                notes(),
                blocks(),
                numbers(),
                provenance);
    }

    private List<String> notes() {
        return List.of(
                "Simulated wearers: " + design.wearers() + ". Rounds for each under each control: " + design.rounds()
                        + ". Targets a round: " + design.trials() + ". The paper has two people, each with 12 rounds of"
                        + " 21 targets over two days for each control.",
                "The subjects differ only in their seeds. Intervals and p values show the simulation's own scatter, and"
                        + " say nothing of how people differ.",
                "The simulated wearer sees the hand 0.2 s late and inexactly. It is not told which control is in use,"
                        + " and finds out during the first targets. It does not tire, and fills in no SUS or NASA-TLX.",
                "Under velocity control it moves one joint at a time, and under position control all at once. That"
                        + " choice of the model shapes the path and time efficiencies.",
                "Before each round the model learns from 3 s more of each action. Tolerances are 1.5 times as wide for"
                        + " direct control, as in the paper.");
    }

    private List<Block> blocks() {
        TestResults rounds = rounds();
        Axis across = rounds.axis("Round");
        List<Block> blocks = new ArrayList<>(List.of(
                new Block.Heading("Scores"),
                rounds.means(
                        "scores",
                        "Means over the rounds, with the standard deviation of the simulated wearers. Efficiencies and"
                                + " time count successes only.",
                        "Control",
                        MEASURES),
                rounds.meansOfJoints("joints", "Control"),
                new Block.Heading("From round to round")));
        for (Measure measure : List.of(SUCCESS, ERROR, PATH, TIME)) {
            if (rounds.scores(measure).all().isEmpty()) continue;
            blocks.add(rounds.views(measure).curves(measure.key(), "of the simulated wearer in each round.", across));
        }
        blocks.add(rounds.errorOfJoints("jointErrors", "for the simulated wearer", across));
        blocks.add(new Block.Heading("Wearer by wearer"));
        blocks.add(rounds.views(SUCCESS).summary("wearers", "of each simulated wearer."));
        blocks.add(rounds.comparisons(SUCCESS).table("comparison", List.of(PAIR)));
        return blocks;
    }

    private JsonObject numbers() {
        JsonArray results = new JsonArray();
        for (Participant.Outcome outcome : outcomes) {
            for (int round = 0; round < outcome.rounds().size(); round++) results.add(row(outcome, round));
        }
        JsonObject json = new JsonObject();
        json.addProperty("study", "tac");
        json.addProperty("simulated", true);
        json.add("summary", rounds().summary(MEASURES));
        json.add("results", results);
        return json;
    }

    private static JsonObject row(Participant.Outcome outcome, int round) {
        JsonObject result = outcome.rounds().get(round);
        JsonObject row = new JsonObject();
        row.addProperty("wearer", outcome.participant().wearer());
        row.addProperty("method", outcome.participant().condition().method());
        row.addProperty("round", round + 1);
        MEASURES.forEach(measure -> row.add(measure.key(), result.get(measure.key())));
        row.add("joints", result.get("joints"));
        return row;
    }

    /** The model is updated before each round, so each is a block of its own. */
    private TestResults rounds() {
        List<TestResults.Round> rounds = new ArrayList<>();
        for (Participant.Outcome outcome : outcomes) {
            Participant who = outcome.participant();
            for (int round = 1; round <= outcome.rounds().size(); round++) {
                rounds.add(new TestResults.Round(
                        Integer.toString(who.wearer()),
                        who.condition().method(),
                        round,
                        round,
                        outcome.rounds().get(round - 1)));
            }
        }
        return new TestResults(rounds);
    }
}
