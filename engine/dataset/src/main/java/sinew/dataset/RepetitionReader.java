package sinew.dataset;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import sinew.api.AuxiliaryStream;
import sinew.api.BadInputException;
import sinew.api.Signal;

/**
 * Every frame of one file, with the repetition that it belongs to. Frames outside the selected repetitions come too, so
 * that filters see the file whole. All values are finite. It holds no more of the file than {@code --trim} drops.
 *
 * <p>A repetition ends where the label or the file's own numbering changes. A file with neither is one repetition. A gap
 * cuts one into pieces, which share its number and are otherwise like repetitions.
 */
public final class RepetitionReader {
    private static final class Slot {
        final double[] frame;
        final double[] targets;
        double[] auxiliary = {};
        Stretch stretch;
        long index;
        boolean followsGap;

        Slot(int channels, int targets, Stretch stretch) {
            frame = new double[channels];
            this.targets = new double[targets];
            this.stretch = stretch;
        }
    }

    /** A run as far as it has been read. */
    private static final class Stretch {
        final String label;
        final String stated;
        final Optional<RepetitionPosition> run;
        long length;

        Stretch(String label, String stated, Optional<RepetitionPosition> run) {
            this.label = label;
            this.stated = stated;
            this.run = run;
        }
    }

    private final SignalReader reader;
    private final Signal signal;
    private final Numbering numbering;
    private final List<String> targetNames;
    private final int trim;
    private final long longest;
    private final Deque<Slot> ahead = new ArrayDeque<>();
    private Stretch newest = new Stretch("", "", Optional.empty());
    private Slot current;
    private @Nullable Slot spare;
    private long samples;
    private long inRepetition;

    RepetitionReader(SignalReader reader, Signal signal, CheckedOptions choices, Numbering numbering) {
        this.reader = reader;
        this.signal = signal;
        this.numbering = numbering;
        targetNames = reader.header().targetNames();
        trim = signal.frames(choices.trim());
        longest = choices.repetitionLength() > 0 ? signal.frames(choices.repetitionLength()) : Long.MAX_VALUE;
        current = new Slot(signal.channels(), targetNames.size(), newest);
    }

    /** Writes the next frame, or returns false at the end. The other methods then speak of that frame. */
    public boolean next(double[] frame) {
        // To know that a frame is not among a run's last, read one further than the trim.
        while (ahead.size() < trim + 2L && reader.next(frame)) {
            Slot slot = spare == null ? new Slot(signal.channels(), targetNames.size(), newest) : spare;
            spare = null;
            System.arraycopy(frame, 0, slot.frame, 0, slot.frame.length);
            ahead.add(place(slot));
        }
        if (ahead.isEmpty()) {
            if (samples == 0) throw new BadInputException(file().name() + ": it has no samples");
            return false;
        }
        spare = current;
        current = ahead.remove();
        System.arraycopy(current.frame, 0, frame, 0, current.frame.length);
        samples++;
        return true;
    }

    private Slot place(Slot slot) {
        reader.requireFinite();
        reader.targets(slot.targets);
        for (int t = 0; t < slot.targets.length; t++) {
            if (!Double.isFinite(slot.targets[t])) throw reader.notFinite(targetNames.get(t), slot.targets[t]);
        }
        String label = reader.originalLabel();
        String stated = reader.repetition();
        boolean goesOn = inRepetition > 0 && inRepetition < longest;
        if (!goesOn || !label.equals(newest.label) || !stated.equals(newest.stated)) {
            newest = new Stretch(label, stated, numbering.begin(reader));
            inRepetition = 0;
        } else if (reader.followsGap()) {
            long start = reader.samples() - 1;
            newest = new Stretch(label, stated, newest.run.map(run -> run.from(start)));
        }
        inRepetition++;
        slot.followsGap = reader.followsGap();
        slot.auxiliary = reader.auxiliary();
        slot.stretch = newest;
        slot.index = newest.length++;
        return slot;
    }

    public DataFile file() {
        return reader.file();
    }

    /** The data set's signal. */
    public Signal signal() {
        return signal;
    }

    /** False if neither the pattern nor the file gives labels. */
    public boolean labelled() {
        return reader.header().labelled();
    }

    public List<String> targetNames() {
        return targetNames;
    }

    /** How many frames are dropped from each end of a repetition. */
    public int trim() {
        return trim;
    }

    /** How many frames have been given, this one included. */
    public long samples() {
        return samples;
    }

    /** The frame's repetition; empty if it has none, or one that is not selected. */
    public Optional<RepetitionPosition> run() {
        return current.stretch.run;
    }

    /** True if signal is missing just before this frame, so that filters must start again. */
    public boolean followsGap() {
        return current.followsGap;
    }

    /** True at a selected repetition's first frame, before trimming. */
    public boolean begins() {
        return run().isPresent() && current.index == 0;
    }

    /** True at a selected repetition's last frame, before trimming. */
    public boolean ends() {
        return run().isPresent() && current.index == current.stretch.length - 1;
    }

    /**
     * How many frames of the trimmed repetition have been given, this one included; 0 outside it. A window that ends here
     * crosses no edge if it is no longer than this.
     */
    public long kept() {
        boolean inside = run().isPresent() && current.index >= trim && current.index < current.stretch.length - trim;
        return inside ? current.index - trim + 1 : 0;
    }

    public List<AuxiliaryStream> auxiliaryStreams() {
        return reader.auxiliaryStreams(signal.rate());
    }

    /** Their sample in this frame, which the caller may keep. It need not be finite. */
    public double[] auxiliary() {
        return current.auxiliary;
    }

    public void targets(double[] out) {
        System.arraycopy(current.targets, 0, out, 0, current.targets.length);
    }
}
