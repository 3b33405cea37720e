package sinew.api.filter;

import org.osgi.annotation.versioning.ConsumerType;

/** A filter on a copy of each window, with no memory between them. It runs on the loop: do not block or allocate. */
@ConsumerType
public non-sealed interface WindowFilter extends Filter {
    /** Filters {@code channels[channel][sample]} in place. */
    void filter(double[][] channels);
}
