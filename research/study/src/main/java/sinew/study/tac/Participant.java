package sinew.study.tac;

import com.google.gson.JsonObject;
import java.util.ArrayList;
import java.util.List;
import sinew.api.Settings;
import sinew.assessment.Assessments;
import sinew.core.configuration.Configuration;
import sinew.core.configuration.DeviceChoice;
import sinew.core.pipeline.PipelineRequest;
import sinew.core.plugin.Spec;
import sinew.core.session.CuedRound;
import sinew.core.session.GestureRecorder;
import sinew.core.session.Services;
import sinew.core.session.Session;
import sinew.core.session.SessionPlan;

/** One simulated wearer under one kind of control. */
record Participant(Design design, int wearer, Design.Condition condition) {
    /** The slow envelope of direct control takes about this long to forget a contraction. */
    private static final double REST_SECONDS = 3;

    /** A participant's rounds, in order. */
    record Outcome(Participant participant, Configuration configuration, List<JsonObject> rounds) {}

    /** Calibrates and takes a round, again and again, in a session of its own. */
    Outcome take(Services services) throws InterruptedException {
        try (Session session = Session.open(plan(services), services)) {
            Assessments assessments = Assessments.of(session);
            CuedRound update = new CuedRound(condition.actions(), 1, GestureRecorder.USUAL_SECONDS, REST_SECONDS);
            List<JsonObject> rounds = new ArrayList<>();
            for (int round = 1; round <= design.rounds(); round++) {
                update.run(session, prompt -> {});
                Settings settings = Settings.of("trials", design.trials(), "seed", design.targetSeed(wearer, round));
                rounds.add(assessments.run("tac", settings));
            }
            return new Outcome(this, session.configuration(), rounds);
        }
    }

    private SessionPlan plan(Services services) {
        DeviceChoice arm = DeviceChoice.of(new Spec(
                "simulated",
                Settings.of(
                        "channels",
                        Design.CHANNELS,
                        "rate",
                        Design.RATE,
                        "seed",
                        design.armSeed(wearer),
                        "speed",
                        "max")));
        PipelineRequest request = design.overrides().with(PipelineRequest.METHOD, condition.method());
        return SessionPlan.uncalibrated(arm, signal -> request.complete(services.catalog(), signal, note -> {}));
    }
}
