package sinew.format.common;

import java.util.List;
import java.util.Optional;
import sinew.api.format.ReadOptions;

/**
 * For a file of several recordings, such as sheets: the first entry of {@code --signals} may name one.
 *
 * @param rest the options for that recording
 */
public record PartChoice(Optional<String> named, ReadOptions rest) {
    public static PartChoice of(List<String> parts, ReadOptions options) {
        List<String> wanted = options.signals();
        Optional<String> named = parts.stream()
                .filter(part -> !wanted.isEmpty()
                        && part.strip().equalsIgnoreCase(wanted.get(0).strip()))
                .findFirst();
        if (named.isEmpty()) return new PartChoice(named, options);
        return new PartChoice(named, options.withSignals(wanted.subList(1, wanted.size())));
    }
}
