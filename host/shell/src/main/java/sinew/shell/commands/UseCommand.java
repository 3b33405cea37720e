package sinew.shell.commands;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;
import sinew.api.BadInputException;
import sinew.core.configuration.Changes;
import sinew.core.pipeline.PipelineRequest;
import sinew.core.pipeline.PipelineSpec;
import sinew.core.plugin.Spec;
import sinew.core.session.Session;
import sinew.core.store.ModelFile;
import sinew.core.store.SavedModel;
import sinew.shell.Invocation;
import sinew.shell.ShellCommand;

@Command(
        name = "use",
        description = {
            "Swap stages, or add an output. The model is refitted from the kept calibration.",
            "For example: use features hudgins learner 'svm:c=10'"
        })
public final class UseCommand implements ShellCommand {
    public static final List<String> KINDS = Stream.of(
                    List.of("method", "model", "device"), PipelineSpec.OPTIONS, List.of("output"))
            .flatMap(List::stream)
            .toList();

    /** Gives the kinds to the help text. */
    static final class Kinds implements Iterable<String> {
        @Override
        public Iterator<String> iterator() {
            return KINDS.iterator();
        }
    }

    @Parameters(
            arity = "1..*",
            paramLabel = "KIND SPEC",
            completionCandidates = Kinds.class,
            description = "KIND is one of ${COMPLETION-CANDIDATES}. All the pairs take force together.")
    private List<String> words = new ArrayList<>();

    @Override
    public void run(Invocation call) throws IOException, InterruptedException {
        Session session = call.session();
        boolean wasCalibrated = !session.configuration().calibration().isEmpty();
        String description = "use " + String.join(" ", words);
        session.apply(Changes.use(description, read(call), session.catalog(), call.err()::println));
        call.out().println("using " + String.join(" ", words));
        if (wasCalibrated && session.configuration().calibration().isEmpty()) {
            call.out().println("the calibration is of another signal, and was set aside; 'undo' brings it back");
        }
    }

    private Changes.Use read(Invocation call) throws IOException {
        PipelineRequest pipeline = PipelineRequest.NONE;
        Optional<Spec> device = Optional.empty();
        Optional<SavedModel> model = Optional.empty();
        List<Spec> outputs = new ArrayList<>();
        for (int i = 0; i < words.size(); i += 2) {
            String kind = words.get(i);
            if (!KINDS.contains(kind)) {
                throw new BadInputException("there is no kind '" + kind + "'; choose from " + String.join(", ", KINDS));
            }
            if (i + 1 == words.size()) throw new BadInputException("'use " + kind + "' needs a value after it");
            String value = words.get(i + 1);
            switch (kind) {
                case "device" -> device = Optional.of(Spec.parse(value).relativeTo(call.folder()));
                case "output" -> outputs.add(Spec.parse(value).relativeTo(call.folder()));
                case "model" -> model = Optional.of(ModelFile.load(call.path(value)));
                default -> pipeline = pipeline.with(kind, value);
            }
        }
        return new Changes.Use(pipeline.relativeTo(call.folder()), device, model, outputs);
    }
}
