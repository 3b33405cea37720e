package sinew.evaluation.command;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.UnmatchedArgumentException;
import sinew.api.BadInputException;
import sinew.cli.PipelineOptions;
import sinew.core.pipeline.PipelineRequest;
import sinew.core.plugin.Sha256;
import sinew.core.store.ModelFile;
import sinew.core.store.SavedModel;
import sinew.evaluation.Evaluation;

/** One pipeline that {@code evaluate} is asked to score: the command's own, or that of a {@code --compare}. */
record PipelineChoice(String name, PipelineRequest request, Optional<Saved> saved) {
    private static final Pattern WORD = Pattern.compile("(?:[^\\s'\"]++|'[^']*+'|\"[^\"]*+\")++");
    private static final Pattern QUOTED = Pattern.compile("(['\"])(.*?)\\1", Pattern.DOTALL);

    record Saved(Path file, String sha256, SavedModel model) {}

    /** All that may differ between the pipelines of a comparison. */
    static final class Options {
        @Option(
                names = "--model",
                paramLabel = "FILE",
                description = "Score this saved model, which takes the place of the base.")
        private @Nullable Path model;

        @Mixin
        private PipelineOptions pipeline = new PipelineOptions();
    }

    /** One for each {@code NAME=OPTIONS}, or the command's own if there are none. */
    static List<PipelineChoice> of(Options own, List<String> compared) throws IOException {
        Map<String, Options> named = new LinkedHashMap<>();
        for (String text : compared) {
            String[] sides = text.split("=", 2);
            String name = sides[0].strip();
            if (sides.length < 2 || name.isEmpty() || name.startsWith("-")) {
                throw new BadInputException(
                        "--compare takes NAME=OPTIONS, such as 'svm=--learner svm', not '" + text + "'");
            }
            try {
                if (named.put(name, parse(sides[1])) != null) throw new BadInputException("that name is given twice");
            } catch (BadInputException e) {
                throw Evaluation.about(name, e);
            }
        }
        if (named.isEmpty()) named.put(Evaluation.UNNAMED, new Options());
        Map<Path, Saved> models = new HashMap<>();
        List<PipelineChoice> choices = new ArrayList<>();
        for (Map.Entry<String, Options> one : named.entrySet()) {
            Path file = one.getValue().model != null ? one.getValue().model : own.model;
            if (file != null && !models.containsKey(file)) {
                SavedModel model = ModelFile.load(file);
                models.put(file, new Saved(file, Sha256.of(file), model));
            }
            // A model of its own is scored as it was saved, and not with the options that were meant for the others.
            PipelineRequest beneath = one.getValue().model != null ? PipelineRequest.NONE : own.pipeline.request();
            choices.add(new PipelineChoice(
                    one.getKey(),
                    one.getValue().pipeline.request().over(beneath),
                    Optional.ofNullable(models.get(file))));
        }
        return choices;
    }

    private static Options parse(String text) {
        if (!WORD.matcher(text).replaceAll("").isBlank()) throw new BadInputException("a quote is not closed");
        String[] words = WORD.matcher(text)
                .results()
                .map(word -> QUOTED.matcher(word.group()).replaceAll("$2"))
                .toArray(String[]::new);
        Options options = new Options();
        try {
            new CommandLine(options).setExpandAtFiles(false).parseArgs(words);
            options.pipeline.request();
            return options;
        } catch (UnmatchedArgumentException e) {
            throw new BadInputException(
                    "'" + e.getUnmatched().get(0) + "' is not --model or a pipeline option, such as --learner."
                            + " The data and the split are the same for every pipeline, so give them outside --compare",
                    e);
        } catch (ParameterException e) {
            throw new BadInputException(String.valueOf(e.getMessage()), e);
        }
    }

    /** True if it is scored by what its controller acts on. */
    boolean controlled() {
        return request.options().containsKey("controller");
    }
}
