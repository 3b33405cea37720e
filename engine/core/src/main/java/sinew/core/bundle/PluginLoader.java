package sinew.core.bundle;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.jar.JarFile;
import java.util.stream.Stream;
import sinew.api.BadInputException;
import sinew.core.plugin.Kind;
import sinew.core.plugin.PluginFailure;
import sinew.core.store.Home;

/** Installs the plug-ins that a command starts with. */
public record PluginLoader(Bundles bundles, Home home, Consumer<String> warnings) {
    /** The built-in plug-ins, the home's, and those asked for. A bad jar in the home is only warned of. */
    public void load(List<Path> asked) throws IOException {
        load(asked, EnumSet.allOf(Kind.class));
    }

    /** Likewise, with only those of the built-in plug-ins that are of these kinds. */
    public void load(List<Path> asked, Set<Kind> kinds) throws IOException {
        List<Path> builtIn = new ArrayList<>();
        for (Path jar : jarsIn(home.builtInPlugins())) {
            if (kinds.size() == Kind.values().length || offersAny(jar, kinds)) builtIn.add(jar);
        }
        bundles.install(builtIn);
        List<Path> waiting = new ArrayList<>(jarsIn(home.plugins()));
        // One may need another that comes later in the alphabet, so the failures get a second turn.
        waiting.removeIf(jar -> tryToAdd(jar, problem -> {}));
        waiting.forEach(jar -> tryToAdd(jar, warnings));
        add(asked);
    }

    private static boolean offersAny(Path jar, Set<Kind> kinds) throws IOException {
        try (JarFile file = new JarFile(jar.toFile(), false)) {
            String services =
                    String.valueOf(file.getManifest().getMainAttributes().getValue("Provide-Capability"));
            return kinds.stream()
                    .anyMatch(kind -> services.contains(kind.service().getName()));
        }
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
