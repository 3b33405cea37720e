package sinew.benchmark;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import sinew.core.plugin.BundleRef;
import sinew.core.plugin.Catalog;
import sinew.core.plugin.Description;
import sinew.core.plugin.Kind;
import sinew.core.plugin.Plugin;
import sinew.core.plugin.Setting;

/** The plug-ins on the class path, found from their component descriptions, since JMH runs outside Felix. */
final class ClassPathPlugins {
    private static final Pattern COMPONENT = Pattern.compile(
            "name=\"sinew.id\"[^>]* value=\"([^\"]+)\".*<implementation class=\"([^\"]+)\"", Pattern.DOTALL);
    private static final Pattern SETTING = Pattern.compile("<AD id=\"([^\"]+)\"");

    private ClassPathPlugins() {}

    static Catalog catalog() throws IOException {
        Catalog catalog = new Catalog();
        for (String path : System.getProperty("java.class.path").split(File.pathSeparator, -1)) {
            if (!path.endsWith(".jar")) continue;
            try (JarFile jar = new JarFile(path)) {
                for (JarEntry entry : Collections.list(jar.entries())) {
                    if (entry.getName().matches("OSGI-INF/[^/]+\\.xml")) add(jar, text(jar, entry), catalog);
                }
            }
        }
        return catalog;
    }

    private static void add(JarFile jar, String component, Catalog catalog) throws IOException {
        Matcher found = COMPONENT.matcher(component);
        if (!found.find()) return;
        String className = found.group(2);
        Description description = describe(jar, className);
        for (Kind kind : Kind.values()) {
            if (!component.contains('"' + kind.service().getName() + '"')) continue;
            Plugin.Provider provider = new Plugin.Provider(() -> instance(className), () -> description);
            catalog.add(new Plugin(kind, found.group(1), new BundleRef(0, className, "1"), provider));
        }
    }

    /** Only the keys are declared. The plug-in itself reads the values, and has the defaults. */
    private static Description describe(JarFile jar, String className) throws IOException {
        JarEntry metatype = jar.getJarEntry("OSGI-INF/metatype/" + className + "$Config.xml");
        if (metatype == null) return Description.NONE;
        return new Description(
                "",
                SETTING.matcher(text(jar, metatype))
                        .results()
                        .map(key -> anyText(key.group(1)))
                        .toList());
    }

    private static Setting anyText(String key) {
        OptionalDouble unbounded = OptionalDouble.empty();
        return new Setting(key, key, "", Setting.Type.TEXT, "", Optional.of(""), unbounded, unbounded, List.of());
    }

    private static Object instance(String className) {
        try {
            return Class.forName(className).getConstructor().newInstance();
        } catch (ReflectiveOperationException e) {
            throw new IllegalStateException(className + " cannot be made outside Felix", e);
        }
    }

    private static String text(JarFile jar, JarEntry entry) throws IOException {
        try (InputStream in = jar.getInputStream(entry)) {
            return new String(in.readAllBytes(), UTF_8);
        }
    }
}
