package sinew.patient.session;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.function.Supplier;
import org.osgi.framework.BundleContext;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import sinew.api.BadInputException;
import sinew.cli.Streams;
import sinew.core.bundle.Bundles;
import sinew.core.calibration.CalibrationSet;
import sinew.core.configuration.Configuration;
import sinew.core.configuration.DeviceChoice;
import sinew.core.configuration.Revision;
import sinew.core.configuration.Wiring;
import sinew.core.plugin.BundleRef;
import sinew.core.plugin.Catalog;
import sinew.core.plugin.PluginFailure;
import sinew.core.session.PatientRecord;
import sinew.core.session.SessionPlan;
import sinew.core.store.DurableFiles;
import sinew.core.store.Home;
import sinew.core.store.PatientCalibrations;
import sinew.core.thread.Threads;
import sinew.live.Host;
import sinew.live.PatientSessions;
import sinew.patient.bundles.BundleSets;
import sinew.patient.bundles.RequiredPlugins;
import sinew.patient.bundles.Upgrades;
import sinew.patient.store.NativeLibrary;
import sinew.patient.store.PatientFolder;
import sinew.patient.store.PatientStore;
import sinew.patient.store.Patients;
import sinew.patient.store.Profile;

/** Opens patients for {@code run} and {@code evaluate}. */
@Component
public final class PatientService implements PatientSessions, PatientCalibrations {
    /** As many as a session lists. An older change can still be returned to. */
    private static final int LISTED_REVISIONS = 200;

    private final Patients patients;
    private final BundleSets sets;
    private final Home home;

    @Activate
    public PatientService(
            BundleContext context, @Reference Bundles bundles, @Reference Catalog catalog, @Reference Home home) {
        this.home = home;
        patients = Patients.of(home);
        sets = new BundleSets(context, bundles, catalog, home);
        NativeLibrary.unpackInCacheOf(context);
    }

    @Override
    public SessionPlan open(String id, Overrides overrides, Host host)
            throws IOException, InterruptedException, ExecutionException {
        PatientFolder patient = patients.find(id);
        try {
            host.own(patient.lock());
            DurableFiles.privateFolder(patient.recordings());
        } catch (IOException e) {
            Streams.warn("the folder of the patient " + id + " cannot be written: " + PluginFailure.describe(e));
        }
        PatientStore store = patient.store();
        store.verifyIfQuick();
        Profile stored = store.profile();
        Profile profile = stored.withRealign(overrides.realign().over(stored.realign()));
        host.promptRealignment(profile.realign());
        // Reading takes about as long as installing, and the hand waits for both.
        FutureTask<List<Revision>> reading = new FutureTask<>(() -> history(store));
        new Threads().start("patient", reading);
        sets.install(profile.bundles(), overrides.bundles());
        List<Revision> history = reading.get();
        Optional<Revision> last = history.stream().reduce((earlier, later) -> later);
        Wiring wiring = overrides
                .wiring()
                .over(last.map(revision -> Wiring.of(revision.configuration())).orElse(profile.wiring()));
        if (profile.narrow()) addPorts(wiring);
        DeviceChoice device = wiring.choice(sets.catalog());
        StartingPoint start = new StartingPoint(id, profile, last, overrides, sets);

        RevisionSaver saver =
                host.own(new RevisionSaver(store, profile, new BundleSetTracker(sets), Streams.ERR::println));
        host.offer(PatientRecord.class, new StoredPatientRecord(patient, store, profile.records(), profile.recent()));
        PostureFile postures = new PostureFile(patient.path().resolve("posture.json"), Streams::warn);
        return new SessionPlan(
                device,
                signal -> start.configuration(device, signal).withOutputs(wiring.chosenOutputs()),
                start::fit,
                history,
                postures.load().heldIf(overrides.held()),
                List.of(saver, postures, new UpgradeReminder(id, Upgrades.in(home), host::warn)));
    }

    /** The latest revision whole, and the ones before it in outline. */
    private static List<Revision> history(PatientStore store) throws IOException {
        List<Revision> history = new ArrayList<>(store.outlines(LISTED_REVISIONS));
        store.latest().ifPresent(whole -> history.set(history.size() - 1, whole));
        return history;
    }

    /** The options of a run become settings, so a narrow set gains the device and the outputs that they name. */
    private void addPorts(Wiring wiring) throws IOException {
        RequiredPlugins needs = new RequiredPlugins(sets.catalog());
        if (needs.met(wiring)) return;
        List<BundleRef> borrowed = sets.borrow();
        sets.dropUnneeded(borrowed, needs.of(wiring));
    }

    @Override
    public Path recordings(String id) {
        return patients.find(id).recordings();
    }

    @Override
    public Archive open(String id, List<Path> bundles) throws IOException {
        PatientStore store = patients.find(id).store();
        store.verifyIfQuick();
        Map<Integer, Supplier<CalibrationSet.Wearing>> sessions = store.sessions();
        if (sessions.isEmpty()) {
            throw new BadInputException(
                    "the patient " + id + " has no calibration yet: record some with 'sinew run --patient " + id + "'");
        }
        sets.install(store.profile().bundles(), bundles);
        sets.borrow();
        Configuration latest = store.outlines(1).get(0).configuration();
        // An outline has the names of its files, but not their bytes.
        if (!latest.pipeline().files().isEmpty())
            latest = store.latest().orElseThrow().configuration();
        return new Archive(store.file(), latest.signal(), latest.pipeline(), sessions);
    }
}
