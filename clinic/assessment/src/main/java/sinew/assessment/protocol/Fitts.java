package sinew.assessment.protocol;

import com.google.gson.JsonObject;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import sinew.api.Axis;
import sinew.api.BadInputException;
import sinew.api.Positions;
import sinew.assessment.Protocol;
import sinew.assessment.Score;
import sinew.assessment.control.ControlRange;
import sinew.assessment.control.Span;
import sinew.assessment.trial.FittsTrial;
import sinew.core.plugin.Description;

/** A Fitts' law test: one joint at a time, over several distances into bands of several widths. */
final class Fitts implements Procedure {
    private record Condition(Axis joint, double distance, double width) {
        /** Towards the end with more room, and no further than that end. */
        double centre(Positions from, Span span) {
            double position = from.position(joint);
            boolean upwards = span.max() - position >= position - span.min();
            return span.clamp(upwards ? position + distance : position - distance);
        }

        boolean needsMovement(Positions from, Span span) {
            return Math.abs(centre(from, span) - from.position(joint)) > width / 2;
        }
    }

    @Override
    public Protocol protocol() {
        return new Protocol(
                "fitts",
                "Fitts' law test",
                new Description(
                        "Move one joint into a band, near or far, wide or narrow",
                        List.of(
                                CommonSettings.trials(18),
                                CommonSettings.timeout(15),
                                CommonSettings.dwell(1),
                                CommonSettings.list("distances", "Distances", "Parts of a joint's range", "0.25,0.5"),
                                CommonSettings.list("widths", "Widths", "Parts of a joint's range", "0.1,0.15,0.25"),
                                CommonSettings.REST,
                                CommonSettings.SEED)),
                List.of(
                        new Score("throughput", "Throughput", "bit/s"),
                        CommonSettings.COMPLETION_RATE,
                        CommonSettings.COMPLETION_TIME,
                        CommonSettings.PATH_EFFICIENCY,
                        CommonSettings.OVERSHOOTS));
    }

    @Override
    public TrialSequence plan(RoundSettings values, ControlRange control) {
        Timing timing = Timing.of(values);
        ShuffledCycle<Condition> deck = new ShuffledCycle<>(conditions(values, control), values.integer("seed"));
        Function<Positions, FittsTrial> source = from -> {
            Condition next = deck.deal(any -> any.needsMovement(from, control.span(any.joint())))
                    .orElseThrow(() -> new BadInputException("widths are so large that no joint need move"));
            double centre = next.centre(from, control.span(next.joint()));
            return new FittsTrial(from, next.joint(), centre, next.width(), timing.timeout(), timing.dwell());
        };
        return new TrialSequence(values.integer("trials"), control.restrictions(), source, Fitts::score);
    }

    private static List<Condition> conditions(RoundSettings values, ControlRange control) {
        List<Condition> conditions = new ArrayList<>();
        for (Axis joint : control.joints()) {
            for (double distance : values.fractions("distances")) {
                for (double width : values.fractions("widths")) {
                    if (distance <= width / 2) {
                        throw new BadInputException("distances must each be more than half of every width");
                    }
                    conditions.add(new Condition(joint, distance, width));
                }
            }
        }
        if (conditions.isEmpty()) throw new BadInputException("distances and widths each need a number");
        return conditions;
    }

    static void score(TrialTable trials, JsonObject json) {
        trials.addMeans(json, "throughput", "pathEfficiency", "overshoots");
    }
}
