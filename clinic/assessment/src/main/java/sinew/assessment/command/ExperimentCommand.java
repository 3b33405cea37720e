package sinew.assessment.command;

import com.google.gson.JsonObject;
import java.util.OptionalInt;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import sinew.api.BadInputException;
import sinew.assessment.Assessments;
import sinew.assessment.Experiment;
import sinew.shell.Invocation;
import sinew.shell.ShellCommand;

@Command(name = "experiment", description = "Show where the experiment of 'run --protocol' stands, or move it on.")
final class ExperimentCommand implements ShellCommand {
    private final Assessments assessments;

    @Parameters(
            arity = "0..1",
            paramLabel = "next|skip|wait",
            description = "Go on, leave the step out, or wait until a person is needed.")
    private String action = "";

    @Option(names = "--json", description = "Print one line of JSON.")
    private boolean json;

    ExperimentCommand(Assessments assessments) {
        this.assessments = assessments;
    }

    @Override
    public void run(Invocation call) throws InterruptedException {
        Experiment experiment = assessments
                .experiment()
                .orElseThrow(() -> new BadInputException("this session has no experiment: start one with 'sinew run"
                        + " --patient ID --protocol FILE'"));
        switch (action) {
            case "next" -> experiment.reply(Experiment.Reply.NEXT, OptionalInt.empty());
            case "skip" -> experiment.reply(Experiment.Reply.SKIP, OptionalInt.empty());
            case "wait" -> experiment.awaitPrompt();
            case "" -> {}
            default -> throw new BadInputException("experiment takes next, skip or wait, not '" + action + "'");
        }
        JsonObject status = experiment.status();
        if (json) call.printJson(status);
        else if (action.isEmpty()) call.out().println(TerminalText.screen(status));
    }
}
