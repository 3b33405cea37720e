package sinew.console.action;

import static jakarta.servlet.http.HttpServletResponse.SC_CONFLICT;

import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.function.Supplier;
import sinew.assessment.Assessments;
import sinew.assessment.Experiment;
import sinew.assessment.Experiment.Reply;
import sinew.console.http.Body;
import sinew.console.http.Refusal;

/** Answering the screens of an experiment. */
public record ExperimentActions(Supplier<Assessments> assessments) {
    public Map<String, Action> all() {
        return Map.of(
                "next", body -> reply(Reply.NEXT, body),
                "decline", body -> reply(Reply.DECLINE, body),
                "skip", body -> reply(Reply.SKIP, body),
                "answer", this::answer);
    }

    private void reply(Reply reply, Body body) {
        experiment().reply(reply, body.has("screen") ? OptionalInt.of(body.whole("screen")) : OptionalInt.empty());
    }

    /** Unlike {@code submit}, it stores nothing unless the experiment is asking for the form. */
    private void answer(Body body) {
        List<String> choices = body.has("choices") ? body.texts("choices") : List.of();
        if (experiment()
                .submit(body.text("form"), body.numbers("answers"), choices)
                .isEmpty()) {
            throw new Refusal(SC_CONFLICT, "that form is not being asked for");
        }
    }

    private Experiment experiment() {
        return assessments
                .get()
                .experiment()
                .orElseThrow(() -> new Refusal(SC_CONFLICT, "this session has no experiment"));
    }
}
