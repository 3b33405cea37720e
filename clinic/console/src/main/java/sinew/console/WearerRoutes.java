package sinew.console;

import static jakarta.servlet.http.HttpServletResponse.SC_NOT_FOUND;

import java.io.IOException;
import java.util.stream.Stream;
import sinew.console.http.Answer;
import sinew.console.http.Body;
import sinew.console.http.PageFiles;
import sinew.console.http.Refusal;
import sinew.console.query.TestsJson;
import sinew.console.query.WearerJson;

/** All that the token of an experiment's participant opens. */
record WearerRoutes(Routes console, WearerJson view, OptionalServices services, PageFiles files) implements Site {
    @Override
    public Answer get(String path) throws IOException {
        return switch (path) {
            case "/" -> files.page("wearer.js");
            case "/api/events" -> console.wearerPages()::stream;
            case "/api/setup" -> Answer.of(view.setup());
            case "/api/tests" -> Answer.of(WearerJson.forms(TestsJson.of(services.requireAssessments())));
            default -> files.file(path);
        };
    }

    @Override
    public Answer post(String path, Body body) throws IOException, InterruptedException {
        if (Stream.of("hold", "resume", "stop", "next", "decline", "answer")
                .noneMatch(action -> path.equals(Routes.ACTIONS + action))) {
            throw new Refusal(SC_NOT_FOUND, "there is no such action");
        }
        console.perform(path, body);
        return Answer.of(view.status(console.status(), services.experiment()));
    }
}
