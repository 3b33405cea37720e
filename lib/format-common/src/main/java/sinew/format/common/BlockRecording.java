package sinew.format.common;

import java.io.Closeable;
import java.io.IOException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Queue;
import sinew.api.format.Header;
import sinew.api.format.ReadOptions;
import sinew.api.format.Recording;
import sinew.format.common.SignalChoice.Candidate;

/** The EMG, labels and targets among a file's signals. Labels and targets of a slower rate are held between samples. */
public final class BlockRecording implements Recording {
    /**
     * One signal of the file.
     *
     * @param unit as the file spells it
     * @param emg true if the file states that as its type; the others are then left out
     * @param samples how many it has in each block
     */
    public record Signal(String name, String unit, OptionalDouble rate, boolean emg, int samples) {}

    /** A file as a series of blocks, each of which has the samples of every signal for the same stretch of time. */
    public interface Blocks extends Closeable {
        /** Writes the first signal's samples, then the second's, and so on; or returns false at the end, once. */
        boolean next(double[] block) throws IOException;

        /** True if signal is missing before the block just read. */
        default boolean followsGap() {
            return false;
        }

        /** What has been found wrong so far. */
        List<String> warnings();
    }

    private record Row(double[] values, boolean followsGap) {}

    private final List<Signal> signals;
    private final Blocks blocks;
    private final Queue<Row> ahead = new ArrayDeque<>();
    private final SignalChoice choice;
    private final Labels labels = new Labels();
    private final Header header;
    private final double[] block;
    private final int[] starts;
    private final int[] channels;
    private final double[] factors;
    private final List<Integer> targets;
    private final Optional<Integer> label;
    private final int perBlock;
    private int row;
    private boolean gap;
    private boolean ended;

    /** The recording closes the blocks, as does a failure to make it. */
    public static Recording open(List<Signal> signals, Blocks blocks, ReadOptions options) throws IOException {
        return FileHandover.owning(blocks, () -> new BlockRecording(signals, blocks, options));
    }

    private BlockRecording(List<Signal> signals, Blocks blocks, ReadOptions options) throws IOException {
        this.signals = signals;
        this.blocks = blocks;
        List<String> names = signals.stream().map(Signal::name).toList();
        label = Names.labelSignal(options.labelColumn(), names);
        targets = Names.find(options.targets(), names, "signal");
        starts = new int[signals.size() + 1];
        for (int s = 0; s < signals.size(); s++)
            starts[s + 1] = starts[s] + signals.get(s).samples();
        block = new double[starts[signals.size()]];
        choice = SignalChoice.among(
                candidates(), s -> !targets.contains(s) && !label.equals(Optional.of(s)), options, "signal");
        List<Integer> chosen = choice.chosen();
        channels = chosen.stream().mapToInt(s -> starts[s]).toArray();
        Signal first = signals.get(chosen.get(0));
        perBlock = first.samples();
        row = perBlock - 1;
        Units units =
                Units.shared(chosen.stream().map(s -> signals.get(s).unit()).toList());
        factors = units.factors();
        header = new Header(
                chosen.stream().map(names::get).toList(),
                first.rate(),
                units.name(),
                label.isPresent(),
                targets.stream().map(names::get).toList());
    }

    /** Where a block is a row, the first ones are read ahead, so that the values can tell what a signal is. */
    private List<Candidate> candidates() throws IOException {
        FirstRows first = new FirstRows(signals.size());
        for (boolean wanted = block.length == signals.size(); wanted && !ended; ) {
            ended = !blocks.next(block);
            if (ended) break;
            ahead.add(new Row(block.clone(), blocks.followsGap()));
            wanted = first.add(block);
        }
        List<Candidate> candidates = new ArrayList<>();
        for (Signal signal : signals) {
            double[] values = first.column(candidates.size());
            candidates.add(new Candidate(signal.name(), signal.unit(), signal.rate(), signal.emg(), values));
        }
        return candidates;
    }

    @Override
    public Header header() {
        return header;
    }

    @Override
    public boolean next(double[] frame) throws IOException {
        if (row + 1 < perBlock) row++;
        else if (nextBlock()) row = 0;
        else return false;
        for (int c = 0; c < channels.length; c++) frame[c] = block[channels[c] + row] * factors[c];
        return true;
    }

    private boolean nextBlock() throws IOException {
        Row read = ahead.poll();
        if (read != null) System.arraycopy(read.values(), 0, block, 0, block.length);
        else ended = ended || !blocks.next(block);
        gap = read != null ? read.followsGap() : blocks.followsGap();
        return read != null || !ended;
    }

    @Override
    public boolean followsGap() {
        return row == 0 && gap;
    }

    @Override
    public Optional<String> signalsFor(int count) {
        return choice.signalsFor(count);
    }

    private double value(int signal) {
        return block[starts[signal] + (int) ((long) row * signals.get(signal).samples() / perBlock)];
    }

    /** A label signal holds whole numbers, which scaling has blurred. */
    @Override
    public String label() {
        return label.isPresent() ? labels.of(Math.rint(value(label.get()))) : "";
    }

    @Override
    public void targets(double[] out) {
        for (int t = 0; t < targets.size(); t++) out[t] = value(targets.get(t));
    }

    @Override
    public List<String> warnings() {
        List<String> all = new ArrayList<>(choice.warnings());
        all.addAll(blocks.warnings());
        return all;
    }

    @Override
    public void close() throws IOException {
        blocks.close();
    }
}
