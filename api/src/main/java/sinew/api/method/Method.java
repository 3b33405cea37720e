package sinew.api.method;

import java.util.Map;
import org.osgi.annotation.versioning.ConsumerType;
import sinew.api.Signal;

/** The service of a preset: a whole pipeline under one name. */
@ConsumerType
public interface Method {
    /**
     * Pipeline options as they are typed, without the dashes: {@code filter}, {@code window}, {@code step},
     * {@code activity}, {@code features}, {@code thin}, {@code scale}, {@code learner} and {@code controller}.
     */
    Map<String, String> options(Signal signal);

    /** What the user leaves out comes from the preset that ranks highest for the signal. At 0 it is never chosen. */
    default int rank(Signal signal) {
        return 0;
    }
}
