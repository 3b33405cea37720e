package sinew.recording.review;

import com.google.gson.JsonArray;
import com.google.gson.JsonNull;
import com.google.gson.JsonObject;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import sinew.api.Axis;
import sinew.api.Limb;
import sinew.api.output.Decision;
import sinew.recording.clock.Period;
import sinew.recording.clock.WallClock;
import sinew.recording.day.Day;
import sinew.recording.day.DayJson;
import sinew.recording.day.EpisodeFinder;
import sinew.recording.file.DecisionRow;

/** One pipeline's scores and joints at each decision of a moment, and the movements and holds that they make. */
final class Curves {
    /** Decisions further apart than this are not joined by a line. */
    private static final long BREAK_MILLIS = 1000;

    private final Period period;
    private final EpisodeFinder finder;
    private final JsonArray seconds = new JsonArray();
    private final JsonArray acted = new JsonArray();
    private final Map<String, JsonArray> scores = new LinkedHashMap<>();
    private final Map<String, JsonArray> joints = new LinkedHashMap<>();
    private long latest;

    Curves(Period period, Path recording) {
        this.period = period;
        finder = new EpisodeFinder(recording);
    }

    /** The joints came there by no decision of this moment. */
    void place(Map<String, Double> positions) {
        finder.place(positions);
    }

    /** @param replayed the decision that has the scores, which a recording lacks */
    void add(long time, DecisionRow row, List<String> labels, Limb limb, Optional<Decision> replayed) {
        if (!seconds.isEmpty() && time - latest > BREAK_MILLIS) seconds.add((latest - period.from()) / 1000.0);
        latest = time;
        finder.joints(limb.axes().stream().map(Axis::id).toList());
        finder.labels(labels);
        finder.decision(time, row);
        row.positions(limb).forEach((id, position) -> put(joints, id, position));
        replayed.ifPresent(decision -> {
            for (int i = 0; i < decision.scores().length; i++)
                put(scores, decision.labels().get(i), decision.scores()[i]);
        });
        padded(acted).add(row.acted(labels).orElse(null));
        seconds.add((time - period.from()) / 1000.0);
    }

    private void put(Map<String, JsonArray> curves, String name, double value) {
        padded(curves.computeIfAbsent(name, any -> new JsonArray())).add(DayJson.rounded(value));
    }

    private JsonArray padded(JsonArray curve) {
        while (curve.size() < seconds.size()) curve.add(JsonNull.INSTANCE);
        return curve;
    }

    JsonObject json(WallClock clock) {
        Day day = new Day(finder.finish());
        DayJson form = new DayJson(clock);
        JsonObject json = new JsonObject();
        json.add("seconds", seconds);
        json.add("acted", acted);
        json.add("scores", json(scores));
        json.add("joints", json(joints));
        json.add("movements", form.of(day.movements()));
        json.add("holds", form.of(day.holds()));
        json.add("faults", form.of(day.faults()));
        return json;
    }

    private JsonObject json(Map<String, JsonArray> curves) {
        JsonObject json = new JsonObject();
        curves.forEach((name, curve) -> json.add(name, padded(curve)));
        return json;
    }
}
