package sinew.endtoend;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.util.List;

/** How a command ended. */
public record Result(int status, String out, String err) {
    public Result succeeded() {
        assertThat(status).as("the exit status, after: %s%s", out, err).isZero();
        return this;
    }

    /** It ended as bad input should: status 2, no stack trace, and a message with these words in it. */
    public Result refused(String... words) {
        assertThat(status).as("the exit status, after: %s%s", out, err).isEqualTo(2);
        assertThat(err).contains(words).doesNotContain("\tat ");
        return this;
    }

    public JsonElement json() {
        return JsonParser.parseString(succeeded().out());
    }

    /** The answers of a script's {@code --json} commands. */
    public List<JsonObject> jsonLines() {
        return out.lines()
                .filter(line -> line.startsWith("{"))
                .map(line -> JsonParser.parseString(line).getAsJsonObject())
                .toList();
    }
}
