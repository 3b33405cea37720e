package sinew.core.pipeline;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import sinew.api.AuxiliaryStream;
import sinew.core.signal.AuxiliarySource;
import sinew.core.signal.AuxiliaryTable;
import sinew.core.signal.Finite;

/**
 * The auxiliary channels beside the present window. A channel is copied only when a stage asks for it, and counts as
 * needed from then on. For one thread; it allocates only when the streams change.
 */
final class AuxiliaryWindow {
    private static final class Channel {
        final String name;
        final int column;
        final double[] values;
        long loaded = -1;
        boolean needed;
        boolean whole;

        Channel(String name, int column, int length) {
            this.name = name;
            this.column = column;
            values = new double[length];
        }
    }

    private final double[] zeros;
    private final Map<String, Channel> byName = new HashMap<>();
    private Channel[] needed = {};
    private int neededCount;
    private AuxiliarySource source = AuxiliaryTable.NONE;
    private long end;
    private long moves;
    private @Nullable String unknown;

    AuxiliaryWindow(int length) {
        zeros = new double[length];
    }

    /** Puts the window just before that frame of the source. */
    void moveTo(AuxiliarySource next, long frame) {
        if (!next.streams().equals(source.streams())) {
            byName.clear();
            List<String> names = next.columns();
            for (int c = 0; c < names.size(); c++) byName.put(names.get(c), new Channel(names.get(c), c, zeros.length));
            needed = new Channel[names.size()];
            neededCount = 0;
            unknown = null;
        }
        source = next;
        end = frame;
        moves++;
    }

    List<AuxiliaryStream> streams() {
        return source.streams();
    }

    double[] channel(String name) {
        Channel channel = byName.get(name);
        if (channel == null) {
            unknown = name;
            return zeros;
        }
        if (!channel.needed) needed[neededCount++] = channel;
        channel.needed = true;
        return load(channel) ? channel.values : zeros;
    }

    private boolean load(Channel channel) {
        if (channel.loaded != moves) {
            source.readAuxiliary(channel.column, end - zeros.length, channel.values);
            channel.whole = Finite.samples(channel.values);
            channel.loaded = moves;
        }
        return channel.whole;
    }

    /** A needed channel that this window lacks, if there is one. */
    @Nullable
    String missing() {
        for (int i = 0; unknown == null && i < neededCount; i++) {
            if (!load(needed[i])) return needed[i].name;
        }
        return unknown;
    }

    /** What is wrong with a channel that is {@link #missing}. */
    String describe(String name) {
        if (byName.containsKey(name)) return "the auxiliary channel " + name + " is needed, and has stopped";
        String present = streams().isEmpty()
                ? "none: see --auxiliary and the device's settings"
                : String.join(", ", source.columns());
        return "the auxiliary channel " + name + " is needed, but the signal has " + present;
    }
}
