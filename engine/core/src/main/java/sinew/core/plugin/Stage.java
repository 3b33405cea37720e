package sinew.core.plugin;

import java.io.IOException;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import sinew.api.Settings;

/**
 * A plug-in with checked settings, ready to make instances.
 *
 * @param file what its instances read, whatever has become of the file that the settings name
 */
public record Stage(Plugin plugin, Settings settings, Optional<PinnedFile> file) {
    /** A call to a plug-in's factory. */
    @FunctionalInterface
    public interface Making<F, T> {
        T make(F factory, Settings settings) throws IOException, InterruptedException;
    }

    public static Stage of(PluginFinder finder, Kind kind, Spec spec) {
        Plugin plugin = finder.find(kind, spec.id());
        try {
            return new Stage(plugin, plugin.description().check(spec.settings()), Optional.empty());
        } catch (RuntimeException e) {
            throw PluginFailure.blame(plugin.toString(), e);
        }
    }

    public Stage pinnedTo(PinnedFiles files) {
        return new Stage(plugin, settings, files.of(spec()));
    }

    /** Calls the factory, and names the plug-in in whatever goes wrong. */
    public <F, T> T make(Class<F> factory, Making<F, T> making) {
        try {
            return Objects.requireNonNull(
                    making.make(plugin.service(factory), pinnedSettings()), "its factory returned null");
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new CancellationException("interrupted while starting " + this);
        } catch (IOException | RuntimeException | Error e) {
            throw MissingPort.recognise(PluginFailure.blame(toString(), e), settings);
        }
    }

    private Settings pinnedSettings() throws IOException {
        if (file.isEmpty()) return settings;
        String named = spec().file().orElseThrow();
        String found = file.get().locate(named);
        return found.equals(named) ? settings : spec().readingCopy(found).settings();
    }

    public Spec spec() {
        return new Spec(plugin.id(), settings);
    }

    /** The spec with every default written out. */
    public Spec explicitSpec() {
        return new Spec(plugin.id(), plugin.description().withDefaults(settings));
    }

    @Override
    public String toString() {
        return plugin.toString();
    }
}
