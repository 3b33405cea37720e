package sinew.recording.file;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import sinew.core.store.SampleForm;
import sinew.format.common.NumberType;
import sinew.xdf.ChunkWriter;
import sinew.xdf.ChunkWriter.Description;
import sinew.xdf.Storage;
import sinew.xdf.StreamWriter;

/**
 * A stream of samples in the narrowest form that is exact, which is chosen when its first chunk ends. An XDF stream has
 * one form, so a sample that does not fit begins another stream, which continues this one.
 */
final class NarrowStream {
    /** The last of so many parts holds doubles, so that no signal makes streams without end. */
    private static final int MOST_PARTS = 5;

    private static final double SAME_TIME_SECONDS = 1e-8;

    private final ChunkWriter file;
    private final Description description;
    /** Samples that the next form has to hold too. */
    private final List<double[]> examples = new ArrayList<>();

    private Function<List<double[]>, SampleForm> choice;
    private double[] times = {};
    private double[][] rows = {};
    private double[][] stored = {};
    private int waiting;
    private int parts;
    private @Nullable Part part;

    private record Part(SampleForm form, StreamWriter writer) {}

    NarrowStream(ChunkWriter file, Description description, Function<List<double[]>, SampleForm> choice) {
        this.file = file;
        this.description = description;
        this.choice = choice;
    }

    void chooseBy(Function<List<double[]>, SampleForm> better) {
        choice = better;
    }

    /** Gives earlier samples of the same signal, unless the form has been chosen. */
    void expect(List<double[]> earlier) {
        if (part != null) return;
        examples.clear();
        examples.addAll(earlier);
    }

    void add(double time, double[] values) {
        if (waiting == rows.length) grow();
        times[waiting] = time;
        System.arraycopy(values, 0, rows[waiting], 0, rows[waiting].length);
        waiting++;
    }

    private void grow() {
        int size = 2 * waiting + 1;
        times = Arrays.copyOf(times, size);
        rows = Arrays.copyOf(rows, size);
        stored = Arrays.copyOf(stored, size);
        for (int i = waiting; i < size; i++) {
            rows[i] = new double[description.labels().size()];
            stored[i] = new double[rows[i].length];
        }
    }

    /** How many samples are not in a chunk yet. */
    int waiting() {
        return waiting;
    }

    void endChunk() throws IOException {
        if (waiting == 0) return;
        Part to = part;
        while (to == null || !encode(to.form())) to = nextPart(to);
        part = to;
        boolean regular = regular();
        for (int i = 0; i < waiting; i++) {
            if (regular) to.writer().addNext(times[i], stored[i]);
            else to.writer().add(times[i], stored[i]);
        }
        to.writer().endChunk();
        waiting = 0;
    }

    private boolean encode(SampleForm form) {
        for (int i = 0; i < waiting; i++) {
            if (!form.encode(rows[i], stored[i])) return false;
        }
        return true;
    }

    private boolean regular() {
        for (int i = 1; i < waiting; i++) {
            if (!(Math.abs(times[0] + i / description.rate() - times[i]) < SAME_TIME_SECONDS)) return false;
        }
        return true;
    }

    private Part nextPart(@Nullable Part last) {
        for (int i = 0; i < waiting; i++) examples.add(rows[i].clone());
        int channels = description.labels().size();
        SampleForm form =
                ++parts < MOST_PARTS ? choice.apply(examples) : SampleForm.unscaled(SampleForm.Type.FLOAT64, channels);
        Storage storage = new Storage(
                NumberType.valueOf(form.type().name()),
                IntStream.range(0, channels).mapToDouble(form::scale).toArray(),
                new double[channels]);
        return new Part(
                form,
                last == null
                        ? file.numbers(description, storage)
                        : file.continuation(
                                last.writer(), description.named(description.name() + " part " + parts), storage));
    }
}
