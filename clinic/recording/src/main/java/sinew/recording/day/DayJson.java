package sinew.recording.day;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import java.util.List;
import sinew.core.store.JsonForms;
import sinew.recording.clock.WallClock;

/** A day as JSON, with times in one zone. */
public record DayJson(WallClock clock) {
    public JsonObject of(Day day) {
        JsonObject json = new JsonObject();
        json.addProperty("wornSeconds", Day.seconds(day.worn()));
        json.add("worn", of(day.worn()));
        json.add("movements", of(day.movements()));
        json.add("holds", of(day.holds()));
        json.add("faults", of(day.faults()));
        json.add("drift", of(day.drift()));
        json.add("notes", of(day.notes()));
        return json;
    }

    public JsonArray of(List<Episode> episodes) {
        return JsonForms.array(episodes, this::of);
    }

    private JsonObject of(Episode episode) {
        JsonObject json = new JsonObject();
        json.addProperty("time", clock.iso(episode.time()));
        Fact fact = episode.fact();
        if (fact instanceof Fact.Moved moved) {
            json.addProperty("joint", moved.joint());
            json.addProperty("from", rounded(moved.from()));
            json.addProperty("to", rounded(moved.to()));
            json.addProperty("label", moved.label());
        } else if (fact instanceof Fact.Held held) {
            json.addProperty("cause", held.cause());
            json.addProperty("reason", held.reason());
        } else if (fact instanceof Fact.Drifted drifted) {
            json.addProperty("drift", rounded(drifted.drift()));
        } else if (fact instanceof Fact.Noted noted) {
            json.addProperty("kind", noted.kind());
            json.addProperty("text", noted.text());
        }
        json.addProperty("seconds", episode.period().seconds());
        json.addProperty("recording", String.valueOf(episode.recording().getFileName()));
        json.addProperty("sample", episode.sample());
        return json;
    }

    public static double rounded(double value) {
        return Math.rint(value * 1e4) / 1e4;
    }
}
