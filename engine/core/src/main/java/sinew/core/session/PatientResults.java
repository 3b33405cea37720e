package sinew.core.session;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;

/** The service that reads the stored results of all the home's patients, also while a session runs. */
public interface PatientResults {
    /** By patient id, each oldest first. A patient who cannot be read is left out, with a warning. */
    Map<String, List<PatientRecord.Result>> all(Consumer<String> warnings) throws IOException;
}
