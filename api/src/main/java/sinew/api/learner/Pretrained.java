package sinew.api.learner;

import java.util.HashSet;
import java.util.List;
import sinew.api.BadInputException;

/**
 * A model that needs no calibration.
 *
 * @param labels one for each of its scores, in their order
 */
public record Pretrained(List<String> labels, Model model) {
    public Pretrained {
        labels = List.copyOf(labels);
        if (labels.isEmpty() || labels.stream().anyMatch(String::isBlank)) {
            throw new BadInputException("every score needs a label, but the labels are " + labels);
        }
        if (new HashSet<>(labels).size() < labels.size()) {
            throw new BadInputException("a label is used twice in " + labels);
        }
    }
}
