package sinew.shell.gogo;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.felix.service.command.CommandSession;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.wiring.FrameworkWiring;
import org.osgi.service.component.runtime.ServiceComponentRuntime;
import org.osgi.service.component.runtime.dto.ComponentDescriptionDTO;
import sinew.api.BadInputException;
import sinew.core.bundle.Bundles;
import sinew.core.bundle.JarStore;

/** Refuses what would take a part of the platform from under a running session. */
record PlatformGuard(BundleContext context, Bundles bundles, ServiceComponentRuntime components) {
    /** Checks one of Felix's commands before it runs, so that a refused one changes nothing. */
    void check(String command, List<Object> arguments, CommandSession gogo) throws IOException {
        List<Object> words = arguments.stream().flatMap(PlatformGuard::flatten).toList();
        switch (command) {
            case "stop", "uninstall", "update" -> named(words, gogo).forEach(bundle -> check(command, bundle));
            case "refresh" -> {
                List<Bundle> asked = named(words, gogo);
                asked.forEach(bundle -> check(command, bundle));
                FrameworkWiring wiring = context.getBundle(0).adapt(FrameworkWiring.class);
                wiring.getDependencyClosure(asked).forEach(bundle -> check(command, bundle));
            }
            case "bundlelevel" -> {
                // After its flags come the level, and then the bundles.
                List<Object> moved = words.stream()
                        .filter(word -> !String.valueOf(word).startsWith("-"))
                        .skip(1)
                        .toList();
                named(moved, gogo).forEach(bundle -> check(command, bundle));
            }
            case "disable" -> words.forEach(word -> checkComponent(String.valueOf(word)));
            default -> {}
        }
        if (List.of("install", "start", "update").contains(command)) {
            for (Object word : words) checkJar(command, String.valueOf(word), gogo.currentDir());
        }
    }

    void check(String command, Bundle bundle) {
        refuseIfEssential(command, String.valueOf(bundle.getSymbolicName()));
    }

    private void refuseIfEssential(String command, String symbolicName) {
        if (!bundles.isEssential(symbolicName)) return;
        throw new BadInputException(command + " is refused: " + symbolicName + " is a part of Sinew, which the session"
                + " needs. Only plug-ins change while it runs; 'quit' ends it");
    }

    /** Declarative Services takes a component's number, its name or a pattern. */
    private void checkComponent(String word) {
        for (ComponentDescriptionDTO component : components.getComponentDescriptionDTOs()) {
            boolean meant = components.getComponentConfigurationDTOs(component).stream()
                            .anyMatch(instance -> word.equals(Long.toString(instance.id)))
                    || Pattern.compile(word, Pattern.CASE_INSENSITIVE)
                            .matcher(component.name)
                            .find();
            if (meant) refuseIfEssential("disable", component.bundle.symbolicName);
        }
    }

    /** A second copy of a part of the platform would compete with the first. */
    private void checkJar(String command, String word, Path folder) throws IOException {
        String name;
        try {
            Path jar = folder.resolve(word.replaceFirst("^(reference:)?file:", ""));
            if (!Files.isRegularFile(jar)) return;
            name = JarStore.identify(jar).symbolicName();
        } catch (InvalidPathException | BadInputException leftToFelix) {
            return;
        }
        refuseIfEssential(command, name);
    }

    private static List<Bundle> named(List<Object> words, CommandSession gogo) {
        return words.stream().flatMap(word -> bundle(word, gogo).stream()).toList();
    }

    /** By Gogo's own conversion, so that every way of naming a bundle counts. */
    private static Optional<Bundle> bundle(Object word, CommandSession gogo) {
        try {
            return Optional.ofNullable((Bundle) gogo.convert(Bundle.class, word));
        } catch (IllegalArgumentException noBundle) {
            return Optional.empty();
        }
    }

    private static Stream<Object> flatten(Object word) {
        if (word instanceof Collection<?> many) return many.stream().flatMap(PlatformGuard::flatten);
        return word instanceof Object[] many
                ? Stream.of(many).flatMap(PlatformGuard::flatten)
                : Stream.ofNullable(word);
    }
}
