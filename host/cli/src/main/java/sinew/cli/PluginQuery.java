package sinew.cli;

import com.google.gson.GsonBuilder;
import java.io.PrintStream;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import sinew.api.BadInputException;
import sinew.core.plugin.Catalog;
import sinew.core.plugin.Listing;
import sinew.core.plugin.Plugin;

/** The arguments and the answer of {@code plugins}, as a mixin for the command line and the shell. */
public final class PluginQuery {
    @Parameters(arity = "0..1", paramLabel = "KIND|ID", description = "Describe these, with their settings.")
    private @Nullable String wanted;

    @Option(names = "--json", description = "Print JSON.")
    private boolean json;

    public void answer(Catalog catalog, PrintStream out) {
        List<Plugin> plugins = catalog.all().stream().filter(this::isWanted).toList();
        if (plugins.isEmpty() && wanted != null) {
            throw new BadInputException("no plug-in has the id or kind '" + wanted + "'; 'plugins' lists them all");
        }
        if (json) {
            out.println(new GsonBuilder()
                    .serializeNulls()
                    .disableHtmlEscaping()
                    .create()
                    .toJson(Listing.json(plugins)));
        } else if (wanted == null) {
            out.print(Listing.table(plugins));
        } else {
            plugins.forEach(plugin -> out.print(Listing.details(plugin)));
        }
    }

    private boolean isWanted(Plugin plugin) {
        return wanted == null
                || List.of(plugin.id(), plugin.kind().toString(), plugin.kind().noun())
                        .contains(wanted);
    }
}
