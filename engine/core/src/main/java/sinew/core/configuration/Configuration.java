package sinew.core.configuration;

import java.util.List;
import sinew.api.Signal;
import sinew.core.calibration.Adjustments;
import sinew.core.calibration.CalibrationSet;
import sinew.core.pipeline.PipelineSpec;
import sinew.core.plugin.Spec;

/**
 * All that a user has chosen and recorded, as plain data. A session is always built from one of these.
 *
 * @param signal the selected channels, which the calibration has too
 * @param adapting false if a model that can adapt has been frozen
 */
public record Configuration(
        DeviceChoice device,
        Signal signal,
        PipelineSpec pipeline,
        CalibrationSet calibration,
        Adjustments adjustments,
        boolean adapting,
        List<Spec> outputs) {

    public Configuration {
        outputs = List.copyOf(outputs);
    }

    /** The configuration of a wearer of whom nothing is known yet. */
    public static Configuration uncalibrated(DeviceChoice device, Signal signal, PipelineSpec pipeline) {
        return new Configuration(device, signal, pipeline, CalibrationSet.EMPTY, Adjustments.PLAIN, true, List.of());
    }

    public Configuration withDevice(DeviceChoice next, Signal selected) {
        return new Configuration(next, selected, pipeline, calibration, adjustments, adapting, outputs);
    }

    public Configuration withPipeline(PipelineSpec next) {
        return new Configuration(device, signal, next, calibration, adjustments, adapting, outputs);
    }

    public Configuration withCalibration(CalibrationSet next) {
        return new Configuration(device, signal, pipeline, next, adjustments, adapting, outputs);
    }

    public Configuration withAdjustments(Adjustments next) {
        return new Configuration(device, signal, pipeline, calibration, next, adapting, outputs);
    }

    public Configuration withAdapting(boolean next) {
        return new Configuration(device, signal, pipeline, calibration, adjustments, next, outputs);
    }

    public Configuration withOutputs(List<Spec> next) {
        return new Configuration(device, signal, pipeline, calibration, adjustments, adapting, next);
    }

    /** True if the same samples give the same decisions. */
    public boolean decidesLike(Configuration other) {
        return equals(other.withDevice(device, other.signal).withOutputs(outputs))
                && device.channels().equals(other.device.channels());
    }
}
