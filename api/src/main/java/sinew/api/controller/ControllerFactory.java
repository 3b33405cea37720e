package sinew.api.controller;

import org.osgi.annotation.versioning.ConsumerType;
import sinew.api.Setup;

/** The service of a controller plug-in. It may be called from several threads at once. */
@ConsumerType
public interface ControllerFactory {
    /**
     * Makes a controller, off the loop, whenever the model or the fitting changes. Gestures are calibrated one at a time,
     * so any label may be missing. With no labels at all, the call only checks the settings and the learner.
     *
     * @throws sinew.api.BadInputException if the controller cannot work with these settings or this learner
     */
    Controller create(Setup setup, Calibration calibration);
}
