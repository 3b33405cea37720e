package sinew.assessment.protocol;

import com.google.gson.JsonObject;
import java.util.List;
import sinew.assessment.Protocol;
import sinew.assessment.Score;
import sinew.assessment.control.ControlRange;
import sinew.assessment.trial.EfficacyTrial;
import sinew.core.plugin.Description;
import sinew.report.chart.Json;

/** The motion efficacy test, which weighs each decision by the speed that it gave the prosthesis. */
final class Efficacy implements Procedure {
    @Override
    public Protocol protocol() {
        return new Protocol(
                "efficacy",
                "Efficacy test",
                new Description(
                        "Hold each prompted gesture, to see how much of the movement is the right one",
                        List.of(
                                CommonSettings.trialsOfGestures(),
                                CommonSettings.number(
                                        "seconds", "Length", "How long a gesture is scored", "s", 3, 0.1, 60),
                                CommonSettings.number(
                                        "reaction",
                                        "Reaction",
                                        "Time after the prompt that is not scored",
                                        "s",
                                        1,
                                        0,
                                        10),
                                Prompts.LABELS,
                                CommonSettings.REST,
                                CommonSettings.SEED)),
                List.of(
                        new Score("efficacy", "Efficacy", "%"),
                        new Score("accuracy", "Correct decisions", Score.SHARE),
                        CommonSettings.COMPLETION_RATE));
    }

    @Override
    public TrialSequence plan(RoundSettings values, ControlRange control) {
        Prompts prompts = Prompts.of(values, control, control.movingGestures());
        return new TrialSequence(
                prompts.trials(),
                prompts.notes(),
                from -> new EfficacyTrial(prompts.deck().deal(), values.number("reaction"), values.number("seconds")),
                Efficacy::score);
    }

    /** Every trial has as many decisions, so their accuracies weigh alike. */
    private static void score(TrialTable trials, JsonObject json) {
        json.add("efficacy", Json.number(trials.weightedMean("efficacy", "meanSpeed")));
        trials.addMeans(json, "accuracy");
    }
}
