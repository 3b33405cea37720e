package sinew.core.plugin;

import java.io.File;
import sinew.api.BadInputException;
import sinew.api.Settings;

/** A plug-in was refused only because its hardware is not plugged in, which waiting may cure. */
public final class MissingPort extends BadInputException {
    private static final long serialVersionUID = 1;

    private MissingPort(BadInputException refusal) {
        super(String.valueOf(refusal.getMessage()), refusal.getCause());
    }

    /** The failure, as one of these if it names a port that is not there. Drivers of any age can be understood so. */
    static RuntimeException recognise(RuntimeException failure, Settings settings) {
        if (!(failure instanceof BadInputException refusal)) return failure;
        boolean missing = settings.values().entrySet().stream()
                .anyMatch(setting -> setting.getKey().startsWith("port")
                        && String.valueOf(refusal.getMessage()).contains(setting.getValue())
                        && isAbsent(setting.getValue()));
        return missing ? new MissingPort(refusal) : refusal;
    }

    /** A number is a port of the network, which is never plugged in. */
    private static boolean isAbsent(String port) {
        return !port.matches("[\\s\\d]*") && !new File(port).exists() && !new File("/dev", port).exists();
    }
}
