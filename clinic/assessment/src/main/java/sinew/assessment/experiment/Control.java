package sinew.assessment.experiment;

import com.google.gson.JsonObject;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.DoublePredicate;
import sinew.api.BadInputException;
import sinew.assessment.design.ProtocolStep;
import sinew.assessment.design.Scheduled;
import sinew.assessment.round.Placement;
import sinew.assessment.round.Practice;
import sinew.assessment.round.SessionAssessments;
import sinew.core.calibration.CalibrationSet;
import sinew.core.configuration.Change;
import sinew.core.configuration.Configuration;
import sinew.core.pipeline.PipelineSpec;
import sinew.core.pipeline.Stages;
import sinew.core.session.GestureRecorder.Work;
import sinew.core.session.Session;
import sinew.live.Protocols;

/** Changes the condition and lets the hand go. The session is paused except within {@link #practise} and {@link #test}. */
record Control(Session session, SessionAssessments assessments, String experiment) {
    void practise(double seconds, DoublePredicate goOn) throws InterruptedException {
        if (session.labels().size() < 2) throw new BadInputException("practising needs a calibration");
        moving(() -> {
            Practice.run(session, seconds, goOn);
            return seconds;
        });
    }

    JsonObject test(ProtocolStep.Test test, Placement placement, Consumer<JsonObject> prompts)
            throws InterruptedException {
        return moving(() -> assessments.run(test.id(), test.settings(), placement, prompts));
    }

    private <T> T moving(Work<T> work) throws InterruptedException {
        session.setPaused(Optional.empty());
        try {
            return work.run();
        } finally {
            session.setPaused(Optional.of(Protocols.PAUSE));
        }
    }

    /** Puts the condition's pipeline in force. Every task does, since the shell may have changed it. */
    void install(Scheduled scheduled) throws InterruptedException {
        install(scheduled, Integer.MAX_VALUE);
    }

    /** Also drops the repetitions from that id on. The history names the part, and not the condition. */
    void install(Scheduled scheduled, int firstUnwanted) throws InterruptedException {
        Configuration present = session.configuration();
        PipelineSpec wanted = scheduled.condition().pipeline(present, session.catalog());
        boolean drops = present.calibration().kept().anyMatch(kept -> kept.id() >= firstUnwanted);
        if (!drops && isInForce(wanted, present)) return;
        String description = "experiment " + experiment + (scheduled.inBlock() ? ", part " + scheduled.part() : "");
        session.apply(Change.of(description, latest -> {
                    CalibrationSet calibration = latest.calibration();
                    return latest.withPipeline(wanted)
                            .withCalibration(
                                    drops ? calibration.without(kept -> kept.id() >= firstUnwanted) : calibration);
                })
                .with(Change.Learning.AFRESH));
    }

    /** A patient's stored pipeline has its defaults written out, and a refit would lose what its model has adapted to. */
    private boolean isInForce(PipelineSpec wanted, Configuration present) {
        Map<String, String> inForce = present.pipeline().toOptions();
        return inForce.equals(wanted.toOptions())
                || inForce.equals(Stages.bind(wanted.pinned(), present.signal(), session.catalog()::find, note -> {})
                        .explicitSpec()
                        .toOptions());
    }
}
