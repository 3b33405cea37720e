package sinew.assessment.control;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import sinew.api.BadInputException;
import sinew.api.Joint;
import sinew.api.Motion;
import sinew.api.Numbers;
import sinew.api.Pose;
import sinew.api.Settings;
import sinew.assessment.trial.Poses;
import sinew.core.calibration.Adjustments;
import sinew.core.configuration.Configuration;
import sinew.core.pipeline.Stages;
import sinew.core.session.Session;

/**
 * What a wearer can do with the present calibration.
 *
 * @param positions under position control, where the controller takes each joint; absent under velocity control
 */
public record ControlRange(
        List<String> labels, Adjustments adjustments, double windowSeconds, Optional<Map<Joint, Span>> positions) {
    private static final Span WHOLE = new Span(0, 1);

    public static ControlRange of(Session session) {
        Configuration configuration = session.configuration();
        List<String> labels = configuration.calibration().labels();
        Stages stages = session.stages();
        return new ControlRange(
                labels,
                configuration.adjustments(),
                stages.window() / stages.signal().rate(),
                new ControllerProbe(stages, labels, configuration.adjustments()).positions());
    }

    public boolean setsPositions() {
        return positions.isPresent();
    }

    /** The labels that do not mean rest. */
    public List<String> gestures() {
        return labels.stream().filter(label -> !adjustments.isRest(label)).toList();
    }

    /** The labels that move a joint, of which there must be one. */
    public List<String> movingGestures() {
        List<String> moving = labels.stream().filter(this::moves).toList();
        if (!moving.isEmpty()) return moving;
        throw new BadInputException("none of the calibrated labels (" + String.join(", ", labels)
                + ") moves a joint: calibrate gestures such as close and open, or use 'map LABEL MOTION'");
    }

    public boolean moves(String label) {
        return adjustments.motion(label).moves() && adjustments.gain(label) > 0;
    }

    /** The joints that can be moved there and back, of which there must be one. */
    public List<Joint> joints() {
        List<Joint> joints = List.copyOf(spans().keySet());
        if (!joints.isEmpty()) return joints;
        throw new BadInputException("no joint can be moved there and back with " + String.join(", ", movingGestures())
                + ": " + Stream.of(Joint.values()).map(this::obstacle).collect(joining("; ")));
    }

    public Span span(Joint joint) {
        return Objects.requireNonNull(spans().get(joint));
    }

    /** In ranges a second. */
    public Pose topSpeeds() {
        return Poses.of(joint -> adjustments.limit(joint).speed());
    }

    /** A sentence for each joint that targets leave out, or keep to a part of. */
    public List<String> restrictions() {
        List<String> notes = new ArrayList<>();
        Map<Joint, Span> spans = spans();
        for (Joint joint : Joint.values()) {
            Span span = spans.get(joint);
            if (span == null) {
                notes.add("Targets leave a joint out: " + obstacle(joint) + ".");
            } else if (!span.equals(WHOLE)) {
                notes.add("Targets keep " + Settings.spelling(joint) + " to the part that can be reached, from "
                        + Numbers.rounded(span.min(), 3) + " to " + Numbers.rounded(span.max(), 3) + ".");
            }
        }
        return notes;
    }

    private Map<Joint, Span> spans() {
        Map<Joint, Span> spans = new EnumMap<>(Joint.class);
        for (Joint joint : Joint.values()) {
            Adjustments.Limit limit = adjustments.limit(joint);
            Span allowed = new Span(limit.min(), limit.max());
            driven(joint)
                    .map(span -> new Span(allowed.clamp(span.min()), allowed.clamp(span.max())))
                    .filter(span -> span.max() > span.min())
                    .ifPresent(span -> spans.put(joint, span));
        }
        return spans;
    }

    /** Under velocity control a joint needs both directions, since nothing else brings it back. */
    private Optional<Span> driven(Joint joint) {
        if (positions.isPresent()) return Optional.ofNullable(positions.get().get(joint));
        return missing(joint).isEmpty() ? Optional.of(WHOLE) : Optional.empty();
    }

    private String obstacle(Joint joint) {
        String name = Settings.spelling(joint);
        if (driven(joint).isPresent()) return name + " has no room within its limits";
        if (missing(joint).isEmpty()) return "the controller does not move " + name;
        return name + " needs " + String.join(setsPositions() ? " or " : " and ", missing(joint)) + " calibrated";
    }

    /** The usual name of each direction of the joint that no label has. */
    private List<String> missing(Joint joint) {
        return Stream.of(1, -1)
                .filter(direction -> labels.stream()
                        .noneMatch(label ->
                                moves(label) && adjustments.motion(label).direction(joint) == direction))
                .flatMap(direction -> Motion.names().stream()
                        .filter(name -> Motion.named(name).orElseThrow().direction(joint) == direction)
                        .limit(1))
                .toList();
    }
}
