package sinew.format.otb;

import java.io.IOException;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import sinew.api.BadInputException;
import sinew.api.format.Source;
import sinew.format.common.BlockRecording;
import sinew.format.common.ByteRuns;
import sinew.format.common.GapCount;
import sinew.format.otb.Device.Channel;

/** The samples of one acquisition. Where the amplifier's counter jumps, the link lost some. */
final class OtbSamples implements BlockRecording.Blocks {
    private final Tar.Entry entry;
    private final boolean wide;
    private final Channel[] channels;
    private final int counter;
    private final ByteRuns in;
    private final GapCount gaps = new GapCount("the amplifier's counter jumps");
    private long samples;
    private double count;
    private boolean counting;
    private boolean gap;
    private boolean cutShort;

    OtbSamples(Source source, Tar.Entry entry, Device device) throws IOException {
        this.entry = entry;
        wide = device.wide();
        channels = device.channels().toArray(Channel[]::new);
        counter = IntStream.range(0, channels.length)
                .filter(c -> channels[c].counts())
                .findFirst()
                .orElse(-1);
        in = new ByteRuns(source.open(), ByteOrder.LITTLE_ENDIAN);
    }

    @Override
    public boolean next(double[] block) throws IOException {
        int size = block.length * (wide ? Integer.BYTES : Short.BYTES);
        boolean due = (samples + 1) * size <= entry.size();
        if (!due || (samples == 0 && !in.skip(entry.at())) || !in.has(size)) {
            if (samples == 0) throw Tar.cutShort();
            cutShort = samples * size != entry.size();
            return false;
        }
        for (int c = 0; c < block.length; c++) {
            int stored = wide ? in.bytes().getInt() : in.bytes().getShort();
            if (channels[c].emg() && stored << 8 >> 8 != stored) {
                throw new BadInputException(
                        "its 24-bit samples are not stored as Sinew expects; export it as MATLAB or CSV");
            }
            block[c] = stored * channels[c].millivoltsPerCount();
        }
        if (counter >= 0) follow(block[counter]);
        samples++;
        return true;
    }

    /** It wraps at 16 bits, or at a multiple of that. One that does not count says nothing. */
    private void follow(double next) {
        boolean rose = (short) (long) (next - count) == 1;
        gap = counting && !rose;
        if (gap) gaps.add(samples);
        counting = rose && samples > 0;
        count = next;
    }

    @Override
    public boolean followsGap() {
        return gap;
    }

    @Override
    public List<String> warnings() {
        List<String> all = new ArrayList<>();
        if (cutShort) all.add("it is cut short after sample " + samples + ", and was read up to there");
        gaps.warning().ifPresent(all::add);
        return all;
    }

    @Override
    public void close() throws IOException {
        in.close();
    }
}
