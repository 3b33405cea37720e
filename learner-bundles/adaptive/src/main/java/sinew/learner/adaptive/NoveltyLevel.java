package sinew.learner.adaptive;

/**
 * Whether the signal has stopped looking like this wearer. Strange signal builds doubt up, and familiar signal wears it
 * down. Rest looks familiar however the electrodes lie, so only a change from one known class to another ends it at once.
 *
 * @param seconds of strange signal, less half of the familiar
 * @param lastClass the class of the last familiar batch
 */
record NoveltyLevel(double seconds, int lastClass) {
    static final NoveltyLevel NONE = new NoveltyLevel(0, -1);

    /** A batch whose windows are this far from every class, on average, is strange. */
    static final double STRANGE = 3;

    private static final double RAISED_SECONDS = 4;
    private static final double MOST_SECONDS = 6;

    NoveltyLevel afterStrange(double batchSeconds) {
        return new NoveltyLevel(Math.min(MOST_SECONDS, seconds + batchSeconds), lastClass);
    }

    NoveltyLevel afterFamiliar(double batchSeconds, int label) {
        return new NoveltyLevel(label == lastClass ? Math.max(0, seconds - batchSeconds / 2) : 0, label);
    }

    boolean raised() {
        return seconds >= RAISED_SECONDS;
    }
}
