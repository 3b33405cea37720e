package sinew.assessment.design;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import sinew.api.Settings;
import sinew.assessment.Protocol;
import sinew.assessment.design.Design.Written;
import sinew.assessment.design.ProtocolStep.Calibrate;
import sinew.assessment.round.SessionAssessments;
import sinew.core.plugin.Setting;
import sinew.core.session.CuedRound;
import sinew.core.session.GestureRecorder;

/** Reads a protocol's lists of steps, and writes their repeats out. */
record StepReader(Mistakes mistakes) {
    static final int MOST_STEPS = 5000;
    static final String REPEAT = "repeat";

    private static final int DEEPEST = 3;
    private static final int LONGEST_SECONDS = 86_400;
    private static final int LONGEST_HOLD_SECONDS = 120;
    private static final int MOST_REPETITIONS = 100;
    private static final List<String> KINDS =
            List.of("instruct", "calibrate", "practise", "test", "form", "break", "end-visit", REPEAT);

    List<Written> steps(YamlValue list) {
        return steps(list, 1);
    }

    private List<Written> steps(YamlValue list, int depth) {
        if (depth > DEEPEST) throw list.refusal("repeats are nested too deeply");
        List<Written> steps = new ArrayList<>();
        for (YamlValue item : list.items("a step")) {
            mistakes.attempt(item.line(), () -> step(item, depth)).ifPresent(steps::addAll);
            if (steps.size() > MOST_STEPS) throw item.refusal("there are over " + MOST_STEPS + " steps");
        }
        return steps;
    }

    private List<Written> step(YamlValue item, int depth) {
        Fields fields = new Fields(item, mistakes);
        List<String> kinds = fields.keys().stream().filter(KINDS::contains).toList();
        if (kinds.size() > 1) {
            throw item.refusal("one step has both " + kinds.get(0) + " and " + kinds.get(1)
                    + ": start each with '- ', and put what is to be repeated under 'steps:'");
        }
        if (kinds.isEmpty()) {
            throw item.refusal("there is no step '"
                    + fields.keys().stream().findFirst().orElse("") + "'; choose from " + String.join(", ", KINDS));
        }
        List<Written> steps = new ArrayList<>();
        if (kinds.get(0).equals(REPEAT)) {
            List<Written> once =
                    fields.required("steps", list -> steps(list, depth + 1)).orElse(List.of());
            Collections.nCopies(repeats(fields), once).forEach(steps::addAll);
        } else {
            Optional<ProtocolStep> step = single(kinds.get(0), fields);
            if (step.isEmpty()) return steps;
            steps.add(new Written(step.get(), item.line()));
            if (step.get() instanceof ProtocolStep.EndVisit)
                steps.add(new Written(new ProtocolStep.Don(), item.line()));
        }
        fields.refuseOthers();
        return steps;
    }

    static int repeats(Fields fields) {
        return fields.count(REPEAT, MOST_REPETITIONS).orElse(1);
    }

    private Optional<ProtocolStep> single(String kind, Fields fields) {
        return switch (kind) {
            case "instruct" -> fields.optional(kind, value -> new ProtocolStep.Instruct(words(value)));
            case "end-visit" -> fields.optional(kind, value -> new ProtocolStep.EndVisit(words(value)));
            case "break" -> seconds(kind, fields).map(seconds -> new ProtocolStep.Break(seconds, text(fields)));
            case "practise" -> seconds(kind, fields).map(seconds -> new ProtocolStep.Practise(seconds, text(fields)));
            case "calibrate" ->
                fields.choice(kind, "afresh", "more", "optional").map(mode -> calibrate(mode, fields));
            case "test" -> fields.optional(kind, value -> test(value.text(), fields));
            default -> fields.optional(kind, value -> form(value.text(), fields));
        };
    }

    private static Optional<Double> seconds(String key, Fields fields) {
        return fields.number(key, 0, LONGEST_SECONDS);
    }

    private static String words(YamlValue value) {
        if (value.text().isEmpty()) throw value.refusal(value.name() + " needs the words to show");
        return value.text();
    }

    private static String text(Fields fields) {
        return fields.optional("text", YamlValue::text).orElse("");
    }

    static List<String> labels(YamlValue value) {
        List<String> labels = value.texts();
        if (labels.isEmpty()
                || labels.contains("")
                || labels.stream().distinct().count() < labels.size()) {
            throw value.refusal("labels needs different gestures, such as [rest, close, open]");
        }
        return labels;
    }

    private static ProtocolStep calibrate(String mode, Fields fields) {
        return new Calibrate(
                Calibrate.Mode.valueOf(mode.toUpperCase(Locale.ROOT)),
                fields.optional("labels", StepReader::labels).orElse(List.of()),
                fields.count("repetitions", MOST_REPETITIONS).orElse(1),
                fields.number("seconds", 0, LONGEST_HOLD_SECONDS).orElse(GestureRecorder.USUAL_SECONDS),
                fields.number("rest", 0, LONGEST_HOLD_SECONDS).orElse(CuedRound.USUAL_REST_SECONDS),
                text(fields));
    }

    private static ProtocolStep test(String id, Fields fields) {
        Protocol test = SessionAssessments.test(id).protocol();
        Map<String, String> settings = new LinkedHashMap<>();
        for (Setting setting : test.description().settings()) {
            fields.optional(setting.key(), value -> setting.check(String.join(",", value.texts())))
                    .ifPresent(checked -> settings.put(setting.key(), checked));
        }
        return new ProtocolStep.Test(id, new Settings(settings), text(fields));
    }

    private static ProtocolStep form(String id, Fields fields) {
        boolean hasPairs = !SessionAssessments.form(id).form().pairs().isEmpty();
        boolean weighted =
                hasPairs && fields.choice("weighted", "true", "false").equals(Optional.of("true"));
        return new ProtocolStep.Form(id, weighted, text(fields));
    }
}
