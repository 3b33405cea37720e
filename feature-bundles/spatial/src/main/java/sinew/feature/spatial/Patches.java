package sinew.feature.spatial;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import sinew.api.Layout;

/** Divides the electrodes into groups of neighbours. */
final class Patches {
    private Patches() {}

    /** The channels of each patch, from 0: tiles of a grid, as square as they can be, or else runs of channels. */
    static List<int[]> of(Layout layout, int size) {
        if (size >= layout.channels())
            return List.of(IntStream.range(0, layout.channels()).toArray());
        int height = Math.min(layout.rows(), (int) Math.sqrt(size));
        while (size % height != 0) height--;
        int width = Math.min(layout.columns(), size / height);
        height = size / width;
        List<int[]> patches = new ArrayList<>();
        for (int top = 0; top < layout.rows(); top += height) {
            for (int left = 0; left < layout.columns(); left += width) {
                patches.add(tile(layout, top, left, height, width));
            }
        }
        return List.copyOf(patches);
    }

    private static int[] tile(Layout layout, int top, int left, int height, int width) {
        return IntStream.range(top, Math.min(layout.rows(), top + height))
                .flatMap(row -> IntStream.range(left, Math.min(layout.columns(), left + width))
                        .map(column -> row * layout.columns() + column))
                .toArray();
    }
}
