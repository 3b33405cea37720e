package sinew.assessment.round;

import com.google.gson.JsonObject;
import java.util.Optional;

/**
 * Where a round stands among others.
 *
 * @param tags fields that its result and its recorded trials get, such as an experiment's condition
 * @param seed stands in for a seed of 0
 * @param earlier the stored result of its first trials, if it was interrupted
 */
public record Placement(JsonObject tags, long seed, Optional<JsonObject> earlier) {}
