package sinew.endtoend;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import sinew.testsupport.Shared;

/** Who may depend on whom, read from the bundles as they are shipped. */
class ArchitectureTest {
    private static final Path PRODUCT = Shared.projectRoot().resolve("target/sinew");
    private static final String OPEN_TO_PLUGINS =
            "sinew\\.api(\\..+)?|sinew\\.numerics|org\\.ejml.*|com\\.fazecast\\.jSerialComm|ai\\.onnxruntime|org\\.slf4j.*|(javax|sun|org\\.(w3c|xml))\\..+";
    private static final Pattern ID = Pattern.compile("name=\"sinew\\.id\"[^>]*value=\"([^\"]+)\"");
    private static final Pattern SINEW_TYPE = Pattern.compile("\\b(sinew(?:\\.[a-z0-9]+)+)\\.[A-Z]\\w*");
    /** Each may use itself and those before it. Every other folder holds plug-ins. */
    private static final List<String> LAYERS = List.of("api", "lib", "engine", "host", "clinic", "research", "sdk");

    static List<Path> plugins() throws IOException {
        return jarsIn("plugins");
    }

    @ParameterizedTest
    @MethodSource("plugins")
    void aBuiltInPluginExportsNothingAndSeesOnlyWhatAStrangerCan(Path jar) throws IOException {
        assertThat(packages(jar, "Export-Package")).isEmpty();
        assertThat(packages(jar, "Import-Package")).isNotEmpty().allMatch(name -> name.matches(OPEN_TO_PLUGINS));
    }

    @Test
    void importsRunOneWay() throws IOException {
        Map<Path, String> sources = mainSources();
        Map<String, Path> modules = new TreeMap<>();
        sources.forEach((file, text) -> modules.put(packageOf(text), moduleOf(file)));
        List<String> wrong = new ArrayList<>();
        sources.forEach((file, text) -> SINEW_TYPE.matcher(text).results().forEach(type -> {
            Path used = modules.get(type.group(1));
            if (used != null && !mayImport(moduleOf(file), used)) wrong.add(file + " uses " + type.group());
        }));
        assertThat(modules).containsKeys("sinew.api", "sinew.study", "sinew.learner.lda");
        assertThat(wrong).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({
        "clinic/assessment, research/study",
        "clinic/recording, device-lsl",
        "lib/report, engine/core",
        "learner-bundles/lda, engine/core",
        "learner-bundles/lda, learner-bundles/svm",
        "engine/core, sdk/testkit"
    })
    void theOrderForbids(Path user, Path used) {
        assertThat(mayImport(user, used)).isFalse();
    }

    /** The order is that of the list in the architecture, which must also name every package. */
    @Test
    void theCoresPackagesUseOnlyThoseListedBeforeThem() throws IOException {
        String page = Files.readString(Shared.projectRoot().resolve("docs/architecture.md"));
        int start = page.indexOf("Each of the core's packages uses only those before it");
        List<String> order = Pattern.compile("`(\\w+)`")
                .matcher(page.substring(start, page.indexOf('.', start)))
                .results()
                .map(name -> "sinew.core." + name.group(1))
                .toList();
        List<String> wrong = new ArrayList<>();
        mainSources().forEach((file, text) -> {
            if (!file.startsWith("engine/core")) return;
            assertThat(order).contains(packageOf(text));
            SINEW_TYPE
                    .matcher(text)
                    .results()
                    .filter(type -> order.indexOf(type.group(1)) > order.indexOf(packageOf(text)))
                    .forEach(type -> wrong.add(file + " uses " + type.group()));
        });
        assertThat(wrong).isEmpty();
    }

    @Test
    void thePatientStoreKnowsNothingOfTheHost() throws IOException {
        assertThat(entries(bundle("patient"), "sinew/patient/store/.*\\.class").values())
                .isNotEmpty()
                .noneMatch(Pattern.compile("sinew/(live|cli|shell)/").asPredicate());
    }

    @Test
    void theCoreExportsOnlyWhatAnotherBundleImports() throws IOException {
        List<String> imported = new ArrayList<>();
        for (String folder : List.of("bundles", "extras/console")) {
            for (Path jar : jarsIn(folder)) {
                if (!jar.equals(bundle("core"))) imported.addAll(packages(jar, "Import-Package"));
            }
        }
        assertThat(packages(bundle("core"), "Export-Package")).isNotEmpty().isSubsetOf(imported);
    }

    @Test
    void theApiDependsOnNothing() throws IOException {
        assertThat(imports("api")).allMatch(name -> name.startsWith("sinew.api"));
    }

    @Test
    void theTestkitNeedsOfSinewOnlyTheApi() throws IOException {
        assertThat(imports("testkit"))
                .filteredOn(name -> name.startsWith("sinew."))
                .isNotEmpty()
                .allMatch(name -> name.matches("sinew\\.(api|testkit).*"));
    }

    @Test
    void theCoreKnowsNothingThatIsBuiltOnIt() throws IOException {
        assertThat(imports("core"))
                .allMatch(
                        name -> name.matches(
                                "(sinew\\.(api|core)|org\\.osgi|org\\.slf4j|org\\.apache\\.felix\\.metatype|com\\.google\\.gson).*"));
    }

    @Test
    void theCoreMeetsOsgiOnlyAtItsEdge() throws IOException {
        Map<String, String> users = entries(bundle("core"), "sinew/core/.*\\.class");
        users.values()
                .removeIf(Pattern.compile("org/osgi/framework/(?!Version)")
                        .asPredicate()
                        .negate());
        assertThat(users.keySet()).isNotEmpty().allMatch(name -> name.startsWith("sinew/core/osgi/"));
    }

    @Test
    void theCoreNamesNoPlugin() throws IOException {
        List<String> ids = new ArrayList<>();
        for (Path jar : plugins()) {
            for (String xml : entries(jar, "OSGI-INF/[^/]*\\.xml").values())
                ID.matcher(xml).results().forEach(id -> ids.add(id.group(1)));
        }
        assertThat(ids).contains("lda", "simulated", "csv");
        // These ids are also ordinary words, which the core uses in their ordinary sense.
        ids.removeAll(List.of("none", "text", "grid", "last", "envelope", "gesture"));
        String literal = "\"(" + String.join("|", ids) + ")[\":]";
        try (Stream<Path> sources = Files.walk(Shared.projectRoot().resolve("engine/core/src/main/java"))) {
            for (Path source : sources.filter(Files::isRegularFile).toList()) {
                assertThat(Files.readString(source)).as(source.toString()).doesNotContainPattern(literal);
            }
        }
    }

    private static boolean mayImport(Path user, Path used) {
        int from = LAYERS.indexOf(user.getName(0).toString());
        int to = LAYERS.indexOf(used.getName(0).toString());
        if (from >= 0) return to >= 0 && to <= from;
        boolean sharedByItsKind = used.equals(user.resolveSibling("common"));
        return used.equals(user) || sharedByItsKind || used.startsWith("api") || used.startsWith("lib");
    }

    /** The product's Java files, by their paths in the project. Tools and test fixtures may use anything. */
    private static Map<Path, String> mainSources() throws IOException {
        Path root = Shared.projectRoot();
        Map<Path, String> sources = new TreeMap<>();
        try (Stream<Path> files = Files.walk(root)) {
            for (Path file : files.map(root::relativize).toList()) {
                if (file.toString().matches("(?!tools/|.*/testing/|.*target/).*/src/main/java/.*\\.java"))
                    sources.put(file, Files.readString(root.resolve(file)));
            }
        }
        return sources;
    }

    private static Path moduleOf(Path source) {
        return Path.of(source.toString().replaceFirst("/src/main/.*", ""));
    }

    private static String packageOf(String source) {
        return source.replaceFirst("(?ms).*^package ([\\w.]+);.*", "$1");
    }

    private static Path bundle(String name) {
        return PRODUCT.resolve("bundles/sinew-" + name + ".jar");
    }

    private static List<String> imports(String name) throws IOException {
        return packages(bundle(name), "Import-Package");
    }

    private static List<Path> jarsIn(String folder) throws IOException {
        try (Stream<Path> files = Files.list(PRODUCT.resolve(folder))) {
            return files.sorted().toList();
        }
    }

    private static List<String> packages(Path jar, String header) throws IOException {
        try (JarFile file = new JarFile(jar.toFile())) {
            String clauses = Objects.requireNonNullElse(
                    file.getManifest().getMainAttributes().getValue(header), "");
            return Arrays.stream(clauses.replaceAll("\"[^\"]*\"", "").split(",", -1))
                    .filter(clause -> !clause.isEmpty())
                    .map(clause -> clause.replaceFirst(";.*", ""))
                    .toList();
        }
    }

    /** The entries whose names match, by name, with a character for each byte. */
    private static Map<String, String> entries(Path jar, String names) throws IOException {
        Map<String, String> entries = new TreeMap<>();
        try (JarFile file = new JarFile(jar.toFile())) {
            for (JarEntry entry : Collections.list(file.entries())) {
                if (!entry.getName().matches(names)) continue;
                entries.put(
                        entry.getName(), new String(file.getInputStream(entry).readAllBytes(), ISO_8859_1));
            }
        }
        return entries;
    }
}
