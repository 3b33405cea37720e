package sinew.patient.store;

import org.osgi.framework.BundleContext;

/** SQLite's driver unpacks its library at first use, and after a kill would leave it in the temporary folder for ever. */
public final class NativeLibrary {
    private static final String FOLDER = "org.sqlite.tmpdir";

    private NativeLibrary() {}

    /** The launcher clears the framework's cache away, also after a kill. */
    public static void unpackInCacheOf(BundleContext context) {
        if (System.getProperty(FOLDER) == null)
            System.setProperty(FOLDER, context.getDataFile("").getPath());
    }
}
