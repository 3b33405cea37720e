package sinew.authoring;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.net.URL;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.osgi.framework.Bundle;
import sinew.core.store.Home;

/** Writes a new plug-in's files from the templates in this bundle. Each way returns what to do next. */
record Project(Names names, Path folder, Bundle templates) {
    private static final Pattern PLACEHOLDER = Pattern.compile("__([A-Z]+)__");
    private static final Pattern PLAIN_WORD = Pattern.compile("[\\w./-]+");

    String writeJava(Home home) throws IOException {
        String source = names.packageName().replace('.', '/') + "/" + names.className();
        write("pom.xml", fill("project/pom.xml"));
        write("bnd.bnd", fill("project/bnd.bnd"));
        write("README.md", fill("project/README.md"));
        write(".gitignore", "target/\n");
        write("src/main/java/" + source + ".java", fill(names.kind().noun() + "/Plugin.java"));
        write("src/test/java/" + source + "Test.java", fill(names.kind().noun() + "/PluginTest.java"));
        write(".mvn/wrapper/maven-wrapper.properties", read("project/maven-wrapper.properties"));
        write("mvnw.cmd", read("project/mvnw.cmd"));
        write("mvnw", read("project/mvnw")).toFile().setExecutable(true, false);
        for (String library : List.of("api", "testkit")) writeLibrary(library, home);
        return fill("project/next.txt");
    }

    String writePython() throws IOException {
        write(names.pythonFile(), fill("python/learner.py"));
        write("README.md", fill("python/README.md"));
        return fill("python/next.txt");
    }

    private void writeLibrary(String library, Home home) throws IOException {
        String name = "sinew-" + library;
        Path lib = Files.createDirectories(folder.resolve("lib"));
        // Files.copy would carry over the permissions of a read-only installation.
        Files.write(
                lib.resolve(name + ".jar"), Files.readAllBytes(home.product().resolve("bundles/" + name + ".jar")));
        String root = "/sources/" + library + "/";
        try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(lib.resolve(name + "-sources.jar")))) {
            for (URL source : Collections.list(templates.findEntries(root, "*.java", true))) {
                zip.putNextEntry(new ZipEntry(source.getPath().substring(root.length())));
                zip.write(bytes(source));
            }
        }
    }

    private Path write(String file, String text) throws IOException {
        Path path = folder.resolve(file);
        Files.createDirectories(path.toAbsolutePath().getParent());
        return Files.writeString(path, text);
    }

    private String fill(String template) throws IOException {
        Map<String, String> values = new HashMap<>(names.placeholders());
        values.put("FOLDER", forShell(folder.toString()));
        return PLACEHOLDER
                .matcher(read(template))
                .replaceAll(found -> Matcher.quoteReplacement(Objects.requireNonNull(values.get(found.group(1)))));
    }

    private static String forShell(String word) {
        return PLAIN_WORD.matcher(word).matches() ? word : "'" + word.replace("'", "'\\''") + "'";
    }

    private String read(String template) throws IOException {
        return new String(bytes(templates.getEntry("templates/" + template)), UTF_8);
    }

    private static byte[] bytes(URL entry) throws IOException {
        try (InputStream in = entry.openStream()) {
            return in.readAllBytes();
        }
    }
}
