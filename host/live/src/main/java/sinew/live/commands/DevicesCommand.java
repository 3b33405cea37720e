package sinew.live.commands;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import picocli.CommandLine;
import picocli.CommandLine.Option;
import sinew.api.device.DeviceFactory;
import sinew.api.device.Port;
import sinew.cli.Command;
import sinew.cli.Outcome;
import sinew.cli.Streams;
import sinew.core.plugin.Catalog;
import sinew.core.plugin.Kind;
import sinew.core.plugin.Plugin;
import sinew.core.store.JsonForms;

@Component(service = Command.class, property = Command.NAME + "devices")
@CommandLine.Command(
        name = "devices",
        description = "List the devices, and the ports where each may be. Nothing is opened.")
public final class DevicesCommand implements Command {
    private final Catalog catalog;

    @Option(names = "--json", description = "Print JSON.")
    private boolean json;

    @Activate
    public DevicesCommand(@Reference Catalog catalog) {
        this.catalog = catalog;
    }

    @Override
    public Integer call() {
        JsonArray all = new JsonArray();
        for (String id : catalog.ids(Kind.DEVICE)) {
            Plugin plugin = catalog.find(Kind.DEVICE, id);
            var ports = plugin.service(DeviceFactory.class).ports();
            JsonObject device = new JsonObject();
            device.addProperty("id", id);
            device.addProperty("description", plugin.description().summary());
            device.add("ports", JsonForms.array(ports, DevicesCommand::json));
            all.add(device);
            if (json) continue;
            Streams.OUT.printf("%-16s %s\n", id, plugin.description().summary());
            ports.forEach(port -> Streams.OUT.printf(
                    "%-16s   %s  %s%s\n", "", port.name(), port.description(), port.likely() ? " (likely)" : ""));
        }
        if (json) Streams.printJson(all);
        return Outcome.DONE;
    }

    private static JsonObject json(Port port) {
        JsonObject json = new JsonObject();
        json.addProperty("port", port.name());
        json.addProperty("description", port.description());
        json.addProperty("likely", port.likely());
        return json;
    }
}
