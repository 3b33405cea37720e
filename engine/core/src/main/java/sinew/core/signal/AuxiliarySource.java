package sinew.core.signal;

import java.util.List;
import sinew.api.AuxiliaryStream;

/** Auxiliary streams beside frames of EMG: for each frame, the latest sample of each, or NaN where it has stopped. */
public interface AuxiliarySource {
    List<AuxiliaryStream> streams();

    /** Writes one channel, counted through all the streams, for the frames from that one on. */
    void readAuxiliary(int column, long first, double[] out);

    /** The channels of all the streams, by their full names. */
    default List<String> columns() {
        return streams().stream().flatMap(stream -> stream.fullNames().stream()).toList();
    }
}
