package sinew.live.bench;

import com.google.gson.JsonObject;
import sinew.api.Numbers;
import sinew.core.loop.ControlLoop.Latency;
import sinew.core.pipeline.PipelineSpec;
import sinew.core.pipeline.Stages;
import sinew.core.plugin.Spec;
import sinew.core.store.JsonForms;

/**
 * What {@code bench} found.
 *
 * @param decisions how many the latency is taken from
 * @param trouble why the live session was holding at its end; empty if it was not
 */
public record BenchResult(Stages stages, StepTimes step, Latency latency, long decisions, String trouble) {
    /** How many times a slow step fits into the time between two decisions. */
    double headroom() {
        return stages.setup().stepSeconds() * 1e6 / step.p99();
    }

    boolean realTime() {
        return headroom() > 1 && trouble.isEmpty();
    }

    public String toText() {
        PipelineSpec spec = stages.spec();
        return String.join(
                "\n",
                "Signal    " + stages.signal() + ", from the simulated arm",
                "Pipeline  filter " + Spec.join(spec.filters()) + ", features " + Spec.join(spec.features())
                        + ", learner " + spec.learner() + ", controller " + spec.controller(),
                "Computer  " + computer(),
                "Step      " + spread(step.p50(), step.p99(), step.max()) + " (" + step.steps()
                        + " steps, back to back)",
                "Latency   " + spread((double) latency.p50(), (double) latency.p99(), (double) latency.max()) + " ("
                        + decisions + " live decisions, from their last sample)",
                "Headroom  " + Numbers.rounded(headroom(), 3) + " times: a step has " + Numbers.plain(spec.stepMillis())
                        + " ms, so this pipeline " + (realTime() ? "runs" : "does not run") + " in real time"
                        + (trouble.isEmpty() ? "" : " (" + trouble + ")"));
    }

    private static String spread(double p50, double p99, double max) {
        return "median " + millis(p50) + ", 99th percentile " + millis(p99) + ", longest " + millis(max);
    }

    private static String millis(double micros) {
        return Numbers.rounded(micros / 1000, 2) + " ms";
    }

    public JsonObject toJson() {
        JsonObject json = new JsonObject();
        json.addProperty("simulated", true);
        json.addProperty("channels", stages.signal().channels());
        json.addProperty("rate", stages.signal().rate());
        json.add("pipeline", JsonForms.of(stages.spec().toOptions()));
        json.addProperty("computer", computer());
        json.addProperty("steps", step.steps());
        json.add("stepMicros", spreadJson(step.p50(), step.p99(), step.max()));
        json.addProperty("decisions", decisions);
        json.add("latencyMicros", spreadJson(latency.p50(), latency.p99(), latency.max()));
        json.addProperty("headroom", headroom());
        json.addProperty("realTime", realTime());
        json.addProperty("reason", trouble);
        return json;
    }

    private static JsonObject spreadJson(Number p50, Number p99, Number max) {
        JsonObject json = new JsonObject();
        json.addProperty("p50", p50);
        json.addProperty("p99", p99);
        json.addProperty("max", max);
        return json;
    }

    private static String computer() {
        int cores = Runtime.getRuntime().availableProcessors();
        return System.getProperty("os.name") + " " + System.getProperty("os.arch") + ", " + Numbers.count(cores, "core")
                + ", Java " + Runtime.version().feature();
    }
}
