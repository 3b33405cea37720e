package sinew.format.c3d;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.List;
import java.util.OptionalLong;
import sinew.api.BadInputException;
import sinew.api.format.Source;
import sinew.format.common.BlockRecording;
import sinew.format.common.ByteRuns;

/** The analog samples of each frame in turn, in their physical units. */
final class AnalogSamples implements BlockRecording.Blocks {
    private final Layout layout;
    private final OptionalLong frames;
    private final ByteRuns in;
    private long samples;
    private boolean ended;
    private List<String> warnings = List.of();

    AnalogSamples(Source source, Layout layout) throws IOException {
        this.layout = layout;
        frames = layout.frames();
        in = new ByteRuns(source.open(), layout.processor.order());
    }

    @Override
    public boolean next(double[] block) throws IOException {
        long frame = samples / layout.samplesPerFrame;
        if (ended || frame == frames.orElse(-1)) return false;
        long before =
                (samples == 0 ? layout.dataAt : 0) + (samples % layout.samplesPerFrame == 0 ? layout.markerBytes() : 0);
        ended = !in.skip(before) || !in.has(block.length * layout.valueBytes()) || (frames.isEmpty() && isPadding());
        if (ended) {
            if (samples == 0) throw new BadInputException("it is cut short before its first sample");
            if (frames.isPresent()) {
                warnings = List.of("it is cut short after " + frame + " of its " + frames.getAsLong() + " frames");
            }
            return false;
        }
        for (int c = 0; c < block.length; c++) block[c] = (stored(in.bytes()) - layout.offsets[c]) * layout.scales[c];
        samples++;
        return true;
    }

    /** Zeros fill the last block of a file. */
    private boolean isPadding() throws IOException {
        if (in.has(Layout.BLOCK_BYTES + 1)) return false;
        for (int at = in.bytes().position(); at < in.bytes().limit(); at++) {
            if (in.bytes().get(at) != 0) return false;
        }
        return true;
    }

    private double stored(ByteBuffer bytes) {
        if (!layout.reals) return layout.unsigned ? Short.toUnsignedInt(bytes.getShort()) : bytes.getShort();
        int at = bytes.position();
        return layout.processor.real(bytes.position(at + Float.BYTES), at);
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
