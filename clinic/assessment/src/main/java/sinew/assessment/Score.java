package sinew.assessment;

/**
 * A number at the top level of a result.
 *
 * @param unit {@link #SHARE} for a fraction from 0 to 1; empty if it has none
 */
public record Score(String key, String name, String unit) {
    public static final String SHARE = "share";
}
