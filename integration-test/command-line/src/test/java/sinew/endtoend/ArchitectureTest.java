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
import org.junit.jupiter.params.provider.MethodSource;
import sinew.testsupport.Shared;

/** Who may depend on whom, read from the bundles as they are shipped. */
class ArchitectureTest {
    private static final Path PRODUCT = Shared.projectRoot().resolve("target/sinew");
    private static final String OPEN_TO_PLUGINS =
            "sinew\\.api(\\..+)?|sinew\\.numerics|org\\.ejml.*|com\\.fazecast\\.jSerialComm|org\\.slf4j.*|(javax|sun|org\\.(w3c|xml))\\..+";
    private static final Pattern ID = Pattern.compile("name=\"sinew\\.id\"[^>]*value=\"([^\"]+)\"");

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
                .allMatch(name -> name.matches(
                        "(sinew\\.(api|core)|org\\.osgi|org\\.apache\\.felix\\.metatype|com\\.google\\.gson).*"));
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
