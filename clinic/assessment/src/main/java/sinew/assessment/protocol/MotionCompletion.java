package sinew.assessment.protocol;

import java.util.List;
import sinew.assessment.Protocol;
import sinew.assessment.Score;
import sinew.assessment.control.ControlRange;
import sinew.assessment.trial.MotionTrial;
import sinew.core.plugin.Description;

/** The Motion test of Kuiken et al., as BioPatRec scores it. */
final class MotionCompletion implements Procedure {
    @Override
    public Protocol protocol() {
        return new Protocol(
                "motion",
                "Motion test",
                new Description(
                        "Make each prompted gesture until it has been recognised often enough",
                        List.of(
                                CommonSettings.trialsOfGestures(),
                                CommonSettings.timeout(10),
                                CommonSettings.integer(
                                        "decisions",
                                        "Decisions",
                                        "Correct decisions that complete a trial",
                                        20,
                                        1,
                                        1000),
                                Prompts.LABELS,
                                CommonSettings.REST,
                                CommonSettings.SEED)),
                List.of(
                        CommonSettings.COMPLETION_RATE,
                        new Score("selectionTime", "Selection time", "s"),
                        CommonSettings.COMPLETION_TIME,
                        new Score("accuracy", "Real-time accuracy", Score.SHARE)));
    }

    @Override
    public TrialSequence plan(RoundSettings values, ControlRange control) {
        Prompts prompts = Prompts.of(values, control, control.gestures());
        return new TrialSequence(
                prompts.trials(),
                prompts.notes(),
                from -> new MotionTrial(
                        prompts.deck().deal(),
                        values.integer("decisions"),
                        values.number("timeout"),
                        control.windowSeconds()),
                (trials, json) -> trials.addMeans(json, "selectionTime", "accuracy"));
    }
}
