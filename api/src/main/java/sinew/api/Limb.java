package sinew.api;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * The description of a prosthesis: its joints and its grips. The first three joints are those of {@link Joint}, and the
 * first five grips are {@link Motion#GRIPS}. Immutable.
 *
 * <p>A joint that any grip names is a finger. Closing the hand takes the grip's fingers to their positions, and opening
 * it takes every finger to neutral, unless the controller moves that finger itself.
 */
public final class Limb {
    public static final int MOST_JOINTS = 64;

    /** A hand on a wrist that flexes and rotates. */
    public static final Limb DEFAULT = new Limb("default", List.of(Axis.HAND, Axis.FLEXION, Axis.ROTATION), Map.of());

    private final String name;
    private final List<Axis> axes;
    private final Map<String, Map<String, Double>> shapes = new LinkedHashMap<>();
    private final List<String> grips;
    private final List<Axis> fingers;

    /**
     * A limb with these joints.
     *
     * @param shapes for each grip, where it puts its fingers, by their ids
     */
    public Limb(String name, List<Axis> axes, Map<String, Map<String, Double>> shapes) {
        this.name = name;
        this.axes = List.copyOf(axes);
        if (axes.size() < Joint.values().length || axes.size() > MOST_JOINTS) {
            throw new IllegalArgumentException("a limb has 3 to " + MOST_JOINTS + " joints, not " + axes.size());
        }
        for (int i = 0; i < axes.size(); i++) {
            Axis axis = axes.get(i);
            if (axis.index() != i || (!axis.further() && !axis.id().equals(Settings.spelling(axis.joint())))) {
                throw new IllegalArgumentException(axis + " cannot be joint " + i);
            }
        }
        Motion.GRIPS.forEach(grip -> this.shapes.put(grip, Map.of()));
        shapes.forEach((grip, shape) -> this.shapes.put(grip, Map.copyOf(shape)));
        grips = List.copyOf(this.shapes.keySet());
        fingers = further().stream()
                .filter(axis -> shapes.values().stream().anyMatch(shape -> shape.containsKey(axis.id())))
                .toList();
    }

    /** This limb with one more joint, for tests. */
    public Limb with(String id, String towards0, String towards1, double neutral) {
        List<Axis> more = new ArrayList<>(axes);
        more.add(Axis.of(axes.size(), id, towards0, towards1, neutral));
        return new Limb(name + "+" + id, more, shapes);
    }

    public String name() {
        return name;
    }

    public List<Axis> axes() {
        return axes;
    }

    /** The joints after the first three. */
    public List<Axis> further() {
        return axes.subList(Joint.values().length, axes.size());
    }

    public Optional<Axis> axis(String id) {
        return axes.stream().filter(axis -> axis.id().equalsIgnoreCase(id)).findFirst();
    }

    /**
     * The joint of that id.
     *
     * @throws BadInputException if there is none
     */
    public Axis require(String id) {
        return axis(id).orElseThrow(() -> new BadInputException("the prosthesis '" + name + "' has no joint '" + id
                + "'; it has " + axes.stream().map(Axis::id).collect(Collectors.joining(", "))));
    }

    public List<String> grips() {
        return grips;
    }

    /** Where a grip puts its fingers when the hand is closed, by their ids. It does not allocate. */
    public Map<String, Double> shape(String grip) {
        return shapes.getOrDefault(grip, Map.of());
    }

    /** The joints that some grip names. */
    public List<Axis> fingers() {
        return fingers;
    }

    /** Every name that {@link #motion} knows. */
    public List<String> motionNames() {
        Set<String> names = new LinkedHashSet<>(Motion.names());
        further().forEach(axis -> names.addAll(List.of(axis.towards0(), axis.towards1())));
        names.addAll(grips);
        return List.copyOf(names);
    }

    /** The motion of a known name, or of several joined by {@code +}, such as {@code close+bend}. */
    public Optional<LimbMotion> motion(String text) {
        int[] directions = new int[axes.size()];
        String grip = "";
        for (String written : text.split("\\+", -1)) {
            String part = written.strip();
            Optional<String> selected = part.equalsIgnoreCase(Axis.HAND.towards1())
                    ? Optional.of(Motion.POWER_GRIP)
                    : grips.stream().filter(part::equalsIgnoreCase).findFirst();
            boolean known = selected.isPresent() || part.equalsIgnoreCase(Motion.REST);
            grip = selected.orElse(grip);
            for (Axis axis : axes) {
                boolean raises = part.equalsIgnoreCase(axis.towards1()) || (axis.index() == 0 && selected.isPresent());
                int direction = raises ? 1 : part.equalsIgnoreCase(axis.towards0()) ? -1 : 0;
                directions[axis.index()] = Integer.signum(directions[axis.index()] + direction);
                known |= direction != 0;
            }
            if (!known) return Optional.empty();
        }
        return Optional.of(new LimbMotion(this, directions, grip));
    }

    /** Every joint where it starts. */
    public Positions neutral() {
        return Positions.of(this, Axis::neutral);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return this == other
                || (other instanceof Limb limb
                        && name.equals(limb.name)
                        && axes.equals(limb.axes)
                        && grips.equals(limb.grips)
                        && shapes.equals(limb.shapes));
    }

    @Override
    public int hashCode() {
        return Objects.hash(name, axes, shapes);
    }

    @Override
    public String toString() {
        return name;
    }
}
