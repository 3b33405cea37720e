package sinew.live.commands;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import sinew.api.Motion;
import sinew.api.device.Cue;
import sinew.api.output.Decision;
import sinew.cli.Streams;
import sinew.core.configuration.Changes;
import sinew.core.pipeline.PipelineRequest;
import sinew.core.plugin.Spec;
import sinew.core.session.CuedRound;
import sinew.core.session.Session;
import sinew.core.status.Status;
import sinew.live.bench.SimulatedWearer;

/** The story that {@code demo} tells. Every figure in it is read from the session. */
record Demo(Session session) {
    private static final String SECOND_LEARNER = "rf-rlsc";
    private static final List<String> BEFORE_SWAP = List.of("close", Motion.REST, "flex");
    private static final List<String> AFTER_SWAP = List.of(Motion.REST, "extend", "open");
    private static final int BAR_WIDTH = 10;

    void play(double seconds) throws InterruptedException {
        say("A simulated arm stands in for a wearer: " + session.configuration().signal() + ".");
        say("Calibrating " + String.join(", ", SimulatedWearer.GESTURES) + " twice each, at full speed ...");
        new CuedRound(SimulatedWearer.GESTURES, 2, 2, 1).run(session, prompt -> {});
        use(
                new Changes.Use(
                        PipelineRequest.NONE,
                        Optional.of(Spec.of(SimulatedWearer.DEVICE)),
                        Optional.empty(),
                        List.of()),
                "device " + SimulatedWearer.DEVICE);

        double each = seconds / (BEFORE_SWAP.size() + AFTER_SWAP.size());
        say("\nNow in real time:\n  intends  decided  by        hand               wrist");
        for (String gesture : BEFORE_SWAP) perform(gesture, each);
        String first = session.latestStep().orElseThrow().decision().learner();
        say("Swapping the learner from " + first + " to " + SECOND_LEARNER + ", with no new calibration ...");
        use(Changes.Use.of(PipelineRequest.NONE.with("learner", SECOND_LEARNER)), "learner " + SECOND_LEARNER);
        for (String gesture : AFTER_SWAP) perform(gesture, each);
        session.signal().cue(Cue.REST);

        Status status = session.status();
        say("\n" + status.decisions() + " decisions from " + status.samples() + " simulated samples, "
                + status.lostSamples() + " lost.");
    }

    private void use(Changes.Use use, String what) throws InterruptedException {
        session.apply(Changes.use("use " + what, use, session.catalog(), session::warn));
    }

    private void perform(String gesture, double seconds) throws InterruptedException {
        session.signal().cue(new Cue.Gesture(gesture));
        session.signal().await(seconds);
        Decision decision = session.latestStep().orElseThrow().decision();
        say(String.format(
                "  %-8s %-8s %-9s %s  %s",
                gesture,
                decision.label(),
                decision.learner(),
                bar(decision.pose().hand()),
                bar(decision.pose().flexion())));
    }

    private static String bar(double position) {
        int filled = (int) Math.round(position * BAR_WIDTH);
        return String.format(Locale.ROOT, "[%s%s] %.2f", "#".repeat(filled), ".".repeat(BAR_WIDTH - filled), position);
    }

    static void say(String line) {
        Streams.OUT.println(line);
        Streams.OUT.flush();
    }
}
