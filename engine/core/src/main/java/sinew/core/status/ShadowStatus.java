package sinew.core.status;

import java.util.Optional;
import sinew.core.plugin.Spec;

/** A shadow learner, its latest label, and how often it has agreed with the one in control. */
public record ShadowStatus(Spec learner, String label, long compared, long agreed, Optional<String> trouble) {}
