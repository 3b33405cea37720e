package sinew.core.bundle;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import sinew.api.BadInputException;
import sinew.core.plugin.Catalog;
import sinew.core.plugin.Kind;
import sinew.core.plugin.PluginFailure;
import sinew.core.store.Home;

/** Installs the plug-ins that a command starts with. */
public record PluginLoader(Bundles bundles, Home home, Consumer<String> warnings) {
    /** The built-in plug-ins, the home's, and those asked for. A bad jar in the home is only warned of. */
    public void load(List<Path> asked) throws IOException {
        bundles.install(jarsIn(home.builtInPlugins()));
        List<Path> waiting = new ArrayList<>(jarsIn(home.plugins()));
        // One may need another that comes later in the alphabet, so the failures get a second turn.
        waiting.removeIf(jar -> tryToAdd(jar, problem -> {}));
        waiting.forEach(jar -> tryToAdd(jar, warnings));
        add(asked);
    }

    /**
     * Likewise, but a built-in plug-in is installed only when the catalog is asked for it. Formats are found without the
     * catalog, and an outside plug-in may use any built-in one as a service, so those do not wait.
     */
    public void loadOnDemand(List<Path> asked, Catalog catalog) throws IOException {
        if (!asked.isEmpty() || !jarsIn(home.plugins()).isEmpty()) {
            load(asked);
            return;
        }
        DeferredPlugins builtIn = new DeferredPlugins(bundles, jarsIn(home.builtInPlugins()));
        builtIn.install(Kind.FORMAT, Optional.empty());
        catalog.installWith(builtIn);
    }

    public static List<Path> jarsIn(Path folder) throws IOException {
        if (!Files.isDirectory(folder)) return List.of();
        try (Stream<Path> files = Files.list(folder)) {
            return files.filter(file -> file.toString().endsWith(".jar"))
                    .sorted()
                    .toList();
        }
    }

    private boolean tryToAdd(Path jar, Consumer<String> problems) {
        try {
            add(List.of(jar));
            return true;
        } catch (IOException | BadInputException e) {
            problems.accept(PluginFailure.describe(e) + "; it is left out");
            return false;
        }
    }

    private void add(List<Path> jars) throws IOException {
        List<Path> fresh = new ArrayList<>();
        for (Path jar : jars) {
            JarRef identity = JarStore.identify(jar);
            if (bundles.isPlatform(identity.symbolicName())) {
                throw new BadInputException(
                        jar + " is " + identity.symbolicName() + ", a part of Sinew and not a plug-in");
            }
            if (bundles.find(identity).isEmpty()) fresh.add(jar);
        }
        bundles.install(fresh);
    }
}
