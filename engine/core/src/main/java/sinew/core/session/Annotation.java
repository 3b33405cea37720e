package sinew.core.session;

import com.google.gson.JsonObject;

/** Something that the wearer was asked, for whoever analyses the signal later. It changes no decision. */
public sealed interface Annotation {
    /** The first frame that it applies to. */
    long sample();

    /** The wearer was prompted. It has a {@code label}, or a {@code target} and a {@code tolerance}. */
    record Cued(long sample, JsonObject cue) implements Annotation {}

    /**
     * The signal from here on is an example of this gesture, or of none if the label is empty.
     *
     * @param continued true if this is the rest of a repetition that a pause interrupted
     */
    record Labelled(long sample, String label, boolean continued) implements Annotation {}

    /** A trial begins, and has a short name such as {@code tac 3}. */
    record TrialBegun(long sample, String name, JsonObject details) implements Annotation {}

    record TrialEnded(long sample, JsonObject outcome) implements Annotation {}
}
