package sinew.format.wfdb;

import java.io.Closeable;
import java.io.IOException;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import sinew.api.BadInputException;
import sinew.api.format.Source;
import sinew.format.common.ByteRuns;
import sinew.format.common.Names;
import sinew.format.common.Units;

/** Reads those signals of one file that have the same skew. A frame holds each signal's samples in turn. */
final class SignalFile implements Closeable {
    /**
     * Where a signal's samples go.
     *
     * @param at its place in a block, or {@link #NOWHERE}
     * @param unit the one that the block has it in
     */
    record Place(SignalLine line, int at, String unit) {
        static final int NOWHERE = -1;
    }

    private final List<Place> places;
    private final Packing packing;
    private final long skew;
    private final ByteRuns in;
    private final double[] divisors;
    private final int[] latest;
    private final short[] sums;
    private final int[] group;
    private int inGroup;
    private int groupSize;
    private long frames;
    private long pastEnd;

    SignalFile(Source source, List<Place> places, long skew) throws IOException {
        this.places = places;
        this.skew = skew;
        SignalLine first = places.get(0).line();
        if (places.stream().anyMatch(place -> place.line().format() != first.format())) {
            throw new BadInputException("its header gives " + Names.quoted(first.file()) + " more than one format");
        }
        packing = Packing.of(first.format());
        group = new int[packing.samples];
        divisors = places.stream()
                .mapToDouble(place -> place.line().gain()
                        / Units.shared(List.of(place.unit(), place.line().unit()))
                                .factors()[1])
                .toArray();
        latest = places.stream().mapToInt(place -> (int) place.line().initial()).toArray();
        sums = new short[places.size()];
        in = new ByteRuns(source.open(), ByteOrder.LITTLE_ENDIAN);
    }

    /** Writes the next frame of its signals. Past the end, skewed ones are missing, and others make this return false. */
    boolean next(double[] block) throws IOException {
        boolean more = frames > 0 || in.skip(places.get(0).line().start());
        while (more && frames < skew) more = read(block);
        if (more && read(block)) return true;
        for (Place place : places) {
            if (takes(place))
                Arrays.fill(block, place.at(), place.at() + place.line().perFrame(), Double.NaN);
        }
        return skew > 0 && frames > 0 && ++pastEnd <= Math.min(skew, frames);
    }

    private boolean takes(Place place) {
        return place.at() != Place.NOWHERE && place.line().skew() == skew;
    }

    private boolean read(double[] block) throws IOException {
        for (int s = 0; s < latest.length; s++) {
            Place place = places.get(s);
            for (int i = 0; i < place.line().perFrame(); i++) {
                if (inGroup == groupSize && !nextGroup()) return false;
                int sample = group[inGroup++] + (packing == Packing.FORMAT_8 ? latest[s] : 0);
                latest[s] = sample;
                sums[s] = (short) (sums[s] + sample);
                if (!takes(place)) continue;
                block[place.at() + i] = packing.isMissing(sample)
                        ? Double.NaN
                        : (double) (sample - place.line().baseline()) / divisors[s];
            }
        }
        frames++;
        return true;
    }

    private boolean nextGroup() throws IOException {
        if (!in.has(packing.bytes) && !in.bytes().hasRemaining()) return false;
        groupSize = packing.unpack(in.bytes(), group);
        inGroup = 0;
        return groupSize > 0;
    }

    /** Once all is read: false if a sum is not what the header says. Writers that make none put 0 there. */
    boolean checksumsAgree() {
        return skew > 0
                || IntStream.range(0, sums.length).allMatch(s -> {
                    short stated = places.get(s).line().checksum();
                    return stated == 0 || stated == sums[s];
                });
    }

    String name() {
        return places.get(0).line().file();
    }

    @Override
    public void close() throws IOException {
        in.close();
    }
}
