package sinew.core.plugin;

/** Decides which bundle's plug-in an id means. {@code catalog::find} takes the highest version. */
@FunctionalInterface
public interface PluginFinder {
    Plugin find(Kind kind, String id);
}
