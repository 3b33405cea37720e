package sinew.core.pipeline;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import sinew.api.Window;
import sinew.api.filter.Filter;
import sinew.api.filter.FilterFactory;
import sinew.api.filter.StreamFilter;
import sinew.api.filter.WindowFilter;
import sinew.core.plugin.PluginFailure;
import sinew.core.plugin.Stage;
import sinew.core.signal.Finite;

/** The filters of one front end: those on the stream, then those on the window. */
final class FilterChain {
    /** The ring must hold this much, and a window, to warm new filters. */
    private static final double LONGEST_SETTLING_SECONDS = 6.5;

    private final StreamFilter[] onStream;
    private final WindowFilter[] onWindow;
    private final @Nullable WindowCopy copy;
    private final String name;
    private final int settlingFrames;
    private @Nullable String needingRawEmg;

    FilterChain(Stages stages) {
        List<StreamFilter> stream = new ArrayList<>();
        List<WindowFilter> window = new ArrayList<>();
        double settling = 0;
        for (Stage stage : stages.filters()) {
            Filter filter = stage.make(
                    FilterFactory.class,
                    (factory, settings) -> factory.create(stages.setup().withSettings(settings)));
            if (filter.needsRawEmg()) needingRawEmg = stage.toString();
            if (filter instanceof StreamFilter causal) {
                if (!window.isEmpty())
                    stages.setup().warn(stage + " works on the stream, so it runs before the window's filters");
                stream.add(causal);
                settling += causal.settlingSeconds();
            } else {
                window.add((WindowFilter) filter);
            }
        }
        onStream = stream.toArray(StreamFilter[]::new);
        onWindow = window.toArray(WindowFilter[]::new);
        copy = window.isEmpty() ? null : new WindowCopy(stages.signal().channels(), stages.window());
        name = stages.filters().stream()
                .map(stage -> stage.plugin().id())
                .collect(Collectors.joining("+", "filter ", ""));
        settlingFrames = stages.signal().frames(Math.min(settling, LONGEST_SETTLING_SECONDS));
    }

    String name() {
        return name;
    }

    int settlingFrames() {
        return settlingFrames;
    }

    Optional<String> needingRawEmg() {
        return Optional.ofNullable(needingRawEmg);
    }

    void filter(double[] frame, boolean first) {
        try {
            for (StreamFilter filter : onStream) {
                if (first) filter.start(frame);
                filter.filter(frame);
            }
        } catch (RuntimeException | Error e) {
            throw PluginFailure.blame(name, e);
        }
        if (onStream.length > 0) Finite.require(frame, name);
    }

    Window filter(SlidingWindow window) {
        if (copy == null) return window;
        double[][] channels = copy.load(window);
        try {
            for (WindowFilter filter : onWindow) filter.filter(channels);
        } catch (RuntimeException | Error e) {
            throw PluginFailure.blame(name, e);
        }
        for (double[] channel : channels) Finite.require(channel, name);
        return copy;
    }
}
