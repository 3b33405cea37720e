package sinew.patient.session;

import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.osgi.framework.BundleContext;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import sinew.api.BadInputException;
import sinew.core.plugin.PluginFailure;
import sinew.core.session.PatientRecord;
import sinew.core.session.PatientResults;
import sinew.core.store.Home;
import sinew.patient.store.NativeLibrary;
import sinew.patient.store.Patients;

/** Reads every patient's results from their databases. */
@Component
public final class StoredResults implements PatientResults {
    private final Patients patients;

    @Activate
    public StoredResults(BundleContext context, @Reference Home home) {
        patients = Patients.of(home);
        NativeLibrary.unpackInCacheOf(context);
    }

    @Override
    public Map<String, List<PatientRecord.Result>> all(Consumer<String> warnings) throws IOException {
        Map<String, List<PatientRecord.Result>> all = new LinkedHashMap<>();
        for (String id : patients.ids()) {
            try {
                all.put(id, patients.find(id).store().results());
            } catch (IOException | BadInputException e) {
                warnings.accept("The patient " + id + " cannot be read, and is left out: " + PluginFailure.describe(e));
            }
        }
        return all;
    }
}
