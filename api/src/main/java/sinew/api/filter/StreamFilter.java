package sinew.api.filter;

import org.osgi.annotation.versioning.ConsumerType;

/** A causal filter that sees every frame once, in order. It runs on the loop: do not block or allocate. */
@ConsumerType
public non-sealed interface StreamFilter extends Filter {
    /** How long the filter remembers. Sinew feeds it that much signal before trusting it, where there is that much. */
    double settlingSeconds();

    /**
     * Forgets the past, and takes the state that this frame would leave if it had lasted for ever. It is called before
     * the first frame and after every gap; that same frame is filtered next.
     */
    void start(double[] frame);

    /** Filters one frame of finite samples in place. */
    void filter(double[] frame);
}
