package sinew.core.store;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import sinew.api.Signal;
import sinew.core.calibration.CalibrationSet.Wearing;
import sinew.core.pipeline.PipelineSpec;

/** The service that reads patients' calibrations for offline work, also while their session runs. */
public interface PatientCalibrations {
    /**
     * Every session of a patient that has not been forgotten, whether or not the model still uses it.
     *
     * @param file where they are stored
     * @param sessions by number, oldest first; each is read when it is asked for, on any thread
     */
    record Archive(Path file, Signal signal, PipelineSpec pipeline, Map<Integer, Supplier<Wearing>> sessions) {}

    /** Also installs the patient's bundle set, with these jars in place of their namesakes, and every plug-in it lacks. */
    Archive open(String id, List<Path> bundles) throws IOException;

    /** The folder of a patient's recordings. */
    Path recordings(String id);
}
