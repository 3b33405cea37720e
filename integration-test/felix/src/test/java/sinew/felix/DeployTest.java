package sinew.felix;

import static org.assertj.core.api.Assertions.assertThat;

import java.lang.ref.WeakReference;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.osgi.framework.Constants;
import sinew.api.output.Decision;
import sinew.core.bundle.Bundles;
import sinew.core.bundle.JarRef;
import sinew.core.bundle.JarStore;
import sinew.felix.Saboteur.Trouble;

/** The command deploy, and taking it back. */
class DeployTest {
    @RegisterExtension
    final Rig rig = new Rig();

    private Path first;

    @BeforeEach
    void useAProbe() throws Exception {
        rig.startCalibrated();
        first = rig.jars().sound("2.0.0");
        rig.deploy(first);
        rig.run("use learner probe");
    }

    @AfterEach
    void controlGoesOn() {
        rig.assertInControl();
        rig.assertNothingLost();
    }

    @ParameterizedTest
    @ValueSource(strings = {"3.0.0", "2.0.0", "1.0.0"})
    void anyVersionTakesOverAndUndoBringsTheOldBytesBack(String version) throws Exception {
        WeakReference<ClassLoader> old = Felix.loader(Jars.PROBE);
        JarRef original = JarStore.identify(first);
        Path next = rig.jars().faulty(version);
        rig.deploy(next);
        assertThat(installed()).isEqualTo(JarStore.identify(next));
        rig.assertInControl();
        Felix.assertCollected(List.of(old));

        Files.delete(first);
        rig.run("undo");
        assertThat(installed()).isEqualTo(original);
    }

    @Test
    void whoeverAsksForTheStagesGetsTheVersionInUseAndNotTheHighest() throws Exception {
        Felix.service(Bundles.class).install(List.of(rig.jars().sound("3.0.0")));
        assertThat(Felix.versions(Jars.PROBE)).containsExactlyInAnyOrder("2.0.0", "3.0.0");
        assertThat(rig.session().stages().learner().plugin().bundle().version()).isEqualTo("2.0.0");
    }

    @Test
    void identicalBytesChangeNothing() throws Exception {
        long id = Felix.id(Jars.PROBE);
        int changes = rig.session().history().size();
        assertThat(rig.deploy(Files.copy(first, rig.file("copy.jar")))).contains("unchanged");
        assertThat(Felix.id(Jars.PROBE)).isEqualTo(id);
        assertThat(rig.session().history()).hasSize(changes);
    }

    @Test
    void aRebuiltJarDeploysFromTheSamePathAndABareUpdateReadsItAgain() throws Exception {
        Files.move(rig.jars().faulty("2.0.0"), first, StandardCopyOption.REPLACE_EXISTING);
        rig.deploy(first);
        assertThat(installed()).isEqualTo(JarStore.identify(first));

        Files.move(rig.jars().sound("2.1.0"), first, StandardCopyOption.REPLACE_EXISTING);
        rig.run("update " + Felix.id(Jars.PROBE));
        assertThat(Felix.versions(Jars.PROBE)).containsExactly("2.1.0");
    }

    @Test
    void aVersionThatFailsIsRefusedAndRemoved() throws Exception {
        Path broken = rig.jars().faulty("3.0.0");
        rig.saboteur.arm("fit", Trouble.THROW);
        assertThat(rig.refused("deploy '" + broken + "'")).contains("sabotaged");
        assertThat(Felix.versions(Jars.PROBE)).containsExactly("2.0.0");
    }

    @Test
    void undoAfterALateFaultReturnsToTheOldVersion() throws Exception {
        rig.deploy(rig.jars().faulty("3.0.0"));
        rig.saboteur.arm("predict", Trouble.NAN);
        rig.assertHolding("learner probe");
        rig.run("undo");
        assertThat(Felix.versions(Jars.PROBE)).containsExactly("2.0.0");
        assertThat(rig.advance(0.1)).extracting(Decision::learner).containsOnly("probe");
    }

    @Test
    void deployingAMendedVersionEndsAFault() throws Exception {
        rig.deploy(rig.jars().faulty("3.0.0"));
        rig.saboteur.arm("predict", Trouble.THROW);
        rig.assertHolding("learner probe");
        rig.deploy(rig.jars().sound("3.0.1"));
    }

    @Test
    void oneIdUnderTwoNamesIsRefusedNamingBoth() throws Exception {
        Path rival = rig.jars().probe("test.rival", "1.0.0", Map.of());
        assertThat(rig.refused("deploy '" + rival + "'")).contains(Jars.PROBE, "test.rival");
        assertThat(Felix.versions("test.rival")).isEmpty();

        rig.run("install '" + rival + "'");
        rig.run("start " + Felix.id("test.rival"));
        assertThat(rig.refused("use features probe")).contains(Jars.PROBE, "test.rival");
        rig.run("calibrate close 1");
    }

    @Test
    void aStageStaysWithItsBundleUntilUseMovesIt() throws Exception {
        rig.run("start "
                + rig.run("install '" + rig.jars().sound("3.0.0") + "'").replaceAll("\\D", ""));
        rig.run("use features mav");
        assertThat(versionInUse()).isEqualTo("2.0.0");
        rig.run("use learner probe");
        assertThat(versionInUse()).isEqualTo("3.0.0");
        rig.run("undo");
        assertThat(versionInUse()).isEqualTo("2.0.0");
    }

    @Test
    void aJarThatCannotRunIsRefusedWithTheCause() throws Exception {
        Files.writeString(rig.file("text.jar"), "no jar");
        Path needy = rig.jars().probe(Jars.PROBE, "3.0.0", Map.of(Constants.IMPORT_PACKAGE, "org.absent"));
        Path lame = rig.jars().probe(Jars.PROBE, "3.0.0", Map.of(Constants.BUNDLE_ACTIVATOR, "org.absent.Start"));
        assertThat(rig.refused("deploy absent.jar")).contains("absent.jar");
        assertThat(rig.refused("deploy text.jar")).contains("text.jar", "not a bundle");
        assertThat(rig.refused("deploy '" + needy + "'")).contains("org.absent");
        assertThat(rig.refused("deploy '" + lame + "'")).contains("org.absent.Start");
        assertThat(Felix.versions(Jars.PROBE)).containsExactly("2.0.0");
    }

    private static JarRef installed() {
        Bundles bundles = Felix.service(Bundles.class);
        assertThat(bundles.named(Jars.PROBE)).hasSize(1);
        return bundles.identify(bundles.named(Jars.PROBE).get(0)).orElseThrow();
    }

    private String versionInUse() throws InterruptedException {
        return rig.session().model().plugins().stream()
                .filter(plugin -> plugin.bundle().equals(Jars.PROBE))
                .findFirst()
                .orElseThrow()
                .version();
    }
}
