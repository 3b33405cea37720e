package sinew.study.experiment;

import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import sinew.report.Block;
import sinew.report.Block.Cell;
import sinew.report.Comparisons;
import sinew.report.Views;
import sinew.report.chart.Axis;
import sinew.report.chart.Json;
import sinew.report.chart.LineChart;
import sinew.report.chart.Series;
import sinew.report.stats.Sample;
import sinew.report.stats.Scores;

/**
 * Results of one test or form, and the tables and figures of them. A block's rounds are averaged first, and then a
 * participant's blocks.
 *
 * @param all in the order in which conditions and participants are to be listed
 */
public record TestResults(List<Round> all) {
    /** One result. Its place is where it lies along a learning curve, from 1. */
    public record Round(String participant, String condition, int block, int place, JsonObject result) {
        double value(Measure measure) {
            return result.get(measure.key()) instanceof JsonPrimitive value
                    ? measure.factor() * value.getAsDouble()
                    : Double.NaN;
        }

        Round ofJoint(String joint, String name) {
            JsonObject scores = joints().get(joint) instanceof JsonObject known ? known : new JsonObject();
            return new Round(participant, name, block, place, scores);
        }

        JsonObject joints() {
            return result.get("joints") instanceof JsonObject joints ? joints : new JsonObject();
        }
    }

    public Scores scores(Measure measure) {
        return new Scores(all.stream()
                .map(round -> new Scores.Point(
                        round.participant(),
                        Integer.toString(round.block()),
                        round.condition(),
                        Integer.toString(round.place()),
                        round.value(measure)))
                .toList());
    }

    public Comparisons comparisons(Measure measure) {
        return new Comparisons(measure.quantity(), scores(measure));
    }

    public Views views(Measure measure) {
        return new Views(measure.quantity(), scores(measure));
    }

    TestResults where(Predicate<Round> wanted) {
        return new TestResults(all.stream().filter(wanted).toList());
    }

    <T> List<T> distinct(Function<Round, T> field) {
        return all.stream().map(field).distinct().toList();
    }

    List<String> joints() {
        return all.stream()
                .flatMap(round -> round.joints().keySet().stream())
                .distinct()
                .toList();
    }

    private TestResults ofJoint(String joint) {
        return new TestResults(all.stream()
                .map(round -> round.ofJoint(joint, round.condition()))
                .toList());
    }

    /** Every place up to the last. */
    public Axis axis(String title) {
        int last = all.stream().mapToInt(Round::place).max().orElse(1);
        return Axis.of(
                title,
                IntStream.rangeClosed(1, last).mapToObj(Integer::toString).toList());
    }

    /** Each condition's mean of each measure, in the unit that results have. */
    public JsonObject summary(List<Measure> measures) {
        JsonObject summary = new JsonObject();
        for (String condition : distinct(Round::condition)) {
            JsonObject means = new JsonObject();
            measures.forEach(measure -> means.add(
                    measure.key(), Json.number(scores(measure).of(condition).mean() / measure.factor())));
            summary.add(condition, means);
        }
        return summary;
    }

    /** A row for each condition. The heading is that of the conditions' column. */
    public Block.Table means(String id, String caption, String heading, List<Measure> measures) {
        List<List<Cell>> rows = distinct(Round::condition).stream()
                .map(condition -> row(condition, measures, Cell.of(condition)))
                .toList();
        return new Block.Table(id, caption, columns(measures, heading), rows);
    }

    public Block.Table meansOfJoints(String id, String heading) {
        List<List<Cell>> rows = new ArrayList<>();
        for (String condition : distinct(Round::condition)) {
            for (String joint : joints()) {
                rows.add(ofJoint(joint).row(condition, Measure.OF_A_JOINT, Cell.of(condition), Cell.of(joint)));
            }
        }
        return new Block.Table(
                id, "The same for each joint on its own.", columns(Measure.OF_A_JOINT, heading, "Joint"), rows);
    }

    private static List<String> columns(List<Measure> measures, String... first) {
        return Stream.concat(Stream.of(first), measures.stream().map(Measure::title))
                .toList();
    }

    /** The printed mean has the participants' standard deviation beside it. */
    private List<Cell> row(String condition, List<Measure> measures, Cell... first) {
        return Stream.concat(Stream.of(first), measures.stream().map(measure -> {
                    Sample participants = scores(measure).of(condition).subjects();
                    return new Cell(spread(participants, measure), Json.number(participants.mean()));
                }))
                .toList();
    }

    private static String spread(Sample sample, Measure measure) {
        String mean = Cell.of(sample.mean(), measure.decimals()).text();
        return sample.size() < 2
                ? mean
                : mean + "\u00a0±\u00a0"
                        + Cell.of(sample.deviation(), measure.decimals()).text();
    }

    /** A curve for each condition and joint: of one participant with the spread of their rounds, or else of the mean. */
    public Block.Figure errorOfJoints(String id, String whose, Axis across) {
        TestResults byJoint = new TestResults(distinct(Round::condition).stream()
                .flatMap(condition -> joints().stream()
                        .flatMap(joint -> where(round -> round.condition().equals(condition)).all.stream()
                                .map(round -> round.ofJoint(joint, condition + ", " + joint))))
                .toList());
        String caption = "of each joint, " + whose + ".";
        if (distinct(Round::participant).size() > 1)
            return byJoint.views(Measure.ERROR_RATE).curves(id, caption, across);
        List<Series> series = byJoint.distinct(Round::condition).stream()
                .map(name -> byJoint.where(round -> round.condition().equals(name))
                        .curve(name, across.categories().size()))
                .toList();
        return new Block.Figure(
                id,
                Measure.ERROR_RATE.title() + " " + caption + " Bars reach one standard deviation of the rounds.",
                LineChart.of(across, Measure.ERROR_RATE.quantity().axis(), series));
    }

    private Series curve(String name, int places) {
        List<Sample> samples = IntStream.rangeClosed(1, places)
                .mapToObj(place -> where(round -> round.place() == place).sample(Measure.ERROR_RATE))
                .toList();
        return new Series(
                name,
                IntStream.range(0, places).asDoubleStream().toArray(),
                samples.stream().mapToDouble(Sample::mean).toArray(),
                samples.stream().mapToDouble(Sample::deviation).toArray());
    }

    private Sample sample(Measure measure) {
        return new Sample(all.stream()
                .mapToDouble(round -> round.value(measure))
                .filter(Double::isFinite)
                .toArray());
    }

    /** Each participant's scores in each block, as Egle et al. tabulate them. */
    Block.Table ofEachParticipant(String id, String caption, List<Measure> measures) {
        List<Integer> blocks = distinct(Round::block).stream().sorted().toList();
        List<List<Cell>> rows = new ArrayList<>();
        for (String participant : distinct(Round::participant)) {
            TestResults theirs = where(round -> round.participant().equals(participant));
            measures.forEach(measure -> rows.addAll(theirs.rowsByBlock(measure.title(), measure, blocks)));
            for (Measure measure : Measure.OF_A_JOINT) {
                for (String joint : theirs.joints()) {
                    rows.addAll(theirs.ofJoint(joint).rowsByBlock(measure.title() + ", " + joint, measure, blocks));
                }
            }
        }
        List<String> columns = new ArrayList<>(List.of("Participant", "Score", "Condition"));
        blocks.forEach(block -> columns.add("Block " + block));
        return new Block.Table(id, caption, columns, rows);
    }

    private List<List<Cell>> rowsByBlock(String name, Measure measure, List<Integer> blocks) {
        List<List<Cell>> rows = new ArrayList<>();
        for (String condition : distinct(Round::condition)) {
            List<Cell> row =
                    new ArrayList<>(List.of(Cell.of(all.get(0).participant()), Cell.of(name), Cell.of(condition)));
            for (int block : blocks) {
                Sample rounds = where(round -> round.condition().equals(condition) && round.block() == block)
                        .sample(measure);
                JsonObject numbers = new JsonObject();
                numbers.add("mean", Json.number(rounds.mean()));
                numbers.add("sd", Json.number(rounds.deviation()));
                row.add(new Cell(spread(rounds, measure), numbers));
            }
            rows.add(row);
        }
        return rows;
    }
}
