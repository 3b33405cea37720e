package sinew.assessment.form;

import com.google.gson.JsonObject;
import java.util.List;
import sinew.api.BadInputException;
import sinew.api.Numbers;
import sinew.assessment.Form;
import sinew.report.chart.Json;

/** A form, and how it is scored. */
public abstract class Questionnaire {
    public static List<Questionnaire> all() {
        return List.of(new Usability(), new TaskLoad());
    }

    public abstract Form form();

    abstract JsonObject scores(List<Double> answers, List<String> choices);

    /** The scores and the answers, if the answers are complete and on the scale. */
    public final JsonObject result(List<Double> answers, List<String> choices) {
        Form form = form();
        check(form, answers);
        checkChoices(form, choices);
        JsonObject result = scores(answers, choices);
        JsonObject byQuestion = new JsonObject();
        for (int i = 0; i < answers.size(); i++) {
            byQuestion.add(form.questions().get(i).key(), Json.number(answers.get(i)));
        }
        result.add("answers", byQuestion);
        if (!choices.isEmpty()) result.add("choices", Json.texts(choices));
        return result;
    }

    private static void check(Form form, List<Double> answers) {
        if (answers.size() != form.questions().size()) {
            throw new BadInputException(
                    form.id() + " needs " + form.questions().size() + " answers, not " + answers.size());
        }
        // A finer scale is a line, on which the wearer may mark any point.
        boolean boxes = form.step() == 1;
        for (int i = 0; i < answers.size(); i++) {
            double answer = answers.get(i);
            if (!(answer >= form.min() && answer <= form.max()) || (boxes && answer != Math.rint(answer))) {
                throw new BadInputException("answer " + (i + 1) + " must be a " + (boxes ? "whole " : "")
                        + "number from " + form.min() + " to " + form.max() + ", not " + Numbers.plain(answer));
            }
        }
    }

    private static void checkChoices(Form form, List<String> choices) {
        if (!choices.isEmpty() && choices.size() != form.pairs().size()) {
            String wanted = form.pairs().isEmpty() ? "no choices" : form.pairs().size() + " choices or none";
            throw new BadInputException(form.id() + " takes " + wanted + ", not " + choices.size());
        }
        for (int i = 0; i < choices.size(); i++) {
            Form.Pair pair = form.pairs().get(i);
            if (!List.of(pair.first(), pair.second()).contains(choices.get(i))) {
                throw new BadInputException("choice " + (i + 1) + " must be " + pair.first() + " or " + pair.second()
                        + ", not '" + choices.get(i) + "'");
            }
        }
    }
}
