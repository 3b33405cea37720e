package sinew.feature.spatial;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.metatype.annotations.AttributeDefinition;
import org.osgi.service.metatype.annotations.Designate;
import org.osgi.service.metatype.annotations.ObjectClassDefinition;
import sinew.api.Layout;
import sinew.api.Setup;
import sinew.api.SinewId;
import sinew.api.Window;
import sinew.api.feature.Feature;
import sinew.api.feature.FeatureFactory;

/**
 * The matrix logarithm of the channels' covariance, whole or in patches. It is the upper triangle of log(C + 0.01
 * trace(C) / channels I), where C holds the mean product of every two channels.
 */
@Component
@SinewId("logcov")
@Designate(ocd = LogCovariance.Config.class)
public final class LogCovariance implements FeatureFactory {
    @ObjectClassDefinition(description = "The matrix logarithm of the covariance between channels")
    @interface Config {
        @AttributeDefinition(
                name = "Patch (channels)",
                description =
                        "Pair channels only within patches of this many neighbours, such as 4 for a grid; 0 pairs all",
                min = "0")
        int patch() default 0;

        @AttributeDefinition(name = "Notch", description = "Leave the frequency of the mains out of each window")
        boolean notch() default false;
    }

    @Override
    public Feature create(Setup setup) {
        Config config = setup.settings().as(Config.class);
        int patch = config.patch();
        Layout layout = setup.signal().layout();
        PatchLogarithm[] patches = patches(layout, patch == 0 ? layout.channels() : patch).stream()
                .map(PatchLogarithm::new)
                .toArray(PatchLogarithm[]::new);
        return new Logarithms(
                Arrays.stream(patches).flatMap(each -> each.names().stream()).toList(),
                patches,
                config.notch() ? new HumRemoval(setup) : null,
                new double[layout.channels()][]);
    }

    private record Logarithms(
            List<String> names,
            PatchLogarithm[] patches,
            @Nullable HumRemoval hum,
            double[][] samples) implements Feature {
        @Override
        public void extract(Window window, double[] out) {
            for (int c = 0; c < samples.length; c++) {
                samples[c] = hum == null ? window.channel(c) : hum.apply(c, window.channel(c));
            }
            int next = 0;
            for (PatchLogarithm patch : patches) next = patch.write(samples, out, next);
        }
    }

    /** The channels of each patch, from 0: tiles of a grid, as square as they can be, or else runs of channels. */
    private static List<int[]> patches(Layout layout, int size) {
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
