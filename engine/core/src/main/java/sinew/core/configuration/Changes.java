package sinew.core.configuration;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import sinew.api.Axis;
import sinew.api.BadInputException;
import sinew.api.Limb;
import sinew.api.Numbers;
import sinew.core.calibration.Adjustments;
import sinew.core.calibration.Adjustments.Limit;
import sinew.core.calibration.CalibrationSet;
import sinew.core.calibration.CalibrationSet.Kept;
import sinew.core.calibration.Realignment;
import sinew.core.calibration.Repetition;
import sinew.core.configuration.Change.Learning;
import sinew.core.donning.Realigned;
import sinew.core.pipeline.PipelineRequest;
import sinew.core.plugin.Catalog;
import sinew.core.plugin.Kind;
import sinew.core.plugin.Spec;
import sinew.core.signal.RawChecks;
import sinew.core.store.SavedModel;

/** The changes that users ask for, from the shell and the console alike. */
public final class Changes {
    private Changes() {}

    /** What one {@code use} asks for. The model comes first, and the pipeline options are applied to its pipeline. */
    public record Use(PipelineRequest pipeline, Optional<Spec> device, Optional<SavedModel> model, List<Spec> outputs) {
        public static Use of(PipelineRequest pipeline) {
            return new Use(pipeline, Optional.empty(), Optional.empty(), List.of());
        }
    }

    public static Change use(String description, Use use, Catalog catalog, Consumer<String> notes) {
        Change change = Change.of(description, present -> {
                    Configuration next = use.model()
                            .map(model -> withModel(present, model, notes))
                            .orElse(present);
                    return withOutputs(next, use.outputs())
                            .withPipeline(use.pipeline().applyTo(next.pipeline(), catalog, next.signal(), notes));
                })
                .moving(kindsNamedIn(use));
        if (namesLearnerWithFile(use)) change = change.with(Change.Learning.AFRESH);
        if (use.model().isPresent())
            change = change.loading(next -> use.model().get().fitFor(next.pipeline()));
        if (use.device().isEmpty()) return change;
        return change.withDevice(present -> new DeviceChoice(use.device().get(), present.channels(), present.layout()));
    }

    /** The file may have been edited, so the same spec is no reason to keep the model. */
    private static boolean namesLearnerWithFile(Use use) {
        String learner = use.pipeline().options().get(Kind.LEARNER.toString());
        return learner != null && Spec.parse(learner).settings().values().containsKey("file");
    }

    private static Set<Kind> kindsNamedIn(Use use) {
        Set<Kind> kinds = EnumSet.noneOf(Kind.class);
        boolean whole = use.model().isPresent() || use.pipeline().options().containsKey(PipelineRequest.METHOD);
        for (Kind kind : Kind.PIPELINE) {
            if (whole || use.pipeline().options().containsKey(kind.toString())) kinds.add(kind);
        }
        if (use.device().isPresent()) kinds.add(Kind.DEVICE);
        return kinds;
    }

    private static Configuration withModel(Configuration present, SavedModel model, Consumer<String> warnings) {
        model.requireSignal(present.signal(), "the device", warnings);
        return present.withPipeline(model.pipeline())
                .withCalibration(model.calibration())
                .withAdjustments(model.adjustments());
    }

    private static Configuration withOutputs(Configuration present, List<Spec> added) {
        List<Spec> outputs = new ArrayList<>(present.outputs());
        for (Spec output : added) {
            if (outputs.contains(output)) throw new BadInputException("the output " + output + " is in use already");
            outputs.add(output);
        }
        return present.withOutputs(outputs);
    }

    /** Removes every output of that id, or the one with exactly that spec. */
    public static Change dropOutput(Spec unwanted) {
        Predicate<Spec> matches = output ->
                unwanted.settings().values().isEmpty() ? output.id().equals(unwanted.id()) : output.equals(unwanted);
        return Change.of("drop output " + unwanted, present -> {
            if (present.outputs().stream().noneMatch(matches)) {
                throw new BadInputException(
                        "no output '" + unwanted + "' is in use; " + listed("outputs", present.outputs()));
            }
            return present.withOutputs(
                    present.outputs().stream().filter(matches.negate()).toList());
        });
    }

    /** Adds the first list to the present session, and starts a session for each further one. */
    public static Change calibrate(String description, List<List<Repetition>> sessions) {
        return Change.of(description, present -> {
            sessions.forEach(session -> session.forEach(repetition -> requireUsable(repetition, present)));
            return present.withCalibration(present.calibration().plus(sessions));
        });
    }

    /** Puts a new repetition in the place of the one with that id. */
    public static Change redo(int id, Repetition fresh) {
        return Change.of("redo #" + id + " " + fresh.label(), present -> {
                    requireUsable(fresh, present);
                    return present.withCalibration(present.calibration().replacing(id, fresh));
                })
                .with(Learning.AFRESH);
    }

    private static void requireUsable(Repetition repetition, Configuration present) {
        if (repetition.frames().length == 0 || RawChecks.flat(repetition.frames(), repetition.leadIn())) {
            throw new BadInputException(repetition.origin() + " has no signal in it: every channel is flat");
        }
        if (repetition.frames()[0].length != present.signal().channels()) {
            throw new BadInputException(
                    repetition.origin() + " has " + repetition.frames()[0].length + " channels, but the device gives "
                            + present.signal().channels());
        }
    }

    /** Drops the repetitions of a label, or the one with that id. A label goes before {@code 7}, and an id before {@code #7}. */
    public static Change forget(String idOrLabel) {
        return Change.of("forget " + idOrLabel, present -> {
                    CalibrationSet calibration = present.calibration();
                    Predicate<Kept> labelled = kept -> kept.repetition().label().equals(idOrLabel);
                    Predicate<Kept> numbered = kept -> idOrLabel.matches("#?" + kept.id());
                    boolean isId =
                            idOrLabel.startsWith("#") && calibration.kept().anyMatch(numbered);
                    Predicate<Kept> unwanted = isId || calibration.kept().noneMatch(labelled) ? numbered : labelled;
                    if (calibration.kept().noneMatch(unwanted)) {
                        throw new BadInputException("no kept repetition has the id or label '" + idOrLabel
                                + "'; 'calibrations' lists them");
                    }
                    return present.withCalibration(calibration.without(unwanted));
                })
                .with(Learning.AFRESH);
    }

    /** Starts a new session, keeping the first and that many recent ones. */
    public static Change don(int recentSessions) {
        return Change.of(
                        "don",
                        present -> present.withCalibration(present.calibration().nextWearing(recentSessions)))
                .with(Learning.NEW_SESSION);
    }

    /** Starts a new session with the calibration turned to fit one gesture, and tells how far. */
    public static Change realign(Repetition cue, int recentSessions, Consumer<Realignment> outcome) {
        return Change.of("don " + cue.label(), present -> {
                    Realigned realigned = Realigned.from(
                            cue, present.signal(), present.calibration().nextWearing(recentSessions));
                    outcome.accept(realigned.change());
                    return present.withCalibration(realigned.calibration());
                })
                .with(Learning.AFRESH);
    }

    /** Refuses a label that is not among those of the session. */
    public static Change map(String label, String motion, List<String> labels) {
        return Change.of(
                "map " + label + " " + motion,
                present -> present.withAdjustments(
                        present.adjustments().withMotion(known(label, labels), mappable(motion, present))));
    }

    private static String mappable(String motion, Configuration present) {
        Limb limb = present.pipeline().prosthesis();
        if (motion.equals(Adjustments.NO_MOTION) || limb.motion(motion).isPresent()) return motion;
        boolean targets = present.calibration().repetitions().stream().allMatch(Repetition::continuous);
        if (targets
                && limb.axis(motion.replaceFirst("^" + Adjustments.REVERSED, ""))
                        .isPresent()) return motion;
        throw new BadInputException(
                "there is no motion '" + motion + "'; choose from " + String.join(", ", limb.motionNames())
                        + ", " + Adjustments.NO_MOTION + ", or join several with +"
                        + (targets ? "; a continuous target may also be mapped to a joint" : ""));
    }

    public static Change gain(String label, double gain, List<String> labels) {
        return Change.of(
                "gain " + label + " " + Numbers.plain(gain),
                present -> present.withAdjustments(present.adjustments().withGain(known(label, labels), gain)));
    }

    public static Change limit(Axis joint, Limit limit) {
        String numbers =
                Numbers.plain(limit.min()) + " " + Numbers.plain(limit.max()) + " " + Numbers.plain(limit.speed());
        return Change.of("limit " + joint.id() + " " + numbers, present -> {
            if (limit.max() < joint.min() || limit.min() > joint.max()) {
                throw new BadInputException(
                        "the prosthesis keeps " + joint.id() + " between " + Numbers.plain(joint.min()) + " and "
                                + Numbers.plain(joint.max()) + ", and a limit can only narrow that");
            }
            return present.withAdjustments(present.adjustments().withLimit(joint, limit));
        });
    }

    /** Lets a model that can adapt do so, or freezes it as it is. */
    public static Change adapt(boolean on) {
        return Change.of(on ? "adapt on" : "adapt off", present -> present.withAdapting(on));
    }

    /** Returns to what the labelled calibration alone gives. */
    public static Change resetAdaptation() {
        return Change.same("adapt reset").with(Learning.AFRESH);
    }

    /** The label, if it is among these or there are none yet. */
    static String known(String label, List<String> labels) {
        if (labels.isEmpty() || labels.contains(label)) return label;
        throw new BadInputException("there is no label '" + label + "'; " + listed("labels", labels));
    }

    private static String listed(String what, List<?> items) {
        if (items.isEmpty()) return "there are none";
        return items.stream().map(Object::toString).collect(Collectors.joining(", ", "the " + what + " are ", ""));
    }
}
