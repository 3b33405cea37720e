package sinew.recording.file;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import sinew.api.Signal;
import sinew.core.signal.AuxiliaryTable;
import sinew.core.signal.ChannelSelection;
import sinew.core.signal.Ring;

/**
 * Signal on which a pipeline's filters settled, and which the stream of EMG does not have.
 *
 * @param gaps the places in {@code frames} of those that follow a gap
 */
public record WarmUp(double[][] frames, List<Integer> gaps, AuxiliaryTable auxiliary) {
    /** Empty if the ring has been overwritten there. */
    public static Optional<WarmUp> copy(Ring ring, long from, long to) {
        if (from < ring.tail()) return Optional.empty();
        int[] channels = ring.allChannels();
        double[][] frames = new double[(int) (to - from)][channels.length];
        List<Integer> gaps = new ArrayList<>();
        AuxiliaryTable auxiliary = ring.auxiliaryBetween(from, to);
        for (int i = 0; i < frames.length; i++) {
            if (ring.followsGap(from + i)) gaps.add(i);
            if (!ring.read(from + i, channels, frames[i])) return Optional.empty();
        }
        return Optional.of(new WarmUp(frames, gaps, auxiliary));
    }

    /** A new ring that has these frames, from that index on. */
    public Ring toRing(Signal signal, long first) {
        Ring ring = new Ring(signal, auxiliary.streams(), ChannelSelection.ALL);
        ring.startAt(first);
        for (int i = 0; i < frames.length; i++) {
            if (gaps.contains(i)) ring.markGap();
            if (i < auxiliary.rows().length) ring.writeAuxiliary(auxiliary.rows()[i]);
            ring.write(frames[i], 0);
        }
        return ring;
    }
}
