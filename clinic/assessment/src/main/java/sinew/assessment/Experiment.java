package sinew.assessment;

import com.google.gson.JsonObject;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.osgi.annotation.versioning.ProviderType;

/** The experiment that a session runs. It is safe on any thread. */
@ProviderType
public interface Experiment {
    /** What a person can say to a screen. */
    enum Reply {
        /** Go on: the text has been read, or the task may start. */
        NEXT,
        /** Leave out a step that the protocol calls optional. */
        DECLINE,
        /** Leave out any step, which only the experimenter may do. */
        SKIP
    }

    /**
     * What the participant is shown. Nothing in it tells the condition. This never waits.
     *
     * <ul>
     *   <li>{@code screen}: a number that changes with what is asked
     *   <li>{@code kind}: {@code instruct}, {@code ready}, {@code optional}, {@code form}, {@code trouble} and
     *       {@code farewell} wait for a person; {@code working}, {@code calibrate}, {@code practise}, {@code test} and {@code break} go on by
     *       themselves; {@code finished} is the last
     *   <li>{@code text}; {@code form} and {@code weighted}; {@code secondsLeft}; a calibration's {@code prompt}
     *   <li>{@code step}, {@code part} and {@code block}, from 1, of {@code steps}, {@code parts} and {@code blocks}. A
     *       part is the time under one condition. Outside the blocks, both are 0
     * </ul>
     */
    JsonObject view();

    /** The view, with {@code experiment}, {@code participant}, {@code number}, {@code condition} and {@code trouble}. */
    JsonObject status();

    /**
     * Answers the screen, or refuses a reply that does not fit it.
     *
     * @param screen the one that the person saw, so that a second press does not answer the next
     */
    void reply(Reply reply, OptionalInt screen);

    /** Stores the answers if that form is being asked for, and returns the result. */
    Optional<JsonObject> submit(String form, List<Double> answers, List<String> choices);

    /** Breaks off the task under way, which then waits to be started again. */
    void stop();

    /** Returns when the experiment waits for a person, or is over. */
    void awaitPrompt() throws InterruptedException;
}
