package sinew.device.sessantaquattro;

import java.util.StringJoiner;
import sinew.api.device.SampleSink;

/** Warns once of each channel that reaches the converter's limit. */
final class SaturationWatch {
    private final SampleSink sink;
    private final double lowest;
    private final double highest;
    private final boolean[] reported;

    SaturationWatch(Command command, SampleSink sink) {
        this.sink = sink;
        lowest = command.lowestCount() * Command.MICROVOLTS_PER_COUNT;
        highest = command.highestCount() * Command.MICROVOLTS_PER_COUNT;
        reported = new boolean[command.channels()];
    }

    void check(double[] samples) {
        StringJoiner channels = null;
        for (int c = 0; c < samples.length; c++) {
            if ((samples[c] > lowest && samples[c] < highest) || reported[c]) continue;
            reported[c] = true;
            if (channels == null) channels = new StringJoiner(", ");
            channels.add(Integer.toString(c + 1));
        }
        if (channels != null) {
            sink.warn("the amplifier is saturated on channel " + channels
                    + ", which is not muscle activity; check the electrodes and the reference");
        }
    }
}
