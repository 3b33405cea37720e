package sinew.format.arrays;

import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import sinew.api.format.Header;

/** Rows that have been found to be a recording. */
record Frames(
        Header header,
        int count,
        Columns channels,
        Columns targets,
        Marks labels,
        Marks repetitions,
        List<String> warnings,
        IntFunction<Optional<String>> signalsFor) {}
