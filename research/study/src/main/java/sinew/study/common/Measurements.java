package sinew.study.common;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import java.util.IntSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import sinew.dataset.NaturalOrder;
import sinew.evaluation.score.Confusion;
import sinew.report.Comparisons;
import sinew.report.Quantity;
import sinew.report.Views;
import sinew.report.chart.Axis;
import sinew.report.chart.Json;
import sinew.report.stats.Scores;
import sinew.study.common.Measurement.Figures;

/** A study's measurements, and the ways to slice and show them. */
public record Measurements(List<Measurement> all) {
    public static final Quantity QUANTITY = Quantity.BALANCED_ACCURACY;

    public Measurements where(Predicate<Measurement> wanted) {
        return new Measurements(all.stream().filter(wanted).toList());
    }

    public Measurements part(String part) {
        return where(one -> one.part().equals(part));
    }

    public Measurements of(String method) {
        return where(one -> one.method().equals(method));
    }

    public Measurements at(int at) {
        return where(one -> one.at() == at);
    }

    public boolean isEmpty() {
        return all.isEmpty();
    }

    /** The places along the curve, in rising order. */
    public List<Integer> positions() {
        return all.stream().map(Measurement::at).distinct().sorted().toList();
    }

    /** An axis with every count from the first place to the last, so that gaps keep their width. */
    public Axis axis(String title) {
        IntSummaryStatistics range = all.stream().mapToInt(Measurement::at).summaryStatistics();
        return Axis.of(
                title,
                IntStream.rangeClosed(range.getMin(), range.getMax())
                        .mapToObj(String::valueOf)
                        .toList());
    }

    public Axis sessionAxis() {
        return Axis.of(
                "Session",
                all.stream()
                        .map(Measurement::session)
                        .distinct()
                        .sorted(NaturalOrder.INSTANCE)
                        .toList());
    }

    public List<String> ticks() {
        return positions().stream().map(String::valueOf).toList();
    }

    /** The last place along the curve that every subject reaches. */
    public int lastShared() {
        int subjects = scores().bySubject().size();
        return positions().stream()
                .filter(at -> at(at).scores().bySubject().size() == subjects)
                .reduce((earlier, later) -> later)
                .orElseGet(() -> positions().get(0));
    }

    /** Balanced accuracy in percent. */
    public Scores scores() {
        return scores(figures -> 100 * figures.balancedAccuracy());
    }

    private Scores scores(ToDoubleFunction<Figures> figure) {
        return new Scores(all.stream()
                .map(one -> new Scores.Point(
                        one.subject(),
                        one.session(),
                        one.method(),
                        Integer.toString(one.at()),
                        figure.applyAsDouble(one.figures())))
                .toList());
    }

    /** Their mean balanced accuracy, in a sentence. */
    public String level() {
        return QUANTITY.level(scores().mean());
    }

    public Views views() {
        return new Views(QUANTITY, scores());
    }

    /** The same, with the sessions as the places along the curve. */
    public Views viewsBySession() {
        return new Views(
                QUANTITY,
                new Scores(scores().all().stream()
                        .map(one -> new Scores.Point(
                                one.subject(), one.session(), one.method(), one.session(), one.value()))
                        .toList()));
    }

    public Comparisons comparisons() {
        return new Comparisons(QUANTITY, scores());
    }

    public Confusion confusion() {
        return Confusion.sum(all.stream().map(one -> one.figures().confusion()).toList());
    }

    JsonObject summary() {
        JsonObject json = new JsonObject();
        for (String method : scores().methods()) json.add(method, of(method).addMeans(new JsonObject()));
        return json;
    }

    /** Repeats of one measurement, as in several orders of the days, make one result. */
    JsonArray results() {
        return Json.array(
                all.stream()
                        .collect(Collectors.groupingBy(
                                one -> List.of(one.part(), one.subject(), one.session(), one.method(), one.at()),
                                LinkedHashMap::new,
                                Collectors.toList()))
                        .values(),
                Measurements::result);
    }

    private static JsonObject result(List<Measurement> repeats) {
        Measurement first = repeats.get(0);
        JsonObject json = new JsonObject();
        json.addProperty("part", first.part());
        json.addProperty("subject", first.subject());
        json.addProperty("session", first.session());
        json.addProperty("method", first.method());
        json.addProperty("at", first.at());
        json.addProperty("windows", first.figures().confusion().windows());
        return new Measurements(repeats).addMeans(json);
    }

    private JsonObject addMeans(JsonObject json) {
        json.add(
                "balancedAccuracy",
                Json.number(scores(Figures::balancedAccuracy).mean()));
        json.add("accuracy", Json.number(scores(Figures::accuracy).mean()));
        return json;
    }
}
