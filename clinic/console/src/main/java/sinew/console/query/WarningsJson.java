package sinew.console.query;

import com.google.gson.JsonArray;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import sinew.core.pipeline.Stages;
import sinew.core.plugin.PluginFinder;
import sinew.core.store.JsonForms;

/** What the filters and features in use say of their settings, such as an edge that was lowered for the rate. */
public final class WarningsJson {
    private WarningsJson() {}

    /** They are made once more to hear it, since the session's notices do not say which still apply. */
    public static JsonArray of(Stages inUse) {
        PluginFinder same = (kind, id) -> inUse.plugins().stream()
                .filter(plugin -> plugin.kind() == kind && plugin.id().equals(id))
                .findFirst()
                .orElseThrow();
        Set<String> warnings = new LinkedHashSet<>();
        Stages.bind(inUse.spec(), inUse.signal(), same, warnings::add).newFrontEnd();
        return JsonForms.of(List.copyOf(warnings));
    }
}
