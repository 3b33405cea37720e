package sinew.assessment.form;

import com.google.gson.JsonObject;
import java.util.ArrayList;
import java.util.List;
import sinew.assessment.Form;
import sinew.assessment.Score;
import sinew.assessment.trial.Mean;
import sinew.report.chart.Json;

/** The NASA Task Load Index: six ratings, which fifteen choices may weight. */
final class TaskLoad extends Questionnaire {
    private static final List<Form.Question> QUESTIONS = List.of(
            demand("mental", "How much thought and attention did the task take?"),
            demand("physical", "How much did the task ask of your body?"),
            demand("temporal", "How pressed for time did you feel?"),
            new Form.Question("performance", "How well did you do what was asked?", "Perfectly", "Not at all"),
            demand("effort", "How hard did you work to do as well as you did?"),
            demand("frustration", "How tense, discouraged or annoyed did you feel?"));
    private static final List<String> KEYS =
            QUESTIONS.stream().map(Form.Question::key).toList();

    private static Form.Question demand(String key, String text) {
        return new Form.Question(key, text, "Very little", "Very much");
    }

    @Override
    public Form form() {
        List<Form.Pair> pairs = new ArrayList<>();
        for (int first = 0; first < KEYS.size(); first++) {
            for (int second = first + 1; second < KEYS.size(); second++) {
                pairs.add(new Form.Pair(KEYS.get(first), KEYS.get(second)));
            }
        }
        return new Form(
                "tlx",
                "NASA Task Load Index",
                "After Sandra Hart and Lowell Staveland's NASA-TLX (1988; NASA Ames Research Center), reworded.",
                0,
                100,
                5,
                QUESTIONS,
                List.copyOf(pairs),
                List.of(
                        new Score("raw", "Raw workload", "of 100"),
                        new Score("weighted", "Weighted workload", "of 100")));
    }

    @Override
    JsonObject scores(List<Double> answers, List<String> choices) {
        JsonObject json = new JsonObject();
        json.add("raw", Json.number(Mean.of(answers, Double::doubleValue)));
        json.add("weighted", Json.number(Mean.of(choices, winner -> answers.get(KEYS.indexOf(winner)))));
        return json;
    }
}
