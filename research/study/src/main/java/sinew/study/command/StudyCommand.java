package sinew.study.command;

import java.util.Map;
import java.util.TreeMap;
import org.osgi.framework.BundleContext;
import org.osgi.framework.InvalidSyntaxException;
import org.osgi.framework.ServiceReference;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;
import sinew.api.BadInputException;
import sinew.cli.Command;
import sinew.study.Study;

/** Has every registered {@link Study} as a subcommand. */
@Component(service = Command.class, property = Command.NAME + "study")
@CommandLine.Command(
        name = "study",
        synopsisSubcommandLabel = "NAME",
        commandListHeading = "Studies:%n",
        description = "Run a paper's whole protocol, and write a report.")
public final class StudyCommand implements Command {
    private final Map<String, Study> studies = new TreeMap<>();

    @Activate
    public StudyCommand(BundleContext context) throws InvalidSyntaxException {
        for (ServiceReference<Study> reference : context.getServiceReferences(Study.class, null)) {
            studies.put(String.valueOf(reference.getProperty("sinew.study")), context.getService(reference));
        }
    }

    @Spec
    void addStudies(CommandSpec command) {
        studies.forEach((name, study) -> {
            if (!command.subcommands().containsKey(name)) command.addSubcommand(name, new CommandLine(study));
        });
    }

    @Override
    public Integer call() {
        throw new BadInputException("name a study; choose from " + String.join(", ", studies.keySet()));
    }
}
