package sinew.console;

import java.io.IOException;
import sinew.console.http.Answer;
import sinew.console.http.Body;

/** The routes that one token opens. */
interface Site {
    Answer get(String path) throws IOException, InterruptedException;

    Answer post(String path, Body body) throws IOException, InterruptedException;
}
