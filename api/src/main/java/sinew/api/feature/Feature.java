package sinew.api.feature;

import java.util.List;
import java.util.stream.IntStream;
import org.osgi.annotation.versioning.ConsumerType;
import sinew.api.Window;

/** Describes a window in any number of values, from each channel or across them. */
@ConsumerType
public interface Feature {
    /** A distinct name for each value, such as {@code rms_1} or {@code atdm.pap_1}. Channels count from 1. */
    List<String> names();

    /**
     * Writes one finite value for each name, even if a channel is flat, and from this window alone unless it {@link
     * #remembers}. It runs on the loop: do not block, allocate or keep either argument. If it throws, the hand holds and
     * the plug-in is reported.
     */
    void extract(Window window, double[] out);

    /** True if its values depend on earlier windows too. It is then given every step's window once, in order. */
    default boolean remembers() {
        return false;
    }

    /** Says that the next window is not one step after the last, as after a gap or a hold. It runs on the loop too. */
    default void reset() {}

    /** The names {@code stem_1} to {@code stem_N}. */
    static List<String> perChannel(String stem, int channels) {
        return IntStream.rangeClosed(1, channels).mapToObj(c -> stem + "_" + c).toList();
    }

    /** Every channel's name for the first stem, then for the second, and so on. */
    static List<String> perChannel(List<String> stems, int channels) {
        return stems.stream()
                .flatMap(stem -> perChannel(stem, channels).stream())
                .toList();
    }
}
