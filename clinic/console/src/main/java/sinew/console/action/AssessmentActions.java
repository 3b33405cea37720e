package sinew.console.action;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import sinew.api.Settings;
import sinew.assessment.Assessments;
import sinew.assessment.Protocol;
import sinew.console.http.Body;
import sinew.console.http.Refusal;

/** Taking tests and handing in forms. */
public record AssessmentActions(Supplier<Assessments> assessments, Tasks tasks) {
    public Map<String, Action> all() {
        return Map.of("assess", this::assess, "submit", this::submit);
    }

    private void assess(Body body) {
        Assessments service = assessments.get();
        String id = body.text("test");
        Protocol test = service.tests().stream()
                .filter(known -> known.id().equals(id))
                .findFirst()
                .orElseThrow(() -> Refusal.at("test", "there is no test '" + id + "'"));
        Settings settings = FormSettings.read(body, test.description(), "");
        // An interrupt could fall while a finished trial is being stored.
        tasks.start("assess", prompts -> service.run(id, settings), worker -> service.stop());
    }

    private void submit(Body body) throws IOException {
        List<String> choices = body.has("choices") ? body.texts("choices") : List.of();
        assessments.get().submit(body.text("form"), body.numbers("answers"), choices);
    }
}
