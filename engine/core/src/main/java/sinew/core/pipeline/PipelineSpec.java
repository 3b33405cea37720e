package sinew.core.pipeline;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import sinew.api.BadInputException;
import sinew.api.Limb;
import sinew.api.Numbers;
import sinew.api.Settings;
import sinew.api.learner.Scaling;
import sinew.core.plugin.PinnedFiles;
import sinew.core.plugin.Spec;

/**
 * A whole pipeline as plain data.
 *
 * @param thin one window in so many is used for training
 * @param scale absent for what the learner asks for
 * @param files those that the stages name. One that is not among them is read when the pipeline is bound
 */
public record PipelineSpec(
        double mains,
        List<Spec> filters,
        double windowMillis,
        double stepMillis,
        Optional<Spec> activity,
        List<Spec> features,
        int thin,
        Optional<Scaling> scale,
        Spec learner,
        Spec controller,
        Limb prosthesis,
        PinnedFiles files) {

    /** The names of the options, as in {@link #toOptions}. */
    public static final List<String> OPTIONS = List.of(
            "mains",
            "filter",
            "window",
            "step",
            "activity",
            "features",
            "thin",
            "scale",
            "learner",
            "controller",
            Prostheses.OPTION);

    private static final String OFF = "none";
    private static final String AUTOMATIC = "auto";
    private static final int LONGEST_MILLIS = 5000;

    /** The options that have a default. */
    public static final Map<String, String> USUAL =
            Map.of("mains", "50", "window", "200", "step", "50", "activity", OFF, "thin", "1", "scale", AUTOMATIC);

    public PipelineSpec {
        filters = List.copyOf(filters);
        features = List.copyOf(features);
        files = files.onlyOf(all(filters, activity, features, learner, controller));
    }

    /** Reads options as they are typed. The filter, features, learner and controller have no default. */
    public static PipelineSpec of(Map<String, String> given) {
        Map<String, String> options = new LinkedHashMap<>(USUAL);
        options.putAll(given);
        for (String name : options.keySet()) {
            if (!OPTIONS.contains(name)) {
                throw new BadInputException(
                        "there is no pipeline option '" + name + "'; choose from " + String.join(", ", OPTIONS));
            }
        }
        String activity = required(options, "activity");
        return new PipelineSpec(
                mains(required(options, "mains")),
                Spec.parseChain(required(options, "filter")),
                millis("window", required(options, "window")),
                millis("step", required(options, "step")),
                activity.equals(OFF) ? Optional.empty() : Optional.of(Spec.parse(activity)),
                Spec.parseChain(required(options, "features")),
                thin(required(options, "thin")),
                scale(required(options, "scale")),
                Spec.parse(required(options, "learner")),
                Spec.parse(required(options, "controller")),
                Prostheses.parse(options.getOrDefault(Prostheses.OPTION, Limb.DEFAULT.name())),
                PinnedFiles.NONE);
    }

    /** A file that the changes name is no longer pinned, so that it is read again. */
    public PipelineSpec with(Map<String, String> changes) {
        Map<String, String> options = toOptions();
        options.putAll(changes);
        return of(options).withFiles(files.without(new PipelineRequest(changes).specs()));
    }

    public PipelineSpec withFiles(PinnedFiles next) {
        return new PipelineSpec(
                mains,
                filters,
                windowMillis,
                stepMillis,
                activity,
                features,
                thin,
                scale,
                learner,
                controller,
                prosthesis,
                next);
    }

    /** Reads the files that are not pinned yet. */
    public PipelineSpec pinned() {
        return withFiles(files.reading(all(filters, activity, features, learner, controller)));
    }

    private static List<Spec> all(List<Spec> filters, Optional<Spec> activity, List<Spec> features, Spec... others) {
        return Stream.of(filters.stream(), activity.stream(), features.stream(), Stream.of(others))
                .flatMap(specs -> specs)
                .toList();
    }

    public Map<String, String> toOptions() {
        Map<String, String> options = new LinkedHashMap<>();
        options.put("mains", Numbers.plain(mains));
        options.put("filter", Spec.join(filters));
        options.put("window", Numbers.plain(windowMillis));
        options.put("step", Numbers.plain(stepMillis));
        options.put("activity", activity.map(Spec::toString).orElse(OFF));
        options.put("features", Spec.join(features));
        options.put("thin", Integer.toString(thin));
        options.put("scale", scale.map(Settings::spelling).orElse(AUTOMATIC));
        options.put("learner", learner.toString());
        options.put("controller", controller.toString());
        if (!prosthesis.equals(Limb.DEFAULT)) options.put(Prostheses.OPTION, Prostheses.option(prosthesis));
        return options;
    }

    /** True if the same calibration gives the same model: only the controller and the prosthesis may differ. */
    public boolean learnsLike(PipelineSpec other) {
        PipelineSpec controlledAlike = other.with(
                Map.of("controller", controller.toString(), Prostheses.OPTION, Prostheses.option(prosthesis)));
        return equals(controlledAlike.withFiles(files))
                && files.onlyOf(all(filters, activity, features, learner)).agreeWith(other.files);
    }

    private static String required(Map<String, String> options, String name) {
        String value = options.get(name);
        if (value == null) throw new BadInputException("no installed preset chooses the " + name + ": give --" + name);
        return value;
    }

    private static double mains(String text) {
        if (text.equals("50") || text.equals("60")) return Integer.parseInt(text);
        throw new BadInputException("mains must be 50 or 60, not '" + text + "'");
    }

    private static double millis(String name, String text) {
        double millis = text.matches("\\d{1,9}(\\.\\d+)?") ? Double.parseDouble(text) : 0;
        if (millis > 0 && millis <= LONGEST_MILLIS) return millis;
        throw new BadInputException(name + " must be a number of milliseconds above 0 and up to " + LONGEST_MILLIS
                + ", not '" + text + "'");
    }

    private static int thin(String text) {
        if (text.matches("[1-9]\\d{0,3}")) return Integer.parseInt(text);
        throw new BadInputException("thin must be a whole number from 1, not '" + text + "'");
    }

    private static Optional<Scaling> scale(String text) {
        for (Scaling scaling : Scaling.values()) {
            if (Settings.spelling(scaling).equals(text)) return Optional.of(scaling);
        }
        if (text.equals(AUTOMATIC)) return Optional.empty();
        throw new BadInputException("scale must be one of none, minmax, standard, auto, not '" + text + "'");
    }
}
