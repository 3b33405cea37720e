package sinew.assessment.command;

import static java.util.stream.Collectors.joining;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import sinew.api.Numbers;
import sinew.assessment.Assessments;
import sinew.assessment.Form;
import sinew.assessment.Score;
import sinew.assessment.trial.Poses;

/** Results, prompts and questions as lines for a terminal. */
record TerminalText(Assessments assessments) {
    private static final List<Score> JOINT_SCORES = List.of(
            new Score("successRate", "Success rate", Score.SHARE),
            new Score("errorRate", "Error rate", "%"),
            new Score("pathEfficiency", "Path efficiency", Score.SHARE));

    String line(JsonObject result) {
        return result.get("number") + "  " + result.get("time").getAsString() + "  " + title(result) + ": "
                + inWords(scoresOf(result), result);
    }

    List<String> details(JsonObject result) {
        List<String> lines = new ArrayList<>(List.of(title(result)));
        scoresOf(result).forEach(score -> lines.add(row(score.name(), value(score, result))));
        if (result.get("joints") instanceof JsonObject joints) {
            joints.asMap()
                    .forEach((joint, scores) -> lines.add(row(joint, inWords(JOINT_SCORES, scores.getAsJsonObject()))));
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

    private List<Score> scoresOf(JsonObject result) {
        String id = result.get("test").getAsString();
        return Stream.concat(
                        assessments.tests().stream()
                                .filter(test -> test.id().equals(id))
                                .flatMap(test -> test.scores().stream()),
                        assessments.forms().stream()
                                .filter(form -> form.id().equals(id))
                                .flatMap(form -> form.scores().stream()))
                .toList();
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
