package sinew.assessment.control;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import sinew.api.Axis;
import sinew.api.BadInputException;
import sinew.api.Limb;
import sinew.api.Numbers;
import sinew.api.Positions;
import sinew.core.calibration.Adjustments;
import sinew.core.pipeline.Stages;
import sinew.core.session.Session;

/**
 * What a wearer can do with the present calibration.
 *
 * @param positions under position control, where the controller takes each joint; absent under velocity control
 */
public record ControlRange(
        Limb limb,
        List<String> labels,
        Adjustments adjustments,
        double windowSeconds,
        Optional<Map<Axis, Span>> positions) {
    private static final Span WHOLE = new Span(0, 1);

    public static ControlRange of(Session session) {
        return of(session.stages(), session.labels(), session.configuration().adjustments());
    }

    /** What a wearer will be able to do once these labels are calibrated. */
    public static ControlRange of(Stages stages, List<String> labels, Adjustments adjustments) {
        return new ControlRange(
                stages.spec().prosthesis(),
                labels,
                adjustments,
                stages.window() / stages.signal().rate(),
                new ControllerProbe(stages, labels, adjustments).positions());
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
        return adjustments.motion(label, limb).moves() && adjustments.gain(label) > 0;
    }

    /** The joints that can be moved there and back, of which there must be one. */
    public List<Axis> joints() {
        List<Axis> joints = List.copyOf(spans().keySet());
        if (!joints.isEmpty()) return joints;
        throw new BadInputException("no joint can be moved there and back with " + String.join(", ", movingGestures())
                + ": " + limb.axes().stream().map(this::obstacle).collect(joining("; ")));
    }

    public Span span(Axis joint) {
        return Objects.requireNonNull(spans().get(joint));
    }

    /** In ranges a second. */
    public Positions topSpeeds() {
        return Positions.of(limb, joint -> adjustments.limit(joint).speed());
    }

    /** A sentence for each joint that targets leave out, or keep to a part of. */
    public List<String> restrictions() {
        List<String> notes = new ArrayList<>();
        Map<Axis, Span> spans = spans();
        for (Axis joint : limb.axes()) {
            Span span = spans.get(joint);
            if (span == null) {
                notes.add("Targets leave a joint out: " + obstacle(joint) + ".");
            } else if (!span.equals(WHOLE)) {
                notes.add("Targets keep " + joint.id() + " to the part that can be reached, from "
                        + Numbers.rounded(span.min(), 3) + " to " + Numbers.rounded(span.max(), 3) + ".");
            }
        }
        return notes;
    }

    private Map<Axis, Span> spans() {
        Map<Axis, Span> spans = new LinkedHashMap<>();
        for (Axis joint : limb.axes()) {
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
    private Optional<Span> driven(Axis joint) {
        if (positions.isPresent()) return Optional.ofNullable(positions.get().get(joint));
        return missing(joint).isEmpty() ? Optional.of(WHOLE) : Optional.empty();
    }

    private String obstacle(Axis joint) {
        String name = joint.id();
        if (driven(joint).isPresent()) return name + " has no room within its limits";
        if (missing(joint).isEmpty()) return "the controller does not move " + name;
        return name + " needs " + String.join(setsPositions() ? " or " : " and ", missing(joint)) + " calibrated";
    }

    /** The usual name of each direction of the joint that no label has. */
    private List<String> missing(Axis joint) {
        return Stream.of(1, -1)
                .filter(direction -> labels.stream()
                        .noneMatch(label ->
                                moves(label) && adjustments.motion(label, limb).direction(joint) == direction))
                .map(joint::motion)
                .toList();
    }
}
