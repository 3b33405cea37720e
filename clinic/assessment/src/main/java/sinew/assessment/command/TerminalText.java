package sinew.assessment.command;

import static java.util.stream.Collectors.joining;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import sinew.api.Numbers;
import sinew.assessment.Assessments;
import sinew.assessment.Form;
import sinew.assessment.Score;
import sinew.assessment.trial.Poses;

/** Results, prompts and questions as lines for a terminal. */
final class TerminalText {
    private TerminalText() {}

    static String line(JsonObject result) {
        return result.get("number") + "  " + result.get("time").getAsString() + "  " + scores(result);
    }

    static String scores(JsonObject result) {
        return title(result) + ": " + inWords(scoresOf(result), result);
    }

    static List<String> details(JsonObject result) {
        List<String> lines = new ArrayList<>(List.of(title(result)));
        scoresOf(result).forEach(score -> lines.add(row(score.name(), value(score, result))));
        if (result.get("joints") instanceof JsonObject joints) {
            joints.asMap()
                    .forEach((joint, scores) ->
                            lines.add(row(joint, inWords(Score.OF_A_JOINT, scores.getAsJsonObject()))));
        }
        if (result.get("notes") instanceof JsonArray notes) notes.forEach(note -> lines.add(note.getAsString()));
        return lines;
    }

    private static String row(String name, String value) {
        return String.format(Locale.ROOT, "  %-19s %s", name, value);
    }

    private static String title(JsonObject result) {
        String test = result.get("test").getAsString();
        if (!(result.get("trials") instanceof JsonArray trials)) return test;
        return test + ", " + trials.size() + " of " + result.get("planned") + " trials"
                + (result.get("simulated").getAsBoolean() ? ", on the simulated arm" : "");
    }

    private static List<Score> scoresOf(JsonObject result) {
        return Assessments.scoresOf(result.get("test").getAsString());
    }

    private static String inWords(List<Score> scores, JsonObject result) {
        return scores.stream()
                .map(score -> score.name().toLowerCase(Locale.ROOT) + " " + value(score, result))
                .collect(joining(", "));
    }

    private static String value(Score score, JsonObject result) {
        JsonElement value = result.get(score.key());
        if (value == null || value.isJsonNull()) return "not available";
        if (score.unit().equals(Score.SHARE)) return Numbers.rounded(100 * value.getAsDouble(), 3) + " %";
        return (Numbers.rounded(value.getAsDouble(), 3) + " " + score.unit()).strip();
    }

    static String prompt(JsonObject view) {
        if (view.get("phase").getAsString().equals("rest")) {
            List<JsonElement> finished = view.getAsJsonArray("finished").asList();
            if (finished.isEmpty()) return "relax";
            return finished.get(finished.size() - 1).getAsBoolean() ? "done; relax" : "missed; relax";
        }
        String count = view.get("trial") + " of " + view.get("trials") + ": ";
        if (!(view.get("target") instanceof JsonObject target))
            return count + view.get("label").getAsString();
        JsonObject tolerance = view.getAsJsonObject("tolerance");
        return count
                + target.keySet().stream()
                        .filter(joint -> tolerance.get(joint).getAsDouble() < Poses.IGNORED)
                        .map(joint -> joint + " to "
                                + Numbers.rounded(target.get(joint).getAsDouble(), 2))
                        .collect(joining(", "));
    }

    /** Where an experiment stands, and what to type. It leaves the condition out, as the participant may be looking. */
    static String screen(JsonObject status) {
        String text = status.get("text").getAsString();
        String words = switch (status.get("kind").getAsString()) {
            case "instruct", "ready" -> text + " ('experiment next' goes on)";
            case "optional" -> text + " ('experiment next' does so, and 'experiment skip' declines)";
            case "form" -> (text + " ('assess " + status.get("form").getAsString() + "' shows the form)").strip();
            case "trouble" ->
                status.get("trouble").getAsString() + " ('experiment next' tries again, and 'experiment skip'"
                        + " leaves the step out)";
            case "farewell" -> text + " ('quit' ends the visit, and 'experiment skip' begins the next now)";
            case "break", "practise" -> text + " (" + status.get("secondsLeft") + " s)";
            case "calibrate" -> "calibrating";
            case "test" -> "testing";
            default -> text;
        };
        String block = status.get("block").getAsInt() == 0
                ? ""
                : ", part " + status.get("part") + ", block " + status.get("block");
        return "step " + status.get("step") + " of " + status.get("steps") + block + ": " + words;
    }

    static List<String> questions(Form form) {
        List<String> lines = new ArrayList<>(List.of(form.name() + ". " + form.credit()));
        for (Form.Question question : form.questions()) {
            lines.add(lines.size() + ". " + question.text() + " (" + question.key() + ": " + form.min() + " = "
                    + question.low() + ", " + form.max() + " = " + question.high() + ")");
        }
        lines.add("Answer with 'assess " + form.id() + " --answers N,N,...'.");
        if (!form.pairs().isEmpty()) {
            lines.add("To weight them, add --choices with whichever of each pair added more to the workload: "
                    + form.pairs().stream()
                            .map(pair -> pair.first() + " or " + pair.second())
                            .collect(joining(", ")) + ".");
        }
        return lines;
    }
}
