package sinew.format.raw;

import java.io.IOException;
import java.util.List;
import sinew.api.BadInputException;
import sinew.api.Numbers;
import sinew.format.common.BlockRecording;
import sinew.format.common.ByteRuns;

/** The samples after a header of some bytes. Bytes left over are the only sign of a wrong layout. */
final class RawSamples implements BlockRecording.Blocks {
    private final ByteRuns in;
    private final SampleType type;
    private final long skip;
    private boolean begun;
    private List<String> warnings = List.of();

    RawSamples(ByteRuns in, SampleType type, long skip) {
        this.in = in;
        this.type = type;
        this.skip = skip;
    }

    @Override
    public boolean next(double[] block) throws IOException {
        int size = block.length * type.bytes;
        if (!begun && !(in.skip(skip) && in.has(size))) {
            throw new BadInputException("it ends before its first sample; check the settings of --format");
        }
        begun = true;
        if (in.has(size)) {
            for (int c = 0; c < block.length; c++) block[c] = type.reader.applyAsDouble(in.bytes());
            return true;
        }
        if (in.bytes().hasRemaining()) {
            warnings = List.of("it ends " + Numbers.count(in.bytes().remaining(), "byte") + " into a sample of " + size
                    + ": it is cut short, or the type, channels or skip of --format are wrong");
        }
        return false;
    }

    @Override
    public List<String> warnings() {
        return warnings;
    }

    @Override
    public void close() throws IOException {
        in.close();
    }
}
