package sinew.testkit;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import sinew.api.Window;
import sinew.api.feature.Feature;

/** A plug-in that was built against an earlier Sinew still links and runs. */
class SignaturesTest {
    private static final String RECORD = "./mvnw -pl sdk/testkit -am test -Dsinew.record";

    @ParameterizedTest
    @ValueSource(strings = {"api", "sdk/testkit"})
    void onlyGrowAndAreRecorded(String module) throws Exception {
        Path folder = Path.of(System.getProperty("sinew.root", "..")).resolve(module);
        Path file = folder.resolve("signatures.txt");
        Set<String> recorded = new TreeSet<>(Files.readAllLines(file));
        SortedSet<String> present = signaturesIn(folder.resolve("src/main/java"));

        assertThat(Signatures.breaks(recorded, present))
                .as("what breaks outside plug-ins; keep the old signature, or give the new method a default")
                .isEmpty();
        if (Boolean.getBoolean("sinew.record")) Files.write(file, present);
        present.removeAll(Set.copyOf(Files.readAllLines(file)));
        assertThat(present)
                .as("additions; record them in %s with: %s", file, RECORD)
                .isEmpty();
    }

    private static SortedSet<String> signaturesIn(Path sources) throws Exception {
        SortedSet<String> lines = new TreeSet<>();
        try (Stream<Path> files = Files.walk(sources)) {
            for (Path file : files.toList()) {
                String name = sources.relativize(file).toString().replaceAll("[/\\\\]", ".");
                if (!name.endsWith(".java") || name.endsWith("package-info.java")) continue;
                lines.addAll(Signatures.of(Class.forName(name.substring(0, name.lastIndexOf('.')))));
            }
        }
        return lines;
    }

    @Test
    void aRemovalBreaksPluginsAndAnAdditionOnlyIfTheyMustImplementIt() throws Exception {
        Set<String> feature = Signatures.of(Feature.class);
        assertThat(Signatures.breaks(feature, without("names()", feature)))
                .singleElement()
                .asString()
                .startsWith("removed or changed");
        assertThat(Signatures.breaks(without("names()", feature), feature))
                .singleElement()
                .asString()
                .startsWith("plug-ins do not implement");
        assertThat(Signatures.breaks(without("perChannel(", feature), feature)).isEmpty();
        Set<String> window = Signatures.of(Window.class);
        assertThat(Signatures.breaks(without("length()", window), window)).isEmpty();
    }

    private static Set<String> without(String member, Set<String> lines) {
        Set<String> fewer = new TreeSet<>(lines);
        assertThat(fewer.removeIf(line -> line.contains(member))).isTrue();
        return fewer;
    }
}
