package sinew.core.status;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import sinew.api.Settings;
import sinew.api.Touch;
import sinew.core.configuration.Configuration;
import sinew.core.pipeline.Prostheses;
import sinew.core.signal.AuxiliaryTable;
import sinew.core.store.JsonForms;

/** A status as scripts and the console read it. */
public final class StatusJson {
    private StatusJson() {}

    public static JsonObject of(Status status) {
        Configuration configuration = status.configuration();
        JsonObject json = new JsonObject();
        json.addProperty("state", Settings.spelling(status.state()));
        json.addProperty("reason", status.reason());
        json.addProperty("still", status.still());
        json.addProperty("samples", status.samples());
        json.addProperty("lostSamples", status.lostSamples());
        json.addProperty("decisions", status.decisions());
        json.addProperty("device", configuration.device().spec().toString());
        json.add("signal", JsonForms.of(configuration.signal()));
        configuration.pipeline().toOptions().forEach(json::addProperty);
        json.addProperty("mains", (int) configuration.pipeline().mains());
        json.addProperty("window", configuration.pipeline().windowMillis());
        json.addProperty("step", configuration.pipeline().stepMillis());
        json.addProperty("thin", configuration.pipeline().thin());
        json.add("labels", JsonForms.of(status.labels()));
        JsonArray badChannels = new JsonArray();
        JsonObject faults = new JsonObject();
        for (Status.BadChannel bad : status.badChannels()) {
            badChannels.add(bad.number());
            faults.addProperty(Integer.toString(bad.number()), bad.condition());
        }
        json.add("badChannels", badChannels);
        json.add("channelFaults", faults);
        json.add("latencyMicros", latency(status));
        json.addProperty(
                Prostheses.OPTION, configuration.pipeline().prosthesis().name());
        JsonForms.of(status.joints()).asMap().forEach(json::add);
        json.add("touch", of(status.touch()));
        json.add("auxiliary", latest(status.auxiliary()));
        json.addProperty("grip", status.grip());
        json.addProperty("adapting", configuration.adapting() && status.drift().isPresent());
        json.addProperty("drift", status.drift().isPresent() ? status.drift().getAsDouble() : null);
        json.add("outputs", JsonForms.array(status.outputs(), StatusJson::output));
        json.add("shadow", status.shadow().map(StatusJson::shadow).orElse(null));
        json.add("stuckThreads", JsonForms.of(status.stuckThreads()));
        return json;
    }

    /** Each channel's value in the table's last row, by its full name; null while its stream has stopped. */
    public static JsonObject latest(AuxiliaryTable table) {
        JsonObject json = new JsonObject();
        for (String channel : table.columns()) {
            double value = table.rows()[table.rows().length - 1][json.size()];
            json.addProperty(channel, Double.isFinite(value) ? value : null);
        }
        return json;
    }

    /** Each sensor's reading, by its name. */
    public static JsonObject of(Touch touch) {
        JsonObject json = new JsonObject();
        for (int i = 0; i < touch.sensors().size(); i++)
            json.addProperty(touch.sensors().get(i), Math.rint(1e4 * touch.value(i)) / 1e4);
        return json;
    }

    private static JsonObject latency(Status status) {
        JsonObject json = new JsonObject();
        json.addProperty("p50", status.latencyMicros().p50());
        json.addProperty("p99", status.latencyMicros().p99());
        json.addProperty("max", status.latencyMicros().max());
        return json;
    }

    private static JsonObject output(OutputStatus output) {
        JsonObject json = new JsonObject();
        json.addProperty("output", output.spec().toString());
        json.addProperty("lost", output.lost());
        json.addProperty("trouble", output.trouble().orElse(null));
        return json;
    }

    private static JsonObject shadow(ShadowStatus shadow) {
        JsonObject json = new JsonObject();
        json.addProperty("learner", shadow.learner().toString());
        json.addProperty("label", shadow.label());
        json.addProperty("compared", shadow.compared());
        json.addProperty("agreement", shadow.compared() == 0 ? null : (double) shadow.agreed() / shadow.compared());
        json.addProperty("trouble", shadow.trouble().orElse(null));
        return json;
    }
}
