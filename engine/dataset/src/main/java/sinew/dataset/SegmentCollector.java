package sinew.dataset;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.function.BiConsumer;
import sinew.api.BadInputException;
import sinew.api.Numbers;
import sinew.core.calibration.Repetition;
import sinew.core.signal.AuxiliaryTable;

/** Gathers the selected repetitions of files into memory. Neighbours share the frames of a lead-in. */
final class SegmentCollector implements Dataset.Visitor {
    private record Frame(double[] emg, double[] auxiliary) {}

    private final double leadInSeconds;
    private final BiConsumer<DataFile, String> warnings;
    private final List<Segment> segments = new ArrayList<>();

    SegmentCollector(double leadInSeconds, BiConsumer<DataFile, String> warnings) {
        this.leadInSeconds = leadInSeconds;
        this.warnings = warnings;
    }

    @Override
    public void visit(RepetitionReader reader) throws InterruptedException {
        int width = reader.targetNames().size();
        if (!reader.labelled() && width == 0) {
            throw new BadInputException(reader.file().name()
                    + ": it has no labels; put {label} in the pattern, or give --label-column or --targets");
        }
        int leadIn = reader.signal().frames(leadInSeconds);
        Deque<Frame> past = new ArrayDeque<>();
        List<Frame> frames = new ArrayList<>();
        List<double[]> targets = new ArrayList<>();
        double[] scratch = new double[reader.signal().channels()];
        while (reader.next(scratch)) {
            if (Thread.interrupted()) throw new InterruptedException();
            Frame frame = new Frame(scratch.clone(), reader.auxiliary());
            if (reader.followsGap()) past.clear();
            if (reader.begins()) frames.addAll(past);
            if (reader.run().isPresent()) {
                frames.add(frame);
                if (width > 0) targets.add(targetsOf(reader, width));
            }
            if (reader.ends()) {
                add(reader, frames, targets);
                frames.clear();
                targets.clear();
            }
            past.add(frame);
            if (past.size() > leadIn) past.remove();
        }
    }

    private static double[] targetsOf(RepetitionReader reader, int width) {
        double[] row = new double[width];
        reader.targets(row);
        return row;
    }

    private void add(RepetitionReader reader, List<Frame> frames, List<double[]> targets) {
        RepetitionPosition run = reader.run().orElseThrow();
        int length = (int) (reader.samples() - run.start());
        if (length <= 2L * reader.trim()) {
            warnings.accept(
                    reader.file(),
                    "--trim leaves nothing of the " + Numbers.count(length, "sample") + " from " + (run.start() + 1));
            return;
        }
        String name = reader.file().name();
        boolean wholeFile =
                run.start() == 0 && reader.file().capture(Capture.LABEL).isPresent();
        Repetition repetition = new Repetition(
                targets.isEmpty() ? run.label() : "",
                frames.stream().map(Frame::emg).toArray(double[][]::new),
                frames.size() - length,
                reader.trim(),
                reader.targetNames(),
                targets.toArray(double[][]::new),
                wholeFile ? name : name + ", samples " + (run.start() + 1) + "-" + reader.samples(),
                AuxiliaryTable.of(
                        reader.auxiliaryStreams(),
                        frames.stream().map(Frame::auxiliary).toList()));
        segments.add(new Segment(reader.file(), run.number(), run.start(), repetition));
    }

    List<Segment> segments() {
        return List.copyOf(segments);
    }
}
