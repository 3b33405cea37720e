package sinew.evaluation.command;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.TreeMap;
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
import sinew.api.Numbers;
import sinew.cli.Command;
import sinew.cli.Download;
import sinew.cli.Outcome;
import sinew.cli.Streams;
import sinew.core.store.Home;
import sinew.dataset.DatasetInstaller;
import sinew.dataset.DatasetInstaller.Contents;
import sinew.dataset.Datasets;
import sinew.dataset.KnownDataset;
import sinew.evaluation.Provenance;
import sinew.evaluation.work.ProgressBar;
import sinew.report.chart.Json;

@Component(service = Command.class, property = Command.NAME + "datasets")
@CommandLine.Command(
        name = "datasets",
        subcommands = DatasetsCommand.Get.class,
        description = "List the public data sets, or download one.")
public final class DatasetsCommand implements Command {
    private static final long MEGABYTE = 1_000_000;
    private static final long MOST_BYTES = 50_000 * MEGABYTE;

    private final Datasets datasets;
    private final Home home;

    @Option(names = "--json", description = "Print JSON.")
    private boolean json;

    @Activate
    public DatasetsCommand(@Reference Datasets datasets, @Reference Home home) {
        this.datasets = datasets;
        this.home = home;
    }

    @Override
    public boolean findsPluginsOnDemand() {
        return true;
    }

    @Override
    public Integer call() {
        List<KnownDataset> known = datasets.known();
        if (json) {
            Streams.printJson(Json.array(known, DatasetsCommand::toJson));
            return Outcome.DONE;
        }
        for (KnownDataset one : known) {
            Streams.OUT.println(one.name() + ": " + one.summary());
            Streams.OUT.println("  " + Numbers.count(one.plugin().subjects(), "subject") + ". Licence: "
                    + one.plugin().licence());
            Streams.OUT.println(
                    one.installed()
                            ? "  Installed in " + one.folder()
                            : "  Not installed: run 'sinew datasets get " + one.name() + "'");
        }
        return Outcome.DONE;
    }

    private static JsonObject toJson(KnownDataset one) {
        JsonObject options = new JsonObject();
        new TreeMap<>(one.plugin().options()).forEach(options::addProperty);
        JsonObject json = Provenance.credit(one);
        json.addProperty("description", one.summary());
        json.addProperty("subjects", one.plugin().subjects());
        json.addProperty("pattern", one.plugin().pattern());
        json.add("options", options);
        json.addProperty("folder", one.installed() ? one.folder().toString() : null);
        return json;
    }

    @CommandLine.Command(name = "get", description = "Download a data set into the home, and check its contents.")
    static final class Get implements Callable<Integer> {
        @ParentCommand
        private @Nullable DatasetsCommand parent;

        @Parameters(paramLabel = "NAME", description = "As 'datasets' lists it.")
        private String name = "";

        @Option(
                names = "--from",
                paramLabel = "SOURCE",
                description = "A mirror's address, or your own copy: a zip, a folder or a pattern.")
        private @Nullable String from;

        @Override
        public Integer call() throws IOException, InterruptedException {
            KnownDataset dataset = Objects.requireNonNull(parent).datasets.known(name);
            boolean before = dataset.installed();
            Contents contents;
            try (ProgressBar bar = ProgressBar.onStandardError()) {
                DatasetInstaller installer = new DatasetInstaller(dataset, bar::show);
                contents = before ? check(installer) : install(installer, bar);
            }
            int all = dataset.plugin().subjects();
            if (contents.subjects() < all) {
                Streams.warn("this copy has " + contents.subjects() + " of the set's " + all
                        + " subjects; to get another, first delete " + dataset.folder());
            }
            Streams.OUT.println(name + (before ? " was already in " : " is now in ") + dataset.folder() + ": "
                    + Numbers.count(contents.files(), "file") + " of " + Numbers.count(contents.subjects(), "subject")
                    + ".");
            Streams.OUT.println(
                    contents.hashed() == contents.files()
                            ? "All match their known hashes."
                            : contents.hashed() + " match their known hashes. For the others, none is known.");
            Streams.OUT.println("Licence: " + dataset.plugin().licence());
            Streams.OUT.println("Cite: " + dataset.plugin().citation());
            Streams.OUT.println("Use it with --dataset " + name);
            return Outcome.DONE;
        }

        private static Contents check(DatasetInstaller installer) throws IOException, InterruptedException {
            try {
                return installer.check();
            } catch (BadInputException e) {
                throw new BadInputException(
                        installer.dataset().folder() + " has changed; delete it, and get it again: " + e.getMessage(),
                        e);
            }
        }

        private Contents install(DatasetInstaller installer, ProgressBar bar) throws IOException, InterruptedException {
            String source =
                    from != null ? from : installer.dataset().plugin().archive().toString();
            try {
                if (from == null || Download.isAddress(from)) {
                    Streams.note("downloading " + source);
                    return new Download(
                                    source,
                                    MOST_BYTES,
                                    Objects.requireNonNull(parent).home,
                                    (bytes, total) -> show(bar, bytes, total))
                            .to(installer::install);
                }
                boolean pattern = source.contains("{") && !Files.exists(Path.of(source));
                return pattern ? installer.install(source, Path.of("")) : installer.install(Path.of(source));
            } catch (BadInputException e) {
                throw new BadInputException("nothing was installed from " + source + ": " + e.getMessage(), e);
            }
        }

        private void show(ProgressBar bar, long bytes, long total) {
            String title = bytes / MEGABYTE + " MB of " + name;
            if (total > 0) bar.show(title, (int) (100 * bytes / total), 100);
            else bar.show(title);
        }
    }
}
