package sinew.console.query;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.util.List;
import java.util.Map;
import sinew.assessment.Assessments;
import sinew.assessment.Form;
import sinew.assessment.Protocol;
import sinew.assessment.Score;
import sinew.core.plugin.Listing;
import sinew.core.store.JsonForms;

/** The tests and questionnaires on offer, from which the page makes its forms. */
public final class TestsJson {
    private TestsJson() {}

    public static JsonObject of(Assessments assessments) {
        JsonObject json = new JsonObject();
        json.add("tests", JsonForms.array(assessments.tests(), TestsJson::test));
        json.add("forms", JsonForms.array(assessments.forms(), TestsJson::form));
        return json;
    }

    private static JsonObject test(Protocol test) {
        JsonObject json = named(test.id(), test.name(), test.scores());
        json.addProperty("description", test.description().summary());
        json.add("settings", JsonForms.array(test.description().settings(), Listing::json));
        return json;
    }

    private static JsonObject form(Form form) {
        JsonObject json = named(form.id(), form.name(), form.scores());
        json.addProperty("credit", form.credit());
        json.addProperty("min", form.min());
        json.addProperty("max", form.max());
        json.addProperty("step", form.step());
        json.add("questions", JsonForms.array(form.questions(), TestsJson::question));
        json.add("pairs", JsonForms.array(form.pairs(), pair -> JsonForms.of(List.of(pair.first(), pair.second()))));
        return json;
    }

    private static JsonElement question(Form.Question question) {
        return JsonForms.of(
                Map.of("key", question.key(), "text", question.text(), "low", question.low(), "high", question.high()));
    }

    private static JsonObject named(String id, String name, List<Score> scores) {
        JsonObject json = new JsonObject();
        json.addProperty("id", id);
        json.addProperty("name", name);
        json.add(
                "scores",
                JsonForms.array(
                        scores,
                        score -> JsonForms.of(Map.of("key", score.key(), "name", score.name(), "unit", score.unit()))));
        return json;
    }
}
