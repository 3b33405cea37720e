package sinew.endtoend;

import static org.assertj.core.api.Assertions.assertThat;

import aQute.bnd.differ.DiffPluginImpl;
import aQute.bnd.header.Parameters;
import aQute.bnd.osgi.Builder;
import aQute.bnd.osgi.Domain;
import aQute.bnd.osgi.Jar;
import aQute.bnd.service.diff.Delta;
import aQute.bnd.service.diff.Diff;
import aQute.bnd.service.diff.Type;
import aQute.bnd.version.Version;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import sinew.testsupport.Shared;

/** The released packages only grow, and their versions say when they have. bnd compares them with the release's jars. */
class BaselineTest {
    @TempDir
    private Path folder;

    @ParameterizedTest
    @ValueSource(strings = {"api", "testkit", "numerics"})
    void whatWasBuiltAgainstTheReleaseStillLinks(String bundle) throws Exception {
        String name = "sinew-" + bundle + ".jar";
        try (Jar released = new Jar(Shared.released("jars/" + name).toFile());
                Jar built = new Jar(Shared.projectRoot()
                        .resolve("target/sinew/bundles/" + name)
                        .toFile())) {
            assertThat(problems(released, built)).isEmpty();
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            interface T { void a(); } | interface T { void a(); }                    | 1.0.0 |
            interface T { void a(); } | interface T { void a(); default void b() {} } | 1.1.0 |
            interface T { void a(); } | interface T { void a(); default void b() {} } | 1.0.1 | raise its version to 1.1.0
            interface T { void a(); } | interface T { void a(); void b(); }          | 1.1.0 | b()
            interface T { void a(); } | interface T {}                               | 2.0.0 | a()
            interface T { void a(); } | interface T { int a(); }                     | 1.1.0 | a()
            enum T { A }              | enum T { A, B }                              | 1.1.0 | B
            record T(int a) {}        | record T(int a, int b) {}                    | 1.1.0 | <init>(int)
            """)
    void theComparisonTellsAnAdditionFromABreak(String before, String after, String version, String problem)
            throws Exception {
        try (Jar released = bundle(before, "1.0.0");
                Jar built = bundle(after, version)) {
            if (problem == null) assertThat(problems(released, built)).isEmpty();
            else assertThat(problems(released, built)).anyMatch(found -> found.contains(problem));
        }
    }

    private static List<String> problems(Jar released, Jar built) throws Exception {
        DiffPluginImpl differ = new DiffPluginImpl();
        List<String> problems = new ArrayList<>();
        for (Diff change :
                differ.tree(built).diff(differ.tree(released)).get("<api>").getChildren()) {
            if (change.getDelta() == Delta.ADDED) continue;
            collectBreaks(change, "", problems);
            boolean grown = change.getChildren().stream()
                    .anyMatch(part -> part.getType() != Type.VERSION
                            && List.of(Delta.ADDED, Delta.MINOR).contains(part.getDelta()));
            Version due = versionOf(change.getName(), released).bumpMinor();
            if (grown && !versionOf(change.getName(), built).equals(due)) {
                problems.add(change.getName() + " has grown: raise its version to " + due + " in package-info.java");
            }
        }
        return problems;
    }

    /** Stricter than bnd: plug-ins switch over the enums, and may implement a provider type too. */
    private static void collectBreaks(Diff change, String within, List<String> problems) {
        String name = (within + " " + change.getName()).strip();
        int known = problems.size();
        if (change.getType() == Type.VERSION) return;
        if (change.getDelta() == Delta.ADDED) {
            if (change.getType() == Type.METHOD && change.get("abstract") != null)
                problems.add(name + " needs a default");
        } else if (change.getDelta() != Delta.REMOVED) {
            for (Diff part : change.getChildren()) {
                if (change.getType() == Type.ENUM && part.getType() == Type.FIELD && part.getDelta() == Delta.ADDED)
                    problems.add(name + " has the new constant " + part.getName());
                if (part.getDelta() == Delta.REMOVED
                        && List.of(Type.METHOD, Type.FIELD).contains(part.getType()))
                    problems.add(name + " has lost " + part.getName());
                collectBreaks(part, name, problems);
            }
            if (change.getDelta() == Delta.MAJOR && problems.size() == known) problems.add(name + " has changed");
        } else if (change.getType() == Type.PACKAGE) {
            problems.add(name + " is gone");
        }
    }

    private static Version versionOf(String name, Jar jar) throws Exception {
        Parameters exports = Domain.domain(jar.getManifest()).getExportPackage();
        return exports.containsKey(name) ? new Version(exports.get(name).getVersion()) : Version.LOWEST;
    }

    private Jar bundle(String type, String version) throws Exception {
        Path classes = Files.createTempDirectory(folder, "classes");
        Path source = Files.writeString(folder.resolve("T.java"), "package p; public " + type);
        assertThat(ToolProvider.getSystemJavaCompiler()
                        .run(null, null, null, "-proc:none", "-cp", "", "-d", classes.toString(), source.toString()))
                .isZero();
        try (Builder builder = new Builder()) {
            builder.addClasspath(classes.toFile());
            builder.setProperty("Export-Package", "p;version=" + version);
            builder.build().write(classes + ".jar");
        }
        return new Jar(Path.of(classes + ".jar").toFile());
    }
}
