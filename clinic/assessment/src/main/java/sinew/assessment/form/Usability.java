package sinew.assessment.form;

import com.google.gson.JsonObject;
import java.util.List;
import sinew.assessment.Form;
import sinew.assessment.Score;
import sinew.report.chart.Json;

/** The System Usability Scale. Its statements alternate between praise and complaint. */
final class Usability extends Questionnaire {
    private static final int LOWEST = 1;
    private static final int HIGHEST = 5;
    private static final double POINTS = 2.5;

    @Override
    public Form form() {
        return new Form(
                "sus",
                "System Usability Scale",
                "After John Brooke's SUS (1996; Digital Equipment Corporation, 1986), reworded for a prosthesis.",
                LOWEST,
                HIGHEST,
                1,
                List.of(
                        statement("frequent", "I would be glad to use this control often."),
                        statement("complex", "This control is more complicated than it needs to be."),
                        statement("easy", "Using this control was easy."),
                        statement("support", "I would need an expert's help to use this control."),
                        statement("integrated", "The parts of this control work well together."),
                        statement("inconsistent", "This control too often behaves inconsistently."),
                        statement("learnable", "Most people would pick this control up very quickly."),
                        statement("awkward", "Using this control was very awkward."),
                        statement("confident", "I felt very sure of myself with this control."),
                        statement("preparation", "I had a lot to learn before I could start with this control.")),
                List.of(),
                List.of(new Score("score", "Usability", "of 100")));
    }

    private static Form.Question statement(String key, String text) {
        return new Form.Question(key, text, "Strongly disagree", "Strongly agree");
    }

    @Override
    JsonObject scores(List<Double> answers, List<String> choices) {
        double sum = 0;
        for (int i = 0; i < answers.size(); i++) sum += i % 2 == 0 ? answers.get(i) - LOWEST : HIGHEST - answers.get(i);
        JsonObject json = new JsonObject();
        json.add("score", Json.number(POINTS * sum));
        return json;
    }
}
