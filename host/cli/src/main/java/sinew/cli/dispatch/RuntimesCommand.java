package sinew.cli.dispatch;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import picocli.CommandLine;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.ParentCommand;
import sinew.api.BadInputException;
import sinew.cli.Command;
import sinew.cli.Outcome;
import sinew.cli.Streams;
import sinew.core.store.Home;

@Component(service = Command.class, property = Command.NAME + "runtimes")
@CommandLine.Command(
        name = "runtimes",
        subcommands = RuntimesCommand.Get.class,
        description = "List the large libraries that are installed apart, or add one.")
public final class RuntimesCommand implements Command {
    private static final List<RuntimeJar> KNOWN = List.of(new RuntimeJar(
            "onnx",
            "com/microsoft/onnxruntime/onnxruntime/1.26.0/onnxruntime-1.26.0.jar",
            41_697_720,
            "cf5a48c6f5d07b15f10634b80433ddce8f5892662b1a122bbbc0907f4f442c60"));

    private final Home home;

    @Option(names = "--json", description = "Print JSON.")
    private boolean json;

    @Activate
    public RuntimesCommand(@Reference Home home) {
        this.home = home;
    }

    @Override
    public boolean wantsPluginsLoaded() {
        return false;
    }

    @Override
    public Integer call() throws IOException {
        JsonArray all = new JsonArray();
        for (RuntimeJar jar : KNOWN) {
            Optional<Path> installed = jar.findIn(home);
            JsonObject one = new JsonObject();
            one.addProperty("name", jar.name());
            one.addProperty("bytes", jar.bytes());
            one.addProperty("file", installed.map(Path::toString).orElse(null));
            all.add(one);
            String state = installed
                    .map(Path::toString)
                    .orElse("not installed: 'sinew runtimes get " + jar.name() + "' adds its " + jar.megabytes()
                            + " MB");
            if (!json) Streams.OUT.println(jar.name() + "  " + state);
        }
        if (json) Streams.printJson(all);
        return Outcome.DONE;
    }

    @CommandLine.Command(name = "get", description = "Download a runtime into the home, and check its SHA-256.")
    static final class Get implements Callable<Integer> {
        @ParentCommand
        private @Nullable RuntimesCommand parent;

        @Parameters(paramLabel = "NAME", description = "As 'runtimes' lists it.")
        private String name = "";

        @Option(
                names = "--from",
                paramLabel = "URL|FILE",
                description = "A Maven repository in place of Maven Central, or a copy of the jar.")
        private String source = "https://repo.maven.apache.org/maven2";

        @Override
        public Integer call() throws IOException, InterruptedException {
            Home home = Objects.requireNonNull(parent).home;
            RuntimeJar jar = KNOWN.stream()
                    .filter(known -> known.name().equals(name))
                    .findFirst()
                    .orElseThrow(() -> new BadInputException("there is no runtime '" + name + "'; choose from "
                            + String.join(
                                    ", ", KNOWN.stream().map(RuntimeJar::name).toList())));
            Optional<Path> installed = jar.findIn(home);
            if (installed.isPresent()) {
                Streams.OUT.println(name + " is installed already: " + installed.get());
            } else {
                Streams.note("fetching " + jar.megabytes() + " MB from " + source);
                Streams.OUT.println(
                        "installed " + jar.install(source, home) + "; a session that is running needs a restart");
            }
            return Outcome.DONE;
        }
    }
}
