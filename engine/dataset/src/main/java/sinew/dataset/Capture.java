package sinew.dataset;

import sinew.api.Settings;

/** What a pattern can take from a file's path, in the order by which files are sorted. */
public enum Capture {
    SUBJECT,
    SESSION,
    LABEL,
    REPETITION;

    /** Its name in a pattern, without the braces. */
    public String key() {
        return Settings.spelling(this);
    }

    /** The option that selects among its values. */
    String option() {
        return "--" + key() + "s";
    }
}
