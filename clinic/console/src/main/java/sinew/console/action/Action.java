package sinew.console.action;

import java.io.IOException;
import sinew.console.http.Body;

/** One thing that a page can ask for. It returns when its change is in force, or when its task has begun. */
@FunctionalInterface
public interface Action {
    void perform(Body body) throws IOException, InterruptedException;
}
