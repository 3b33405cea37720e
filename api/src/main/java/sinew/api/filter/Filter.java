package sinew.api.filter;

/** A filter works on the stream or on each window. In a chain, those on the stream run first. */
public sealed interface Filter permits StreamFilter, WindowFilter {
    /** True if the filter would destroy a signal that is already an envelope, which Sinew then refuses. */
    default boolean needsRawEmg() {
        return false;
    }
}
