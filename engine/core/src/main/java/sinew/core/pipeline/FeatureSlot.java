package sinew.core.pipeline;

import java.util.List;
import sinew.api.Window;
import sinew.api.feature.Feature;
import sinew.core.plugin.PluginFailure;
import sinew.core.signal.Finite;

/** One feature with its names and the array that it writes to. */
record FeatureSlot(String name, Feature feature, List<String> valueNames, double[] values) {
    static FeatureSlot of(String name, Feature feature) {
        try {
            List<String> valueNames = List.copyOf(feature.names());
            if (valueNames.isEmpty()) throw new PluginFailure(name + " names no values");
            return new FeatureSlot(name, feature, valueNames, new double[valueNames.size()]);
        } catch (RuntimeException | Error e) {
            throw PluginFailure.blame(name, e);
        }
    }

    double[] extract(Window window, boolean followsLast) {
        try {
            if (!followsLast) feature.reset();
            feature.extract(window, values);
        } catch (RuntimeException | Error e) {
            throw PluginFailure.blame(name, e);
        }
        Finite.require(values, name);
        return values;
    }
}
