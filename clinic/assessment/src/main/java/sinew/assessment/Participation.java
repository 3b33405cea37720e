package sinew.assessment;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import sinew.api.BadInputException;
import sinew.api.Settings;
import sinew.core.store.JsonForms;

/**
 * How far one participant has come in an experiment. It is stored among their results, so an export takes it along.
 *
 * @param number from 1; it sets the order
 * @param digest the same for protocols that differ only in their texts
 * @param conditions as the protocol lists them
 * @param order as this participant meets them
 * @param planned how many steps the protocol has
 * @param steps those that were begun, of which only the last may not be over
 */
public record Participation(
        String experiment,
        String participant,
        int number,
        boolean simulated,
        String digest,
        List<String> conditions,
        List<String> order,
        int planned,
        List<Step> steps) {
    /** Stands where a result has its test. */
    public static final String TEST = "experiment";

    private static final int FORMAT = 1;

    public enum State {
        BEGUN,
        DONE,
        DECLINED,
        SKIPPED
    }

    /**
     * One step of the protocol.
     *
     * @param task what it asked, and under which pipeline
     * @param firstRepetition the id that the calibration's next repetition had when it began
     */
    public record Step(String task, State state, int firstRepetition) {}

    public Participation {
        steps = List.copyOf(steps);
    }

    /** How many steps are over. */
    public int over() {
        return (int) steps.stream().filter(step -> step.state() != State.BEGUN).count();
    }

    /** Puts the step in the place of one that was begun, or else after the last. */
    public Participation with(Step step) {
        List<Step> next = new ArrayList<>(steps.subList(0, over()));
        next.add(step);
        return new Participation(experiment, participant, number, simulated, digest, conditions, order, planned, next);
    }

    /** For a protocol whose later steps have been edited. */
    public Participation under(String nextDigest, int nextPlanned) {
        return new Participation(
                experiment, participant, number, simulated, nextDigest, conditions, order, nextPlanned, steps);
    }

    /** True for one among a patient's stored results. */
    public static boolean isOne(JsonObject result) {
        return JsonForms.text(result, "test").equals(TEST);
    }

    public JsonObject toJson() {
        JsonObject json = new JsonObject();
        json.addProperty("format", FORMAT);
        json.addProperty("experiment", experiment);
        json.addProperty("participant", participant);
        json.addProperty("participantNumber", number);
        json.addProperty("simulated", simulated);
        json.addProperty("digest", digest);
        json.add("conditions", JsonForms.of(conditions));
        json.add("order", JsonForms.of(order));
        json.addProperty("planned", planned);
        json.add("steps", JsonForms.array(steps, Participation::toJson));
        return json;
    }

    private static JsonObject toJson(Step step) {
        JsonObject json = new JsonObject();
        json.addProperty("task", step.task());
        json.addProperty("state", Settings.spelling(step.state()));
        json.addProperty("firstRepetition", step.firstRepetition());
        return json;
    }

    public static Participation of(JsonObject json) {
        if (JsonForms.field(json, "format").getAsInt() > FORMAT) {
            throw new BadInputException("a newer Sinew ran the experiment " + JsonForms.text(json, "experiment")
                    + " with " + JsonForms.text(json, "participant") + ": use that one");
        }
        return new Participation(
                JsonForms.text(json, "experiment"),
                JsonForms.text(json, "participant"),
                JsonForms.field(json, "participantNumber").getAsInt(),
                JsonForms.field(json, "simulated").getAsBoolean(),
                JsonForms.text(json, "digest"),
                JsonForms.list(JsonForms.field(json, "conditions"), JsonElement::getAsString),
                JsonForms.list(JsonForms.field(json, "order"), JsonElement::getAsString),
                JsonForms.field(json, "planned").getAsInt(),
                JsonForms.list(JsonForms.field(json, "steps"), Participation::step));
    }

    private static Step step(JsonElement json) {
        return new Step(
                JsonForms.text(json, "task"),
                State.valueOf(JsonForms.text(json, "state").toUpperCase(Locale.ROOT)),
                JsonForms.field(json, "firstRepetition").getAsInt());
    }
}
