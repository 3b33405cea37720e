package sinew.endtoend;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.jar.JarOutputStream;
import java.util.jar.Manifest;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import sinew.testsupport.Shared;

/** A project of each kind from {@code new-plugin}, and three spoilt learners, built in one run of Maven. */
record GeneratedPlugins(Path folder) {
    /** By kind, with ids that make awkward Java names. */
    static final Map<String, String> IDS = new TreeMap<>(Map.of(
            "device", "class",
            "filter", "stream",
            "activity", "new",
            "features", "2nd-order",
            "learner", "my-lda",
            "controller", "steady-",
            "output", "log",
            "format", "raw-64",
            "dataset", "lab-2",
            "method", "int"));

    static GeneratedPlugins in(Path folder) throws IOException, InterruptedException {
        Sinew sinew = new Sinew(folder, Installations.freshClone());
        for (var kind : IDS.entrySet()) {
            sinew.run("new-plugin", kind.getKey(), kind.getValue(), kind.getKey())
                    .succeeded();
        }
        GeneratedPlugins plugins = new GeneratedPlugins(folder);
        plugins.requireVersionsOfThisProject();
        plugins.spoil("broken", "1.1.0", "/= sum;", "= Double.NaN;");
        plugins.spoil("hanging", "1.2.0", "= means(examples);", "= means(examples); Thread.sleep(600_000);");
        plugins.spoil(
                "throwing",
                "1.3.0",
                "LearnerFactory {",
                "LearnerFactory { { if (true) throw new IllegalStateException(\"no licence key\"); }");
        plugins.followTheManual(sinew);
        plugins.build();
        return plugins;
    }

    /** Whoever has built Sinew then has all that a plug-in's build downloads. */
    private void requireVersionsOfThisProject() throws IOException {
        String ours = Files.readString(Shared.projectRoot().resolve("pom.xml"));
        Pattern.compile("(?m)^ {6,}<version>(\\d.*)</version>")
                .matcher(Files.readString(folder.resolve("learner/pom.xml")))
                .results()
                .forEach(version -> assertThat(ours).contains(">" + version.group(1) + "<"));
    }

    private void spoil(String name, String version, String sound, String spoilt) throws IOException {
        Path original = folder.resolve("learner");
        for (Path file : filesIn(original)) {
            if (file.startsWith(original.resolve("src/test"))) continue;
            Path copy = folder.resolve(name).resolve(original.relativize(file));
            Files.createDirectories(copy.getParent());
            Files.copy(file, copy);
            if (file.endsWith("pom.xml")) replace(copy, ">1.0.0<", ">" + version + "<");
            if (file.toString().endsWith(".java")) replace(copy, sound, spoilt);
        }
    }

    /** The controller that the manual prints, made as it says. */
    private void followTheManual(Sinew sinew) throws IOException, InterruptedException {
        sinew.run("new-plugin", "controller", "raise", "raise").succeeded();
        String body = Page.read("docs/writing-a-plugin.md")
                .section("Further joints and other senses")
                .text()
                .replaceAll("(?s).*```java(.*?)```.*", "$1");
        for (Path file : filesIn(folder.resolve("raise/src"))) {
            String source = Files.readString(file);
            if (file.startsWith(folder.resolve("raise/src/test"))) Files.delete(file);
            else
                Files.writeString(
                        file,
                        source.replaceFirst("import ", "import sinew.api.Axis;\nimport ")
                                .replaceFirst(
                                        "(?s)( create\\(.*?\\{).*?\n    }\n",
                                        "$1" + Matcher.quoteReplacement(body) + "}\n"));
        }
    }

    private void build() throws IOException, InterruptedException {
        List<String> modules = new ArrayList<>(IDS.keySet());
        modules.addAll(List.of("broken", "hanging", "throwing", "raise"));
        Files.writeString(
                folder.resolve("pom.xml"),
                "<project><modelVersion>4.0.0</modelVersion><groupId>test</groupId><artifactId>all</artifactId>"
                        + "<version>1</version><packaging>pom</packaging>"
                        + modules.stream()
                                .collect(Collectors.joining(
                                        "</module><module>", "<modules><module>", "</module></modules>"))
                        + "</project>");
        Path out = folder.resolve("maven.out");
        Path err = folder.resolve("maven.err");
        // Tests run in Maven's own process, which saves starting nine more.
        ProcessBuilder maven = new ProcessBuilder(
                        folder.resolve("learner/mvnw").toString(), "-B", "-DforkCount=0", "package")
                .directory(folder.toFile())
                .redirectOutput(out.toFile())
                .redirectError(err.toFile());
        maven.environment().merge("MAVEN_OPTS", "-XX:TieredStopAtLevel=1", (theirs, ours) -> theirs + " " + ours);
        try (Started build = new Started(maven.start(), out, err)) {
            build.await().succeeded();
        }
        for (String kind : IDS.keySet()) {
            assertThat(folder.resolve(kind + "/target/surefire-reports")).isNotEmptyDirectory();
        }
    }

    /** The only jar that a project's build has left. */
    Path jar(String project) throws IOException {
        List<Path> jars = filesIn(folder.resolve(project + "/target")).stream()
                .filter(file -> file.toString().endsWith(".jar"))
                .toList();
        assertThat(jars).hasSize(1);
        return jars.get(0);
    }

    /** The same plug-in as version 1.0.1. */
    Path nextVersion(String project) throws IOException {
        Path copy = copyOf(project);
        try (FileSystem zip = FileSystems.newFileSystem(copy)) {
            replace(zip.getPath("META-INF/MANIFEST.MF"), "Bundle-Version: 1.0.0", "Bundle-Version: 1.0.1");
        }
        return copy;
    }

    /** A plug-in's jar, less the entries with that ending. */
    Path without(String project, String ending) throws IOException {
        Path copy = copyOf(project);
        try (FileSystem zip = FileSystems.newFileSystem(copy)) {
            for (Path entry : filesIn(zip.getPath("/"))) {
                if (entry.toString().endsWith(ending)) Files.delete(entry);
            }
        }
        return copy;
    }

    /** A bundle that is nothing but a manifest. */
    Path withManifest(String name, String headers) throws IOException {
        String text = "Manifest-Version: 1.0\nBundle-ManifestVersion: 2\nBundle-SymbolicName: " + name + "\n" + headers;
        Path jar = folder.resolve(name + ".jar");
        new JarOutputStream(Files.newOutputStream(jar), new Manifest(new ByteArrayInputStream(text.getBytes(UTF_8))))
                .close();
        return jar;
    }

    private Path copyOf(String project) throws IOException {
        return Files.write(Files.createTempFile(folder, project, ".jar"), Files.readAllBytes(jar(project)));
    }

    private static void replace(Path file, String old, String replacement) throws IOException {
        String text = Files.readString(file);
        assertThat(text).contains(old);
        Files.writeString(file, text.replace(old, replacement));
    }

    private static List<Path> filesIn(Path root) throws IOException {
        try (Stream<Path> files = Files.walk(root)) {
            return files.filter(Files::isRegularFile).toList();
        }
    }
}
