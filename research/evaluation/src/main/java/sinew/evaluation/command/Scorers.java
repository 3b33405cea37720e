package sinew.evaluation.command;

import com.google.gson.JsonObject;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import sinew.api.BadInputException;
import sinew.core.pipeline.Stages;
import sinew.core.training.RowCache;
import sinew.core.training.Trainer;
import sinew.evaluation.Evaluation;
import sinew.evaluation.FilePlayer;
import sinew.evaluation.Provenance;
import sinew.evaluation.SavedStart;
import sinew.evaluation.Scorer;

/** The scorers of the pipelines that one {@code evaluate} runs. It owns their trainers and players. */
final class Scorers implements AutoCloseable {
    private final List<PipelineChoice> choices;
    private final Map<String, Scorer> byName = new LinkedHashMap<>();
    private final List<Runnable> closers = new ArrayList<>();

    Scorers(List<PipelineChoice> choices) {
        this.choices = choices;
    }

    /** Makes them all before any work is done, so that a mistake in the last is not found after the first has run. */
    Map<String, Scorer> make(
            Function<PipelineChoice, Stages> binder,
            BiFunction<Trainer, Optional<SavedStart>, Optional<FilePlayer>> players)
            throws InterruptedException {
        List<Stages> stages = new ArrayList<>();
        for (PipelineChoice choice : choices) {
            try {
                stages.add(binder.apply(choice));
            } catch (BadInputException e) {
                throw Evaluation.about(choice.name(), e);
            }
        }
        List<RowCache> rows = RowCache.sharedBy(stages);
        for (int i = 0; i < choices.size(); i++) {
            PipelineChoice choice = choices.get(i);
            Trainer trainer = new Trainer(stages.get(i), rows.get(i));
            closers.add(trainer::close);
            Optional<SavedStart> start = restore(choice, trainer);
            Optional<FilePlayer> player = players.apply(trainer, start);
            player.ifPresent(one -> closers.add(one::close));
            byName.put(choice.name(), new Scorer(trainer, choice.controlled(), player, start));
        }
        return byName;
    }

    private static Optional<SavedStart> restore(PipelineChoice choice, Trainer trainer) throws InterruptedException {
        if (choice.saved().isEmpty()) return Optional.empty();
        PipelineChoice.Saved saved = choice.saved().get();
        return Optional.of(new SavedStart(
                saved.file().toString(),
                saved.model().restore(trainer),
                saved.model().adjustments()));
    }

    /** In a comparison, what differs between the pipelines stands under {@code comparisons}, by name. */
    JsonObject provenance(Function<Trainer, Provenance> origin) {
        JsonObject common = new JsonObject();
        JsonObject comparisons = new JsonObject();
        List<Scorer> scorers = List.copyOf(byName.values());
        for (int i = 0; i < choices.size(); i++) {
            common = origin.apply(scorers.get(i).trainer()).toJson();
            boolean named = !choices.get(i).name().equals(Evaluation.UNNAMED);
            JsonObject own = named ? new JsonObject() : common;
            choices.get(i).saved().ifPresent(saved -> own.add("model", toJson(saved)));
            if (!named) return common;
            for (String key : List.of("pipeline", "plugins")) own.add(key, common.remove(key));
            comparisons.add(choices.get(i).name(), own);
        }
        common.add("comparisons", comparisons);
        return common;
    }

    private static JsonObject toJson(PipelineChoice.Saved saved) {
        JsonObject json = new JsonObject();
        json.addProperty("file", saved.file().toString());
        json.addProperty("sha256", saved.sha256());
        return json;
    }

    @Override
    public void close() {
        closers.forEach(Runnable::run);
    }
}
