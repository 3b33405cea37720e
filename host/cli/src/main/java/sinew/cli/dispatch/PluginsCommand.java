package sinew.cli.dispatch;

import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import picocli.CommandLine;
import picocli.CommandLine.Mixin;
import sinew.cli.Command;
import sinew.cli.Outcome;
import sinew.cli.PluginQuery;
import sinew.cli.Streams;
import sinew.core.plugin.Catalog;

@Component(service = Command.class, property = Command.NAME + "plugins")
@CommandLine.Command(name = "plugins", description = "List the installed plug-ins and their settings.")
public final class PluginsCommand implements Command {
    private final Catalog catalog;

    @Mixin
    private PluginQuery query = new PluginQuery();

    @Activate
    public PluginsCommand(@Reference Catalog catalog) {
        this.catalog = catalog;
    }

    @Override
    public Integer call() {
        query.answer(catalog, Streams.OUT);
        return Outcome.DONE;
    }
}
