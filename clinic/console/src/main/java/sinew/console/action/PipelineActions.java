package sinew.console.action;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.StringJoiner;
import sinew.api.Numbers;
import sinew.api.Signal;
import sinew.console.http.Body;
import sinew.console.http.Refusal;
import sinew.core.configuration.Change;
import sinew.core.configuration.Changes;
import sinew.core.configuration.Configuration;
import sinew.core.pipeline.PipelineRequest;
import sinew.core.plugin.Kind;
import sinew.core.plugin.Spec;
import sinew.core.session.Session;

/** Swapping plug-ins. A stage is a SPEC as in the shell, or a list of {@code {id, settings}} as a form gives it. */
public record PipelineActions(Session session) {
    private static final Path FOLDER = Path.of("").toAbsolutePath();
    private static final String KEEP_CALIBRATION = "keepCalibration";

    public Map<String, Action> all() {
        return Map.of(
                "use", this::use,
                "drop", body -> session.apply(Changes.dropOutput(spec(body, "output"))),
                "shadow", body -> session.shadow(optionalSpec(body, "learner")),
                "promote", body -> session.promote());
    }

    private void use(Body body) throws InterruptedException {
        List<String> options = body.fields().stream()
                .filter(field -> !field.equals(KEEP_CALIBRATION))
                .toList();
        if (options.isEmpty()) throw Refusal.at("learner", "use needs a stage, such as learner");
        PipelineRequest pipeline = PipelineRequest.NONE;
        StringJoiner description = new StringJoiner(" ", "use ", "");
        for (String option : options) {
            String value = text(body, option);
            description.add(option).add(value);
            if (!option.equals("device") && !option.equals("output")) pipeline = pipeline.with(option, value);
        }
        Changes.Use use = new Changes.Use(
                pipeline.relativeTo(FOLDER),
                optionalSpec(body, "device"),
                Optional.empty(),
                optionalSpec(body, "output").stream().toList());
        Change change = Changes.use(description.toString(), use, session.catalog(), session::warn);
        session.apply(body.flag(KEEP_CALIBRATION) ? change.checking(this::requireCalibrationKept) : change);
    }

    /** A device's signal is known only once it is open, in the middle of the change. */
    private void requireCalibrationKept(Configuration next) {
        Configuration present = session.configuration();
        if (present.calibration().isEmpty() || !next.calibration().isEmpty()) return;
        throw Refusal.unmet(
                KEEP_CALIBRATION,
                "this device gives " + describe(next.signal()) + ", but the calibration has "
                        + describe(present.signal())
                        + ": it would be emptied, and the hand would not move until the wearer has calibrated again");
    }

    private static String describe(Signal signal) {
        return signal.channels() + " channels at " + Numbers.rounded(signal.rate(), 6) + " Hz";
    }

    private Optional<Spec> optionalSpec(Body body, String option) {
        return body.has(option) ? Optional.of(spec(body, option)) : Optional.empty();
    }

    private Spec spec(Body body, String option) {
        return Spec.parse(text(body, option)).relativeTo(FOLDER);
    }

    private String text(Body body, String option) {
        if (!body.isList(option)) return body.text(option);
        Kind kind = Arrays.stream(Kind.values())
                .filter(known -> known.toString().equals(option))
                .findFirst()
                .orElseThrow(() -> Refusal.at(option, option + " is not a kind of plug-in"));
        List<Spec> chain = new ArrayList<>();
        for (Body stage : body.objects(option)) chain.add(checked(kind, stage, option + "." + chain.size() + "."));
        if (chain.size() > 1 && kind != Kind.FILTER && kind != Kind.FEATURES) {
            throw Refusal.at(option, "there can be only one " + option);
        }
        return chain.isEmpty() ? "none" : Spec.join(chain);
    }

    private Spec checked(Kind kind, Body stage, String place) {
        String id = stage.text("id");
        return new Spec(
                id, FormSettings.read(stage, session.catalog().find(kind, id).description(), place));
    }
}
