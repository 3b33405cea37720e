package sinew.felix;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.lang.ref.WeakReference;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Future;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.osgi.framework.Constants;
import org.osgi.framework.wiring.BundleWiring;
import sinew.api.output.Decision;
import sinew.api.output.State;
import sinew.cli.Outcome;
import sinew.core.bundle.Bundles;
import sinew.core.bundle.JarRef;
import sinew.core.configuration.Revision;
import sinew.core.control.Cause;
import sinew.core.control.Step;
import sinew.core.plugin.BundleRef;
import sinew.core.plugin.Catalog;
import sinew.core.plugin.Kind;
import sinew.core.plugin.Plugin;
import sinew.felix.Saboteur.Trouble;

/** Felix's own commands, on plug-ins in use and on others. */
class LifecycleTest {
    private static final String LDA = "sinew.learner.lda";

    @RegisterExtension
    final Rig rig = new Rig();

    @ParameterizedTest
    @CsvSource({"LEARNER,lda", "FEATURES,rms", "FILTER,none", "CONTROLLER,gesture"})
    void aStoppedStageHoldsUntilItIsBack(Kind kind, String id) throws Exception {
        rig.startCalibrated();
        rig.assertInControl();
        BundleRef bundle = rig.session().catalog().find(kind, id).bundle();
        rig.run("stop " + bundle.id());
        rig.assertHolding(id, bundle.symbolicName());
        assertThat(rig.during(() -> rig.run("start " + bundle.id() + "; await 0.1")))
                .extracting(Decision::state)
                .containsOnly(State.ACTIVE);
        rig.assertInControl();
        rig.assertNothingLost();
    }

    @Test
    void anUninstalledLearnerIsLetGoAndTakenUpAgain() throws Exception {
        rig.startCalibrated();
        WeakReference<ClassLoader> loader = Felix.loader(LDA);
        rig.run("uninstall " + Felix.id(LDA));
        rig.assertHolding(LDA);
        Felix.assertCollected(List.of(loader));

        rig.run("install '" + Felix.builtInJar(LDA) + "'");
        rig.run("start " + Felix.id(LDA));
        rig.assertInControl();
        rig.run("uninstall " + Felix.id(LDA));
        rig.run("undo");
        rig.assertInControl();
        rig.assertNothingLost();
    }

    @Test
    void controlResumesByItselfAfterEachUpdate() throws Exception {
        rig.startCalibrated("learner", "rf-rlsc");
        String name =
                rig.session().catalog().find(Kind.LEARNER, "rf-rlsc").bundle().symbolicName();
        long longest = 0;
        for (int version = 1; version <= 5; version++) {
            try (InputStream jar = Files.newInputStream(rig.jars().reissue(name, version + ".0.0"))) {
                Felix.CONTEXT.getBundle(Felix.id(name)).update(jar);
            }
            long back = System.nanoTime();
            rig.awaitState(State.ACTIVE);
            longest = Math.max(longest, System.nanoTime() - back);
            rig.assertInControl();
        }
        System.out.println("Longest time to refit rf-rlsc and resume: " + longest / 1_000_000 + " ms");
        rig.assertNothingLost();
    }

    @ParameterizedTest
    @ValueSource(strings = {"at its fit", "later", "to resolve"})
    void undoTakesBackAnUpdateThatFails(String when) throws Exception {
        rig.startCalibrated();
        rig.deploy(rig.jars().sound("1.0.0"));
        rig.run("use learner probe");
        Path bad = when.equals("to resolve")
                ? rig.jars().probe(Jars.PROBE, "2.0.0", Map.of(Constants.IMPORT_PACKAGE, "org.absent"))
                : rig.jars().faulty("2.0.0");
        if (when.equals("at its fit")) rig.saboteur.arm("fit", Trouble.THROW);
        rig.attempt("update " + Felix.id(Jars.PROBE) + " '" + bad.toUri() + "'", OutputStream.nullOutputStream());
        if (when.equals("later")) rig.assertInControl();
        rig.saboteur.arm("predict", Trouble.THROW);
        rig.assertHolding("learner probe");

        rig.run("undo");
        assertThat(Felix.versions(Jars.PROBE)).containsExactly("1.0.0");
        rig.assertInControl();
        rig.assertNothingLost();
    }

    @Test
    void aUsersHoldOutlastsAnUpdate() throws Exception {
        rig.startCalibrated();
        rig.run("hold");
        rig.run("update " + Felix.id(LDA));
        rig.assertHolding("resume");
    }

    @Test
    void updatingAndRefreshingEveryUnusedPluginDisturbsNothing() throws Exception {
        Files.write(
                rig.file("signal.csv"),
                new Random(1)
                        .ints(4000, -99, 99)
                        .mapToObj(n -> n + "," + n * n % 97)
                        .toList());
        rig.start("replay:file=" + rig.file("signal.csv") + ",rate=1000,speed=max,loop=true");
        rig.run("calibrate a 1; calibrate b 1");
        List<Revision> history = rig.session().history();
        List<String> used = history.get(history.size() - 1).jars().stream()
                .map(JarRef::symbolicName)
                .toList();
        Plugin device = rig.session().catalog().find(Kind.DEVICE, "replay");
        for (BundleRef plugin : Felix.service(Bundles.class).plugins()) {
            if (used.contains(plugin.symbolicName()) || plugin.symbolicName().equals("sinew.format.text")) continue;
            rig.run("update " + plugin.id());
            rig.run("refresh " + plugin.id());
            assertThat(rig.advance(0.1))
                    .as(plugin.toString())
                    .extracting(Decision::state)
                    .containsOnly(State.ACTIVE);
        }
        assertThat(device.withdrawn()).isFalse();
        assertThat(rig.session().history()).hasSameSizeAs(history);
        rig.assertNothingLost();
    }

    @Test
    void anOutputThatWasAwayMissesNoRow() throws Exception {
        String csv = "sinew.output.csv";
        rig.start(Rig.ARM);
        rig.run("use output csv:file=out.csv");
        rig.calibrate();
        rig.run("stop " + csv);
        rig.assertInControl();
        rig.run("start " + csv);
        rig.deploy(rig.jars().reissue(csv, "2.0.0"));
        rig.assertInControl();
        rig.run("drop output csv");

        assertThat(Files.readAllLines(rig.file("out.csv")).stream()
                        .skip(1)
                        .map(row -> Long.valueOf(row.split(",", -1)[0]))
                        .toList())
                .isEqualTo(rig.steps().stream()
                        .map(step -> step.decision().sample())
                        .toList());
    }

    @Test
    void fiftyChangesFromSeveralThreadsLoseAndLeakNothing() throws Exception {
        rig.startCalibrated();
        rig.deploy(rig.jars().sound("1.0.0"));
        rig.run("use learner probe");
        List<String> swaps = List.of(
                "use learner lda",
                "use learner probe",
                "use learner rlsc",
                "use features probe",
                "use features hudgins",
                "use filter probe",
                "use filter bandpass",
                "use controller gesture:vote=3");
        Set<WeakReference<ClassLoader>> loaders = ConcurrentHashMap.newKeySet();
        Catalog.Listener watcher = new LoaderWatcher(loaders);
        rig.session().catalog().addListener(watcher);
        rig.own(() -> rig.session().catalog().removeListener(watcher));

        List<Future<List<String>>> threads = IntStream.range(0, 5)
                .mapToObj(seed -> Waiting.inBackground(() -> tenChanges(seed, swaps)))
                .toList();
        while (!threads.stream().allMatch(Future::isDone))
            rig.session().signal().await(0.25);
        List<String> refusals = new ArrayList<>();
        for (Future<List<String>> thread : threads) refusals.addAll(thread.get());

        // A change whose bundle another thread has just taken away is rightly refused.
        assertThat(refusals).hasSizeLessThan(25);
        assertThat(rig.steps()).extracting(Step::cause).isSubsetOf(Cause.NONE, Cause.ABSENT);
        rig.awaitState(State.ACTIVE);
        rig.run("use filter none features rms learner rf-rlsc");
        rig.advance(1);
        rig.assertInControl();
        rig.assertNothingLost();
        for (String name : List.of(LDA, Jars.PROBE)) rig.run("uninstall " + Felix.id(name));
        assertThat(loaders).hasSizeGreaterThan(10);
        Felix.assertCollected(List.copyOf(loaders));
        assertThat(rig.status().stuckThreads()).isEmpty();
    }

    /** Returns the reasons for those that were refused. */
    private List<String> tenChanges(int seed, List<String> swaps) throws IOException {
        Random random = new Random(seed);
        List<String> refusals = new ArrayList<>();
        for (int i = 0; i < 10; i++) {
            Outcome outcome = rig.attempt(
                    randomChange(random, swaps, (seed + 2) + "." + i + ".0"), OutputStream.nullOutputStream());
            if (outcome.status() != Outcome.DONE) refusals.add(outcome.message());
        }
        return refusals;
    }

    private String randomChange(Random random, List<String> swaps, String version) throws IOException {
        String name = random.nextBoolean() ? LDA : Jars.PROBE;
        Path jar =
                name.equals(LDA) ? rig.jars().reissue(LDA, version) : rig.jars().sound(version);
        return switch (random.nextInt(3)) {
            case 0 -> swaps.get(random.nextInt(swaps.size()));
            case 1 -> "deploy '" + jar + "'";
            default ->
                "update " + Felix.service(Bundles.class).named(name).get(0).id() + " '" + jar.toUri() + "'";
        };
    }

    /** Notes the class loader of every learner that arrives. */
    private record LoaderWatcher(Set<WeakReference<ClassLoader>> loaders) implements Catalog.Listener {
        @Override
        public void arrived(Plugin plugin) {
            if (plugin.kind() != Kind.LEARNER) return;
            loaders.add(new WeakReference<>(Felix.CONTEXT
                    .getBundle(plugin.bundle().id())
                    .adapt(BundleWiring.class)
                    .getClassLoader()));
        }

        @Override
        public void withdrawn(Plugin plugin) {}
    }
}
