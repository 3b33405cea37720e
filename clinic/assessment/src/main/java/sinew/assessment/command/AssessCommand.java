package sinew.assessment.command;

import static java.util.stream.Collectors.joining;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;
import sinew.api.BadInputException;
import sinew.api.Settings;
import sinew.assessment.Assessments;
import sinew.assessment.Form;
import sinew.assessment.Protocol;
import sinew.core.plugin.Setting;
import sinew.shell.Invocation;
import sinew.shell.ShellCommand;

@Command(
        name = "assess",
        description = "Run a round of a test, or score a form. A form without answers shows its questions.",
        customSynopsis = {
            "assess tac|motion|efficacy|fitts [--trials N] [settings] [--json]",
            "       assess sus|tlx [--answers LIST [--choices LIST]] [--json]",
            "       assess stop"
        })
final class AssessCommand implements ShellCommand {
    private final Assessments assessments;
    private final Map<String, OptionSpec> settings = new LinkedHashMap<>();

    @Parameters(paramLabel = "TEST", description = "A test, a form, or stop to end the round under way.")
    private String name = "";

    @Option(names = "--answers", split = ",", paramLabel = "N", description = "A form's answers, in order.")
    private List<Double> answers = new ArrayList<>();

    @Option(names = "--choices", split = ",", paramLabel = "KEY", description = "For tlx, the choice from each pair.")
    private List<String> choices = new ArrayList<>();

    @Option(names = "--json", description = "Print the result as one line of JSON.")
    private boolean json;

    AssessCommand(Assessments assessments) {
        this.assessments = assessments;
    }

    /** Makes an option of each setting of any test. */
    @Spec
    void addSettings(CommandSpec command) {
        for (Protocol test : assessments.tests()) {
            for (Setting setting : test.description().settings()) {
                if (settings.containsKey(setting.key())) continue;
                OptionSpec option = OptionSpec.builder("--" + setting.key())
                        .type(String.class)
                        .paramLabel(
                                setting.type() == Setting.Type.TEXT
                                        ? "LIST"
                                        : setting.unit().isEmpty() ? "N" : "S")
                        .description(setting.description() + " (" + defaults(setting.key()) + ").")
                        .build();
                settings.put(setting.key(), option);
                command.addOption(option);
            }
        }
    }

    private String defaults(String key) {
        return assessments.tests().stream()
                .flatMap(test -> test.description().settings().stream()
                        .filter(setting -> setting.key().equals(key))
                        .map(setting ->
                                (test.id() + " " + setting.defaultValue().orElse("")).strip()))
                .collect(joining(", "));
    }

    @Override
    public void run(Invocation call) throws IOException, InterruptedException {
        Optional<Form> form = assessments.forms().stream()
                .filter(any -> any.id().equals(name))
                .findFirst();
        if (name.equals("stop")) {
            call.out().println(assessments.live().isPresent() ? "stopping the round" : "no round is under way");
            assessments.stop();
        } else if (form.isPresent()) {
            fillIn(form.get(), call);
        } else {
            takeTest(call);
        }
    }

    private void fillIn(Form form, Invocation call) throws IOException {
        if (!given().values().isEmpty()) throw new BadInputException("a form takes only --answers and --choices");
        if (answers.isEmpty() && choices.isEmpty() && !json)
            TerminalText.questions(form).forEach(call.out()::println);
        else print(assessments.submit(name, answers, choices), call);
    }

    private void takeTest(Invocation call) throws IOException, InterruptedException {
        if (assessments.tests().stream().noneMatch(test -> test.id().equals(name))) {
            Stream<String> ids = Stream.concat(
                    assessments.tests().stream().map(Protocol::id),
                    assessments.forms().stream().map(Form::id));
            throw new BadInputException("there is no test '" + name + "'; choose from " + ids.collect(joining(", ")));
        }
        if (!answers.isEmpty() || !choices.isEmpty()) {
            throw new BadInputException("--answers and --choices are for a form, and " + name + " is a test");
        }
        // At full speed nobody could follow the prompts.
        boolean prompted = !call.session().signal().isOnDemand();
        JsonObject result = assessments.run(name, given(), view -> {
            if (prompted) call.err().println(TerminalText.prompt(view));
        });
        print(result, call);
    }

    private Settings given() {
        Map<String, String> given = new LinkedHashMap<>();
        settings.forEach((key, option) -> {
            String value = option.getValue();
            if (value != null) given.put(key, value);
        });
        return new Settings(given);
    }

    private void print(JsonObject result, Invocation call) {
        if (json) call.printJson(result);
        else TerminalText.details(result).forEach(call.out()::println);
    }
}
