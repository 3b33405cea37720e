package sinew.shell.commands;

import com.google.gson.JsonObject;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.StringJoiner;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import sinew.api.AuxiliaryStream;
import sinew.api.Limb;
import sinew.api.Numbers;
import sinew.api.Settings;
import sinew.cli.ControlCharacters;
import sinew.core.configuration.Configuration;
import sinew.core.pipeline.PipelineSpec;
import sinew.core.plugin.Spec;
import sinew.core.session.SessionRecorder;
import sinew.core.session.SessionRecorder.Progress;
import sinew.core.status.ShadowStatus;
import sinew.core.status.Status;
import sinew.core.status.StatusJson;
import sinew.shell.Invocation;
import sinew.shell.ShellCommand;

@Command(name = "status", description = "Show the state, the pipeline and the counts.")
final class StatusCommand implements ShellCommand {
    @Option(names = "--json", description = "Print one line of JSON.")
    private boolean json;

    private final Optional<SessionRecorder> recorder;

    StatusCommand(Optional<SessionRecorder> recorder) {
        this.recorder = recorder;
    }

    @Override
    public void run(Invocation call) {
        Status status = call.session().status();
        Optional<Progress> recording = recorder.flatMap(SessionRecorder::progress);
        if (json) {
            JsonObject answer = StatusJson.of(status);
            answer.add("recording", recording.map(Progress::toJson).orElse(null));
            call.printJson(answer);
            return;
        }
        row(call, "state", state(status));
        describe(call, status.configuration());
        StringJoiner joints = new StringJoiner(", ");
        status.joints()
                .byId()
                .forEach((id, position) -> joints.add(String.format(Locale.ROOT, "%s %.2f", id, position)));
        row(call, "joints", joints + ", " + status.grip() + " grip");
        if (!status.touch().sensors().isEmpty()) {
            row(
                    call,
                    "touch",
                    String.format(Locale.ROOT, "at most %.2f", status.touch().strongest()));
        }
        int column = 0;
        for (AuxiliaryStream stream : status.auxiliary().streams()) {
            boolean stopped = Double.isNaN(status.auxiliary().rows()[0][column]);
            row(
                    call,
                    "auxiliary",
                    stream.name() + " at " + Numbers.rounded(stream.rate(), 7) + " Hz"
                            + (stopped ? ", stopped: " : ": ") + String.join(", ", stream.channels()));
            column += stream.channels().size();
        }
        row(call, "samples", status.samples() + ", " + status.lostSamples() + " lost");
        row(
                call,
                "decisions",
                status.decisions() + "; microseconds from the last sample: median "
                        + status.latencyMicros().p50() + ", p99 "
                        + status.latencyMicros().p99() + ", max "
                        + status.latencyMicros().max());
        status.badChannels().forEach(bad -> row(call, "bad channel", bad.number() + " is " + bad.condition()));
        status.drift()
                .ifPresent(drift -> row(
                        call,
                        "adaptation",
                        (status.configuration().adapting() ? "on" : "frozen") + ", moved " + Numbers.rounded(drift, 2)
                                + " SD"));
        status.outputs()
                .forEach(output -> row(
                        call,
                        "output",
                        output.spec() + ", " + output.lost() + " lost"
                                + output.trouble()
                                        .map(trouble -> ": " + trouble)
                                        .orElse("")));
        recording.ifPresent(progress -> row(call, "recording", progress.toString()));
        status.shadow().ifPresent(shadow -> row(call, "shadow", shadow(shadow)));
        status.stuckThreads()
                .forEach(culprit -> row(call, "stuck", culprit + " ignores interruption, so its classes stay loaded"));
    }

    static String state(Status status) {
        String reason = status.reason().isEmpty() ? status.still() : status.reason();
        return Settings.spelling(status.state()) + (reason.isEmpty() ? "" : ": " + reason);
    }

    private static void describe(Invocation call, Configuration configuration) {
        PipelineSpec pipeline = configuration.pipeline();
        List<String> labels = call.session().labels();
        row(call, "device", configuration.device().spec() + " (" + configuration.signal() + ")");
        row(call, "filter", Spec.join(pipeline.filters()));
        row(
                call,
                "window",
                Numbers.plain(pipeline.windowMillis()) + " ms every " + Numbers.plain(pipeline.stepMillis()) + " ms");
        pipeline.activity().ifPresent(activity -> row(call, "activity", activity.toString()));
        row(call, "features", Spec.join(pipeline.features()));
        row(call, "learner", pipeline.learner().toString());
        row(call, "controller", pipeline.controller().toString());
        if (!pipeline.prosthesis().equals(Limb.DEFAULT))
            row(call, "prosthesis", pipeline.prosthesis().name());
        row(call, "labels", labels.isEmpty() ? "none" : String.join(", ", labels));
    }

    private static String shadow(ShadowStatus shadow) {
        if (shadow.trouble().isPresent())
            return shadow.learner() + ": " + shadow.trouble().get();
        if (shadow.compared() == 0) return shadow.learner() + ", nothing compared yet";
        return shadow.learner() + " says '" + shadow.label() + "', and agreed in "
                + Numbers.rounded(100.0 * shadow.agreed() / shadow.compared(), 3) + "% of " + shadow.compared()
                + " steps";
    }

    private static void row(Invocation call, String name, String value) {
        call.out().printf("%-12s %s\n", name, ControlCharacters.spell(String.valueOf(value)));
    }
}
