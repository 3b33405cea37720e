package sinew.format.arrays;

import io.jhdf.api.dataset.ChunkedDataset;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import sinew.format.common.Limits;
import sinew.format.common.NumberType;

/** An HDF5 array in chunks, of which only those that a box touches are unpacked. */
record ChunkedValues(ChunkedDataset dataset, NumberType type, ByteOrder order) implements Values {
    @Override
    public int grain(int axis) {
        return dataset.getChunkDimensions()[axis];
    }

    @Override
    public double[] read(int[] from, int[] size) {
        int[] chunk = dataset.getChunkDimensions();
        Limits.check((long) Values.volume(chunk) * type.bytes(), Limits.BLOCK_BYTES, "bytes in one chunk");
        int[] first = new int[from.length];
        int[] count = new int[from.length];
        Arrays.setAll(first, axis -> from[axis] / chunk[axis]);
        Arrays.setAll(count, axis -> (from[axis] + size[axis] - 1) / chunk[axis] - first[axis] + 1);
        double[] out = new double[Values.volume(size)];
        int[] which = first.clone();
        do {
            int[] corner = new int[from.length];
            Arrays.setAll(corner, axis -> which[axis] * chunk[axis]);
            copy(corner, chunk, from, size, out);
        } while (Values.advance(which, first, count, from.length));
        return out;
    }

    /** Copies the part of one chunk that lies in the box. */
    private void copy(int[] corner, int[] chunk, int[] from, int[] size, double[] out) {
        ByteBuffer bytes = ByteBuffer.wrap(dataset.getDecompressedChunk(corner)).order(order);
        int last = from.length - 1;
        int[] chunkStart = new int[from.length];
        int[] boxStart = new int[from.length];
        int[] overlap = new int[from.length];
        for (int axis = 0; axis <= last; axis++) {
            chunkStart[axis] = Math.max(0, from[axis] - corner[axis]);
            boxStart[axis] = Math.max(0, corner[axis] - from[axis]);
            overlap[axis] = Math.min(chunk[axis] - chunkStart[axis], size[axis] - boxStart[axis]);
        }
        int[] inChunk = chunkStart.clone();
        int[] inBox = boxStart.clone();
        do {
            bytes.position((int) Values.index(inChunk, chunk) * type.bytes());
            int at = (int) Values.index(inBox, size);
            for (int i = 0; i < overlap[last]; i++) out[at + i] = type.read(bytes);
        } while (Values.advance(inChunk, chunkStart, overlap, last) && Values.advance(inBox, boxStart, overlap, last));
    }
}
