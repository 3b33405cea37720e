package sinew.core.plugin;

import java.util.List;
import sinew.api.Settings;
import sinew.api.activity.ActivityFactory;
import sinew.api.controller.ControllerFactory;
import sinew.api.dataset.PublicDataset;
import sinew.api.device.DeviceFactory;
import sinew.api.feature.FeatureFactory;
import sinew.api.filter.FilterFactory;
import sinew.api.format.Format;
import sinew.api.learner.LearnerFactory;
import sinew.api.method.Method;
import sinew.api.output.OutputFactory;

/** The kinds of plug-in, in the order that a sample meets them. */
public enum Kind {
    DEVICE(DeviceFactory.class),
    FILTER(FilterFactory.class),
    ACTIVITY(ActivityFactory.class),
    FEATURES(FeatureFactory.class),
    LEARNER(LearnerFactory.class),
    CONTROLLER(ControllerFactory.class),
    OUTPUT(OutputFactory.class),
    FORMAT(Format.class),
    METHOD(Method.class),
    DATASET(PublicDataset.class);

    /** The kinds that run on the loop. */
    public static final List<Kind> PIPELINE = List.of(FILTER, ACTIVITY, FEATURES, LEARNER, CONTROLLER);

    private final Class<?> service;

    Kind(Class<?> service) {
        this.service = service;
    }

    /** The interface that plug-ins of this kind are registered under. */
    public Class<?> service() {
        return service;
    }

    /** The word for one plug-in of this kind in a sentence. */
    public String noun() {
        return this == FEATURES ? "feature" : toString();
    }

    @Override
    public String toString() {
        return Settings.spelling(this);
    }
}
