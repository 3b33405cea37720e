package sinew.authoring;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.osgi.framework.BundleContext;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import picocli.CommandLine;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import sinew.api.BadInputException;
import sinew.cli.Command;
import sinew.cli.Outcome;
import sinew.cli.Streams;
import sinew.core.plugin.Catalog;
import sinew.core.plugin.Kind;
import sinew.core.store.Home;

@Component(service = Command.class, property = Command.NAME + "new-plugin")
@CommandLine.Command(name = "new-plugin", description = "Write a working plug-in to start from, as a Maven project.")
public final class NewPluginCommand implements Command {
    private final BundleContext context;
    private final Catalog catalog;
    private final Home home;

    @Parameters(
            index = "0",
            paramLabel = "KIND",
            description = "device, filter, activity, features, learner, controller, output, format, method or dataset.")
    private String kindName = "";

    @Parameters(index = "1", paramLabel = "ID", description = "What users will type, such as my-filter.")
    private String id = "";

    @Parameters(index = "2", paramLabel = "DIR", description = "A new or empty folder.")
    private Path folder = Path.of("");

    @Option(names = "--python", description = "Write a learner as one Python file instead.")
    private boolean python;

    @Activate
    public NewPluginCommand(BundleContext context, @Reference Catalog catalog, @Reference Home home) {
        this.context = context;
        this.catalog = catalog;
        this.home = home;
    }

    @Override
    public Integer call() throws IOException {
        Names names = new Names(kind(), id);
        if (python && names.kind() != Kind.LEARNER) {
            throw new BadInputException("only a learner can be written in Python; leave out --python");
        }
        requireFree(names.kind());
        requireEmptyFolder();
        Project project = new Project(names, folder, context.getBundle());
        Streams.OUT.print(python ? project.writePython() : project.writeJava(home));
        return Outcome.DONE;
    }

    private Kind kind() {
        return Arrays.stream(Kind.values())
                .filter(kind -> kind.toString().equals(kindName) || kind.noun().equals(kindName))
                .findFirst()
                .orElseThrow(() -> new BadInputException("there is no kind '" + kindName + "'; choose from "
                        + Arrays.stream(Kind.values()).map(Kind::toString).collect(Collectors.joining(", "))));
    }

    private void requireFree(Kind kind) {
        if (!catalog.ids(kind).contains(id)) return;
        throw new BadInputException("the " + kind.noun() + " id '" + id + "' is taken by "
                + catalog.find(kind, id).bundle().symbolicName() + "; choose another");
    }

    private void requireEmptyFolder() throws IOException {
        if (!Files.exists(folder, LinkOption.NOFOLLOW_LINKS)) return;
        if (!Files.isDirectory(folder)) throw new BadInputException(folder + " is a file; name a new or empty folder");
        try (Stream<Path> files = Files.list(folder)) {
            if (files.findAny().isPresent()) {
                throw new BadInputException(folder + " is not empty; name a new or empty folder");
            }
        }
    }
}
