package sinew.shell;

import com.google.gson.GsonBuilder;
import com.google.gson.JsonElement;
import java.io.PrintStream;
import java.nio.file.Path;
import sinew.core.session.Session;

/**
 * One call of a shell command.
 *
 * @param out for the answer
 * @param err for progress and remarks
 * @param folder the caller's working folder
 */
public record Invocation(Session session, PrintStream out, PrintStream err, Path folder) {
    /** The file that the caller means. */
    public Path path(String typed) {
        boolean inHome = typed.startsWith("~/");
        return inHome
                ? Path.of(System.getProperty("user.home"), typed.substring(2))
                : folder.resolve(typed).normalize();
    }

    /** Answers with JSON on one line. */
    public void printJson(JsonElement json) {
        out.println(new GsonBuilder()
                .serializeNulls()
                .disableHtmlEscaping()
                .create()
                .toJson(json));
    }
}
