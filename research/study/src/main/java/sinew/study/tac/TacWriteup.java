package sinew.study.tac;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import sinew.api.Joint;
import sinew.api.Settings;
import sinew.report.Block;
import sinew.report.Block.Cell;
import sinew.report.Comparisons;
import sinew.report.Quantity;
import sinew.report.Report;
import sinew.report.Views;
import sinew.report.chart.Axis;
import sinew.report.chart.Json;
import sinew.report.stats.Scores;

/** The report of the simulated TAC study. */
record TacWriteup(Design design, List<Participant.Outcome> outcomes) {
    private static final Measure SUCCESS = Measure.share("completionRate", "Success rate");
    private static final Measure ERROR = new Measure("errorRate", new Quantity("Error rate", true), 1);
    private static final Measure PATH = Measure.share("pathEfficiency", "Path efficiency");
    private static final Measure TIME = Measure.share("timeEfficiency", "Time efficiency");
    private static final Measure SECONDS = new Measure("completionTime", new Quantity("Completion time (s)", false), 1);
    private static final List<Measure> MEASURES = List.of(SUCCESS, ERROR, PATH, TIME, SECONDS);
    private static final List<String> METHODS = List.of(Design.DIRECT.method(), Design.STEPWISE.method());
    private static final Comparisons.Pair PAIR = new Comparisons.Pair(Design.STEPWISE.method(), Design.DIRECT.method());

    /** A score of a round, and the factor that gives it the quantity's unit. */
    private record Measure(String key, Quantity quantity, double factor) {
        static Measure share(String key, String name) {
            return new Measure(key, new Quantity(name, true), 100);
        }
    }

    Report write(JsonObject provenance) {
        List<String> findings = new ArrayList<>(
                List.of(
                        "The wearer is simulated: these figures describe the controllers and a model of a person, not people."));
        for (Measure measure : List.of(SUCCESS, ERROR, PATH, TIME)) {
            if (scores(measure).methods().size() < METHODS.size()) continue;
            findings.add(measure.quantity().name() + ": " + comparisons(measure).sentence(PAIR));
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
        List<String> rounds = IntStream.rangeClosed(1, design.rounds())
                .mapToObj(Integer::toString)
                .toList();
        List<Block> blocks = new ArrayList<>(List.of(new Block.Heading("Scores"), overall(), byJoint()));
        blocks.add(new Block.Heading("From round to round"));
        for (Measure measure : List.of(SUCCESS, ERROR, PATH, TIME)) {
            if (scores(measure).all().isEmpty()) continue;
            blocks.add(new Views(measure.quantity(), scores(measure))
                    .curves(measure.key(), "of the simulated wearer in each round.", Axis.of("Round", rounds)));
        }
        blocks.add(new Block.Heading("Wearer by wearer"));
        blocks.add(new Views(SUCCESS.quantity(), scores(SUCCESS)).summary("wearers", "of each simulated wearer."));
        blocks.add(comparisons(SUCCESS).table("comparison", List.of(PAIR)));
        return blocks;
    }

    private Block overall() {
        List<String> columns = new ArrayList<>(List.of("Control"));
        MEASURES.forEach(measure -> columns.add(measure.quantity().axis().title()));
        List<List<Cell>> rows = new ArrayList<>();
        for (String method : METHODS) {
            List<Cell> row = new ArrayList<>(List.of(Cell.of(method)));
            MEASURES.forEach(
                    measure -> row.add(Cell.of(scores(measure).of(method).mean(), 1)));
            rows.add(row);
        }
        return new Block.Table(
                "scores",
                "Means over simulated wearers and rounds. Efficiencies and time count successes only.",
                columns,
                rows);
    }

    private Block byJoint() {
        List<Measure> measures = List.of(Measure.share("successRate", "Success rate"), ERROR, PATH);
        List<String> columns = new ArrayList<>(List.of("Control", "Joint"));
        measures.forEach(measure -> columns.add(measure.quantity().axis().title()));
        List<List<Cell>> rows = new ArrayList<>();
        for (String method : METHODS) {
            for (Joint joint : Joint.values()) {
                String name = Settings.spelling(joint);
                List<Cell> row = new ArrayList<>(List.of(Cell.of(method), Cell.of(name)));
                for (Measure measure : measures) {
                    Scores scores = scores(
                            measure, round -> round.getAsJsonObject("joints").getAsJsonObject(name));
                    row.add(Cell.of(scores.of(method).mean(), 1));
                }
                rows.add(row);
            }
        }
        return new Block.Table("joints", "The same for each joint on its own.", columns, rows);
    }

    private JsonObject numbers() {
        JsonObject summary = new JsonObject();
        for (String method : METHODS) {
            JsonObject means = new JsonObject();
            for (Measure measure : MEASURES) {
                means.add(measure.key(), Json.number(scores(measure).of(method).mean() / measure.factor()));
            }
            summary.add(method, means);
        }
        JsonArray results = new JsonArray();
        for (Participant.Outcome outcome : outcomes) {
            for (int round = 0; round < outcome.rounds().size(); round++) results.add(row(outcome, round));
        }
        JsonObject json = new JsonObject();
        json.addProperty("study", "tac");
        json.addProperty("simulated", true);
        json.add("summary", summary);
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

    private Comparisons comparisons(Measure measure) {
        return new Comparisons(measure.quantity(), scores(measure));
    }

    private Scores scores(Measure measure) {
        return scores(measure, Function.identity());
    }

    private Scores scores(Measure measure, Function<JsonObject, JsonObject> part) {
        List<Scores.Point> points = new ArrayList<>();
        for (Participant.Outcome outcome : outcomes) {
            Participant who = outcome.participant();
            for (int i = 0; i < outcome.rounds().size(); i++) {
                JsonElement value = part.apply(outcome.rounds().get(i)).get(measure.key());
                String round = Integer.toString(i + 1);
                points.add(new Scores.Point(
                        Integer.toString(who.wearer()),
                        round,
                        who.condition().method(),
                        round,
                        value.isJsonNull() ? Double.NaN : measure.factor() * value.getAsDouble()));
            }
        }
        return new Scores(points);
    }
}
