package sinew.recording.file;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import sinew.api.Axis;
import sinew.api.Limb;
import sinew.api.Motion;
import sinew.api.Numbers;
import sinew.api.Positions;
import sinew.api.Settings;
import sinew.api.output.Decision;
import sinew.api.output.State;
import sinew.core.control.Cause;
import sinew.core.control.Conditions;
import sinew.core.control.Step;

/** A step as one sample of the stream of decisions. A name is stored as its place in a list, or -1. */
public record DecisionRow(double[] values) implements Entry {
    static final List<String> CHANNELS = List.of(
            "sample",
            "state",
            "label",
            "confidence",
            "hand",
            "flexion",
            "rotation",
            "grip",
            "acted",
            "speed",
            "cause",
            "imposed",
            "still",
            "late");
    static final List<State> STATES = List.of(State.values());
    static final List<Cause> CAUSES = List.of(Cause.values());

    private static final double TOLERANCE = 1e-6;
    private static final double ALIKE_CONFIDENCE = 0.02;

    // The places of the channels that are read for every decision of a day.
    private static final int SAMPLE = CHANNELS.indexOf("sample");
    private static final int HAND = CHANNELS.indexOf("hand");
    private static final int CAUSE = CHANNELS.indexOf("cause");
    private static final int IMPOSED = CHANNELS.indexOf("imposed");
    private static final int BASIC_JOINTS = Limb.DEFAULT.axes().size();

    /** The bits of the channel {@code still}. */
    private static final int STILL = 1;

    private static final int SUSPECT = 2;

    public static DecisionRow of(Step step) {
        Decision decision = step.decision();
        Conditions conditions = step.conditions();
        Positions joints = step.joints();
        double[] basic = {
            (double) decision.sample(),
            STATES.indexOf(decision.state()),
            decision.labels().indexOf(decision.label()),
            decision.confidence(),
            decision.pose().hand(),
            decision.pose().flexion(),
            decision.pose().rotation(),
            joints.limb().grips().indexOf(decision.grip()),
            decision.acted(),
            decision.speed(),
            CAUSES.indexOf(step.cause()),
            CAUSES.indexOf(conditions.hold()),
            (conditions.still() ? STILL : 0) + (conditions.suspect() ? SUSPECT : 0),
            conditions.late() ? 1 : 0
        };
        return new DecisionRow(DoubleStream.concat(
                        Arrays.stream(basic), joints.limb().further().stream().mapToDouble(joints::position))
                .toArray());
    }

    /** The further joints come last. */
    static List<String> channels(Limb limb) {
        return Stream.concat(CHANNELS.stream(), limb.further().stream().map(Axis::id))
                .toList();
    }

    public long sample() {
        return (long) values[SAMPLE];
    }

    /** The joints of a stream with these channels. */
    static Entry.Joints joints(List<String> channels) {
        return new Entry.Joints(Stream.concat(
                        Limb.DEFAULT.axes().stream().map(Axis::id),
                        channels.stream().skip(CHANNELS.size()))
                .toList());
    }

    /** The position of the joint with that place in its prosthesis, or NaN if it has none. */
    public double position(int joint) {
        int channel = joint < BASIC_JOINTS ? HAND + joint : CHANNELS.size() + joint - BASIC_JOINTS;
        return channel < values.length ? values[channel] : Double.NaN;
    }

    /** By their ids, for the prosthesis that it was recorded with. */
    public Map<String, Double> positions(Limb limb) {
        return Positions.of(limb, axis -> position(axis.index())).byId();
    }

    public String grip(Limb limb) {
        return name("grip", limb.grips()).orElse(Motion.POWER_GRIP);
    }

    /** The label that the controller acted on, if it did. */
    public Optional<String> acted(List<String> labels) {
        return name("acted", labels);
    }

    /** The label that the controller acted on, or else the model's, or else nothing. */
    public String acting(List<String> labels) {
        return acted(labels).or(() -> name("label", labels)).orElse("");
    }

    private Optional<String> name(String channel, List<String> names) {
        int place = (int) value(channel);
        return place >= 0 && place < names.size() ? Optional.of(names.get(place)) : Optional.empty();
    }

    public Cause cause() {
        return CAUSES.get((int) values[CAUSE]);
    }

    /** True if the model and the controller decided much the same in both, wherever the joints were. */
    public boolean decidesLike(DecisionRow other) {
        return value("label") == other.value("label")
                && value("acted") == other.value("acted")
                && Math.abs(value("confidence") - other.value("confidence")) <= ALIKE_CONFIDENCE;
    }

    public Conditions conditions() {
        int still = (int) value("still");
        return Conditions.of(CAUSES.get((int) value("imposed")), (still & STILL) != 0, value("late") != 0)
                .suspecting((still & SUSPECT) != 0);
    }

    boolean wellFormed() {
        return values.length >= CHANNELS.size() && isCause(values[IMPOSED]) && isCause(values[CAUSE]);
    }

    private static boolean isCause(double value) {
        return value >= 0 && value < CAUSES.size();
    }

    /** The first way in which a step differs from this one, whose labels were these. */
    public Optional<String> difference(List<String> labels, Step step) {
        double[] replayed = of(step).values;
        Limb limb = step.joints().limb();
        List<String> channels = channels(limb);
        if (replayed.length != values.length) return Optional.of("it was recorded with other joints");
        for (int c = 0; c < values.length; c++) {
            String channel = channels.get(c);
            String was = text(names(channel, labels, limb), values[c]);
            String is = text(names(channel, step.decision().labels(), limb), replayed[c]);
            boolean named = !names(channel, labels, limb).isEmpty();
            if (named ? was.equals(is) : Math.abs(values[c] - replayed[c]) <= TOLERANCE) continue;
            return Optional.of(channel + " was recorded as " + was + " and replayed as " + is);
        }
        return Optional.empty();
    }

    private static String text(List<?> names, double value) {
        if (value != Math.rint(value) || value < 0 || value >= names.size()) return Numbers.plain(value);
        Object name = names.get((int) value);
        return "'" + (name instanceof Enum<?> constant ? Settings.spelling(constant) : name) + "'";
    }

    private static List<?> names(String channel, List<String> labels, Limb limb) {
        return switch (channel) {
            case "state" -> STATES;
            case "label", "acted" -> labels;
            case "grip" -> limb.grips();
            case "cause", "imposed" -> CAUSES;
            default -> List.of();
        };
    }

    private double value(String channel) {
        return values[CHANNELS.indexOf(channel)];
    }
}
