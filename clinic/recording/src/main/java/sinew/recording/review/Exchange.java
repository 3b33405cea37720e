package sinew.recording.review;

import com.google.gson.Gson;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import sinew.core.bundle.JarRef;

/**
 * A question on its way from a session to its {@link LookBackCommand}, as one line of JSON. The reply is one line too:
 * an exit status, a space, and the answer's JSON or what went wrong.
 */
record Exchange(
        Question.@Nullable OfDay day,
        Question.@Nullable OfMoment moment,
        Question.@Nullable OfStretch stretch,
        List<JarRef> inForce) {

    static Exchange of(Question question, List<JarRef> inForce) {
        return new Exchange(
                question instanceof Question.OfDay day ? day : null,
                question instanceof Question.OfMoment moment ? moment : null,
                question instanceof Question.OfStretch stretch ? stretch : null,
                inForce);
    }

    static Exchange read(String line) {
        return new Gson().fromJson(line, Exchange.class);
    }

    String line() {
        return new Gson().toJson(this);
    }

    Question question() {
        return Stream.<@Nullable Question>of(day, moment, stretch)
                .filter(Objects::nonNull)
                .findFirst()
                .orElseThrow();
    }
}
