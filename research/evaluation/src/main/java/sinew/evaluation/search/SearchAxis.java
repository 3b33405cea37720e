package sinew.evaluation.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import sinew.api.BadInputException;
import sinew.core.pipeline.PipelineSpec;
import sinew.core.plugin.Spec;

/**
 * One thing to vary, and the values to try.
 *
 * @param key a pipeline option such as {@code window}, a setting of the learner such as {@code gamma}, or any plug-in's
 *     as {@code bandpass.low}
 */
public record SearchAxis(String key, List<String> values) {
    private static final List<String> CHAINS = List.of("learner", "filter", "features", "activity");

    /** Reads {@code KEY=VALUE,VALUE}. A value may be a spec with settings of its own. */
    public static SearchAxis parse(String text) {
        int equals = text.indexOf('=');
        List<String> values = Arrays.stream(text.substring(equals + 1).split(",(?!\\s*[\\w.-]+=)", -1))
                .map(String::strip)
                .distinct()
                .toList();
        if (equals < 1 || values.contains("")) {
            throw new BadInputException("--search takes KEY=VALUES, such as lambda=0.01,0.1,1, not '" + text + "'");
        }
        String key = text.substring(0, equals).strip();
        if (key.equals("controller")) throw new BadInputException("--search scores decisions before any controller");
        return new SearchAxis(key, values);
    }

    /** True if it replaces a whole option, which must come before any setting within that. */
    boolean isOption() {
        return PipelineSpec.OPTIONS.contains(key);
    }

    PipelineSpec apply(PipelineSpec spec, String value) {
        if (isOption()) return spec.with(Map.of(key, value));
        int dot = key.indexOf('.');
        String owner = dot < 0 ? "learner" : key.substring(0, dot);
        for (String option : CHAINS) {
            List<Spec> chain = new ArrayList<>(
                    Spec.parseChain(Objects.requireNonNull(spec.toOptions().get(option))));
            for (int i = 0; i < chain.size(); i++) {
                if (!chain.get(i).id().equals(owner) && !(option.equals(owner) && chain.size() == 1)) continue;
                chain.set(i, chain.get(i).with(key.substring(dot + 1), value));
                return spec.with(Map.of(option, Spec.join(chain)));
            }
        }
        throw new BadInputException("--search " + key + ": the pipeline has no plug-in '" + owner + "'");
    }
}
