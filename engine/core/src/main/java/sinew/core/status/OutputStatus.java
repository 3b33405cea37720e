package sinew.core.status;

import java.util.Optional;
import sinew.core.plugin.Spec;

/** An output, the decisions that it has lost, and what is wrong with it now. */
public record OutputStatus(Spec spec, long lost, Optional<String> trouble) {}
