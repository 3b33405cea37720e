package sinew.evaluation.score;

import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import sinew.report.Block.Cell;

/** A figure of continuous use, with its name in JSON and its heading in a table. */
enum ControlMetric {
    OBEYED("obeyed", "obeyed (%)", 100, 1),
    CLEAN("clean", "clean (%)", 100, 1),
    STRAY("strayPerMinute", "stray (ranges/min)", 1, 2),
    START("startSeconds", "start (s)", 1, 2),
    STOP("stopSeconds", "stop (s)", 1, 2),
    MOVING("moving", "idle moving (%)", 100, 1);

    final String key;
    final String heading;
    final int decimals;
    private final int scale;

    ControlMetric(String key, String heading, int scale, int decimals) {
        this.key = key;
        this.heading = heading;
        this.scale = scale;
        this.decimals = decimals;
    }

    /** All of them, except {@link #MOVING} if there was no idle recording. */
    static List<ControlMetric> shownFor(ControlScore score) {
        return Stream.of(values())
                .filter(metric -> metric != MOVING || !score.idle().isEmpty())
                .toList();
    }

    OptionalDouble of(ControlScore score) {
        return switch (this) {
            case OBEYED -> score.obeyed();
            case CLEAN -> score.clean();
            case STRAY -> score.strayPerMinute();
            case START -> score.startSeconds();
            case STOP -> score.stopSeconds();
            case MOVING -> score.moving();
        };
    }

    /** In the unit of its heading, or NaN. */
    double scaled(ControlScore score) {
        return scale * of(score).orElse(Double.NaN);
    }

    Cell cell(ControlScore score) {
        return Cell.of(scaled(score), decimals);
    }
}
