package sinew.patient.commands;

import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.BundleContext;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import sinew.cli.Command;
import sinew.cli.CommonOptions;
import sinew.cli.Outcome;
import sinew.cli.Streams;
import sinew.core.bundle.Bundles;
import sinew.core.bundle.JarStore;
import sinew.core.plugin.Catalog;
import sinew.core.store.Home;
import sinew.patient.bundles.BundleSets;
import sinew.patient.store.NativeLibrary;
import sinew.patient.store.Patients;
import sinew.recording.replay.RecordedPlugins;
import sinew.recording.replay.ReplayPlan;

@Component(service = Command.class, property = Command.NAME + "patient")
@CommandLine.Command(
        name = "patient",
        description = "Keep patients, each with settings, calibrations and a bundle set.",
        synopsisSubcommandLabel = "COMMAND",
        subcommands = {
            EditCommands.Create.class,
            ListCommand.class,
            ShowCommand.class,
            MovementsCommand.class,
            EditCommands.SetOptions.class,
            TransferCommands.Export.class,
            TransferCommands.Import.class,
            UpgradeCommand.class,
            PruneCommand.class,
            TransferCommands.Delete.class
        })
public final class PatientCommand implements Command {
    private final Home home;
    private final BundleSets sets;
    private final ReplayPlan replayPlan;

    @CommandLine.Spec
    private @Nullable CommandSpec command;

    @Activate
    public PatientCommand(
            BundleContext context, @Reference Bundles bundles, @Reference Catalog catalog, @Reference Home home) {
        this.home = home;
        sets = new BundleSets(context, bundles, catalog, home);
        replayPlan = ReplayPlan.asRecorded(
                catalog,
                new RecordedPlugins(catalog, bundles, new JarStore(home.jars()), Streams::warn),
                Streams::warn);
        NativeLibrary.unpackInCacheOf(context);
    }

    @Override
    public boolean wantsPluginsLoaded() {
        return false;
    }

    @Override
    public Integer call() {
        Objects.requireNonNull(command).commandLine().usage(Streams.ERR);
        return Outcome.BAD_INPUT;
    }

    Home home() {
        return home;
    }

    Patients patients() {
        return Patients.of(home);
    }

    BundleSets sets() {
        return sets;
    }

    ReplayPlan replayPlan() {
        return replayPlan;
    }

    /** The jars given with {@code --bundle}. */
    List<Path> givenJars() {
        return CommonOptions.of(Objects.requireNonNull(command)).bundles();
    }
}
