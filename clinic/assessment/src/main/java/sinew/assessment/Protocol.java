package sinew.assessment;

import java.util.List;
import sinew.core.plugin.Description;

/**
 * A test, as users choose it.
 *
 * @param description its summary and settings, all of which have a default
 * @param scores the most telling one first
 */
public record Protocol(String id, String name, Description description, List<Score> scores) {}
