package sinew.patient.session;

import java.util.Optional;
import sinew.api.BadInputException;
import sinew.api.Signal;
import sinew.cli.Streams;
import sinew.core.configuration.Configuration;
import sinew.core.configuration.DeviceChoice;
import sinew.core.configuration.Revision;
import sinew.core.configuration.Wiring;
import sinew.core.pipeline.PipelineSpec;
import sinew.core.pipeline.Stages;
import sinew.core.store.SavedModel;
import sinew.core.training.SavedFit;
import sinew.live.PatientSessions;
import sinew.patient.bundles.BundleSets;
import sinew.patient.store.Profile;

/**
 * Where a patient's session starts: from the last revision, under the options of this run.
 *
 * @param last whole, with its signal and its fit
 */
record StartingPoint(
        String id, Profile profile, Optional<Revision> last, PatientSessions.Overrides overrides, BundleSets sets) {
    Configuration configuration(DeviceChoice device, Signal signal) {
        Optional<Configuration> earlier = last.map(Revision::configuration);
        Optional<SavedModel> model = overrides.model();
        if (model.isPresent()) model.get().requireSignal(signal, "the device", Streams::warn);
        else earlier.ifPresent(known -> requireSignal(known, signal));

        PipelineSpec chosen = model.map(SavedModel::pipeline)
                .or(() -> earlier.map(Configuration::pipeline))
                .map(base -> overrides.pipeline().applyTo(base, sets.catalog(), signal, Streams::note))
                .orElseGet(() -> profile.withOptions(Wiring.NONE, overrides.pipeline())
                        .pipeline()
                        .complete(sets.catalog(), signal, Streams::note));
        PipelineSpec pipeline = bind(chosen, signal).explicitSpec();
        Configuration resumed = earlier.map(
                        known -> known.withDevice(device, signal).withPipeline(pipeline))
                .orElseGet(() -> Configuration.uncalibrated(device, signal, pipeline));
        Configuration first = model.map(
                        saved -> resumed.withCalibration(saved.calibration()).withAdjustments(saved.adjustments()))
                .orElse(resumed);
        overrides.realign().requireIn(first.calibration());
        return first;
    }

    Optional<SavedFit> fit(Configuration first) {
        if (overrides.model().isPresent()) return overrides.model().get().fitFor(first.pipeline());
        return last.filter(revision -> Refits.stillHolds(revision, bind(first.pipeline(), first.signal()), sets))
                .flatMap(Revision::fit);
    }

    private Stages bind(PipelineSpec pipeline, Signal signal) {
        return Stages.bind(pipeline, signal, sets.catalog()::find, Streams::warn);
    }

    private void requireSignal(Configuration known, Signal signal) {
        if (known.calibration().isEmpty()) return;
        if (!SavedModel.compatible(known.signal(), signal)) {
            throw new BadInputException(
                    "the patient " + id + " is calibrated on " + known.signal() + ", but the device gives " + signal
                            + ": choose a device and --channels that match, or create another patient for this one");
        }
        String unit = known.signal().unit();
        if (!unit.isEmpty() && !signal.unit().isEmpty() && !unit.equals(signal.unit())) {
            Streams.warn("the patient " + id + " is calibrated in " + unit + ", but the device gives " + signal.unit());
        }
    }
}
