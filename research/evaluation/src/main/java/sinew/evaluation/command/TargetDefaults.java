package sinew.evaluation.command;

import sinew.cli.Streams;
import sinew.core.pipeline.PipelineRequest;
import sinew.dataset.DataOptions;

/** The default pipelines classify, so continuous targets need another default learner. */
final class TargetDefaults {
    private static final String REGRESSION = "ridge";

    private TargetDefaults() {}

    static PipelineRequest suit(PipelineRequest request, DataOptions data) {
        boolean chosen =
                request.options().containsKey("learner") || request.options().containsKey(PipelineRequest.METHOD);
        if (chosen || data.targets().isEmpty()) return request;
        Streams.note("the targets are continuous, so the learner is " + REGRESSION);
        return request.with("learner", REGRESSION);
    }
}
