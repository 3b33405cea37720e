package sinew.core.store;

import java.nio.file.Path;

/**
 * Where Sinew's files are. It is registered as a service. No folder is made until something is written there.
 *
 * @param folder the user's data, {@code SINEW_HOME}
 * @param product the installation, which is only read
 */
public record Home(Path folder, Path product) {
    /** The user's own plug-ins, which every command loads. */
    public Path plugins() {
        return folder.resolve("plugins");
    }

    /** Jars that have been in use, by hash. */
    public Path jars() {
        return folder.resolve("jars");
    }

    /** Large libraries that were added to this home. The launcher puts them on the class path. */
    public Path runtimes() {
        return folder.resolve("runtimes");
    }

    /** Those that a build from source brings along. */
    public Path builtInRuntimes() {
        return product.resolve("runtimes");
    }

    /** Public recordings, a folder for each data set. */
    public Path datasets() {
        return folder.resolve("datasets");
    }

    /** What has arrived of unfinished downloads. */
    public Path downloads() {
        return folder.resolve("downloads");
    }

    /** The lock and the socket of the running session. */
    public Path run() {
        return folder.resolve("run");
    }

    /** Parts of the platform that are installed only when they are asked for, a folder for each. */
    public Path extras() {
        return product.resolve("extras");
    }

    public Path builtInPlugins() {
        return product.resolve("plugins");
    }
}
