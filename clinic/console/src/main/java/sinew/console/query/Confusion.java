package sinew.console.query;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import sinew.api.BadInputException;
import sinew.core.calibration.CalibrationSet;
import sinew.core.calibration.CalibrationSet.Kept;
import sinew.core.calibration.Repetition;
import sinew.core.control.Decider;
import sinew.core.pipeline.Stages;
import sinew.core.store.JsonForms;
import sinew.core.training.Fit;
import sinew.core.training.Rows.Row;
import sinew.core.training.Trainer;

/**
 * Which gestures are taken for which. Each repetition is scored by a model that has not seen it: fold k leaves out the
 * k-th repetition of every gesture. A gesture with one repetition is learnt, but cannot be scored.
 */
final class Confusion {
    private static final int MOST_FOLDS = 5;

    private final CalibrationSet calibration;
    private final List<String> labels;

    /** Windows by true label, then by decision. The last column is for a decision that is no label. */
    private final int[][] counts;

    private final Map<Integer, Double> accuracyById = new HashMap<>();

    private Confusion(CalibrationSet calibration) {
        this.calibration = calibration;
        labels = calibration.labels();
        counts = new int[labels.size()][labels.size() + 1];
    }

    static JsonObject of(Stages stages, CalibrationSet calibration) throws InterruptedException {
        if (calibration.kept().anyMatch(kept -> kept.repetition().continuous())) {
            throw new BadInputException("continuous targets have no gestures to confuse");
        }
        Confusion confusion = new Confusion(calibration);
        List<List<Kept>> folds = confusion.folds();
        if (folds.isEmpty() || confusion.labels.size() < 2) {
            throw new BadInputException("record two gestures twice each, so that a repetition can be left out");
        }
        try (Trainer trainer = new Trainer(stages)) {
            for (List<Kept> fold : folds) confusion.score(trainer, fold);
        }
        return confusion.json();
    }

    private List<List<Kept>> folds() {
        Map<String, List<Kept>> byLabel = calibration
                .kept()
                .collect(Collectors.groupingBy(kept -> kept.repetition().label()));
        List<List<Kept>> folds = new ArrayList<>();
        for (List<Kept> repetitions : byLabel.values()) {
            if (repetitions.size() < 2) continue;
            for (int i = 0; i < repetitions.size(); i++) {
                if (folds.size() == i % MOST_FOLDS) folds.add(new ArrayList<>());
                folds.get(i % MOST_FOLDS).add(repetitions.get(i));
            }
        }
        return folds;
    }

    private void score(Trainer trainer, List<Kept> leftOut) throws InterruptedException {
        Fit fit = trainer.fit(calibration.without(leftOut::contains).sessions());
        for (Kept kept : leftOut) {
            Decider decider = Decider.frozen(trainer.stages(), fit);
            int truth = labels.indexOf(kept.repetition().label());
            List<Row> rows = trainer.rows().all(realigned(kept)).rows();
            int right = 0;
            for (Row row : rows) {
                decider.decide(row.features(), row.measures());
                int decided = labels.indexOf(decider.labelText());
                counts[truth][decided < 0 ? labels.size() : decided]++;
                if (decided == truth) right++;
            }
            if (!rows.isEmpty()) accuracyById.put(kept.id(), (double) right / rows.size());
        }
    }

    /** The repetition where the electrodes are now, as the others are learnt. */
    private Repetition realigned(Kept kept) {
        return calibration
                .without(other -> other.id() != kept.id())
                .sessions()
                .get(0)
                .get(0);
    }

    private JsonObject json() {
        JsonObject repetitions = new JsonObject();
        accuracyById.forEach((id, accuracy) -> repetitions.addProperty(id.toString(), accuracy));
        JsonObject json = new JsonObject();
        json.add("labels", JsonForms.of(labels));
        json.add("windows", JsonForms.array(List.of(counts), Confusion::json));
        json.add("repetitions", repetitions);
        return json;
    }

    private static JsonArray json(int[] row) {
        JsonArray json = new JsonArray();
        Arrays.stream(row).forEach(json::add);
        return json;
    }
}
