package sinew.device.virtual;

import java.util.regex.Pattern;
import sinew.api.BadInputException;
import sinew.api.device.VirtualDevice;

/** The {@code speed} setting of both devices. */
final class Speed {
    static final String DESCRIPTION = "Seconds of signal in each second, or max to advance only while a command waits";

    private static final Pattern NUMBER = Pattern.compile("(\\d+\\.?\\d*|\\.\\d+)([eE][+-]?\\d+)?");

    private Speed() {}

    static double parse(String text) {
        if (text.equalsIgnoreCase("max")) return VirtualDevice.MAX_SPEED;
        double speed = NUMBER.matcher(text).matches() ? Double.parseDouble(text) : 0;
        if (speed > 0) return speed;
        throw new BadInputException("speed must be a number above 0, or max, not '" + text + "'");
    }
}
