package sinew.authoring;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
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
import sinew.core.bundle.Bundles;
import sinew.core.plugin.Catalog;
import sinew.core.plugin.Plugin;
import sinew.core.plugin.Spec;

@Component(service = Command.class, property = Command.NAME + "check")
@CommandLine.Command(name = "check", description = "Run the contract tests on every plug-in in a jar.")
public final class CheckCommand implements Command {
    private final BundleContext context;
    private final Catalog catalog;
    private final Bundles bundles;

    @Parameters(arity = "0..*", paramLabel = "JAR", description = "The bundles to check.")
    private List<Path> jars = new ArrayList<>();

    @Option(
            names = "--with",
            paramLabel = "SPEC",
            description = "Settings for a plug-in, as id:key=value. With no JAR, the installed plug-in is checked. "
                    + "A device or an output is then opened, so a real hand may move. May be repeated.")
    private List<String> specs = new ArrayList<>();

    @Option(names = "--sample", paramLabel = "FILE", description = "A small file for a format to read.")
    private @Nullable Path sample;

    @Option(names = "--time-limit", paramLabel = "SECONDS", description = "For each check; 30 unless given.")
    private int seconds = 30;

    @Option(names = "--json", description = "Print JSON.")
    private boolean json;

    @Activate
    public CheckCommand(BundleContext context, @Reference Catalog catalog, @Reference Bundles bundles) {
        this.context = context;
        this.catalog = catalog;
        this.bundles = bundles;
    }

    @Override
    public Integer call() throws IOException, InterruptedException {
        ContractRunner runner = runner();
        List<Findings> all = new ArrayList<>();
        Map<String, List<Plugin>> byId = candidates(runner.specs(), runner.limit()).stream()
                .collect(Collectors.groupingBy(Plugin::id, LinkedHashMap::new, Collectors.toList()));
        for (List<Plugin> namesakes : byId.values()) {
            for (Findings findings : runner.examine(namesakes)) {
                if (!json) Streams.OUT.append(findings.text()).flush();
                all.add(findings);
            }
        }
        if (json) Streams.printJson(Findings.json(all));
        all.forEach(findings -> findings.omission().ifPresent(Streams::note));
        List<String> failures = all.stream()
                .flatMap(findings -> findings.firstFailure().stream())
                .toList();
        failures.forEach(Streams::note);
        return failures.isEmpty() ? Outcome.DONE : Outcome.FAILED;
    }

    private ContractRunner runner() {
        if (jars.isEmpty() && specs.isEmpty()) throw new BadInputException("name the JAR to check");
        if (seconds < 1) throw new BadInputException("--time-limit must be at least 1 second");
        if (sample != null && !Files.isRegularFile(sample)) throw new BadInputException("there is no file " + sample);
        Path here = Path.of("").toAbsolutePath();
        List<Spec> settings =
                specs.stream().map(spec -> Spec.parse(spec).relativeTo(here)).toList();
        return new ContractRunner(context, catalog, settings, Optional.ofNullable(sample), Duration.ofSeconds(seconds));
    }

    private List<Plugin> candidates(List<Spec> wanted, Duration limit) throws IOException, InterruptedException {
        List<String> ids = wanted.stream().map(Spec::id).toList();
        List<Plugin> plugins = jars.isEmpty()
                ? catalog.all().stream().filter(any -> ids.contains(any.id())).toList()
                : new JarPlugins(bundles, catalog, limit).in(jars);
        for (String id : ids) {
            if (plugins.stream().noneMatch(plugin -> plugin.id().equals(id))) {
                throw new BadInputException("--with names '" + id + "', but there is no such plug-in to check");
            }
        }
        return plugins;
    }
}
