package sinew.dataset;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import sinew.core.plugin.Spec;
import sinew.core.signal.ChannelSelection;

/** The data options, checked once and fixed for the life of a data set. */
record CheckedOptions(
        OptionalDouble rate,
        OptionalDouble fallbackRate,
        ChannelSelection channels,
        Optional<String> layout,
        Optional<String> labelColumn,
        Optional<String> targets,
        List<String> signals,
        Optional<Spec> format,
        Map<Capture, Selection> selections,
        LabelNames names,
        double trim,
        double repetitionLength) {

    static CheckedOptions of(DataOptions options) {
        return new CheckedOptions(
                options.rate(),
                options.fallbackRate(),
                options.channels(),
                options.layout(),
                options.labelColumn(),
                options.targets(),
                columns(options.signals()),
                options.format(),
                options.selections(),
                options.names(),
                options.trim(),
                options.repetitionLength());
    }

    static List<String> columns(Optional<String> list) {
        return list.map(text -> Selection.parse(text).values()).orElse(List.of());
    }

    Selection selection(Capture capture) {
        return selections.getOrDefault(capture, Selection.ALL);
    }

    boolean selects(Capture capture, String value) {
        Selection selection = selection(capture);
        return selection.contains(value) || (capture == Capture.LABEL && selection.contains(names.of(value)));
    }

    /** Whether what a path captures of this kind counts. A label column overrides a captured label. */
    boolean takesFromPath(Capture capture) {
        return capture != Capture.LABEL || labelColumn.isEmpty();
    }
}
