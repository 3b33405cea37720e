package sinew.patient.commands;

import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import sinew.cli.PipelineOptions;
import sinew.core.configuration.Wiring;
import sinew.core.pipeline.PipelineRequest;
import sinew.live.RealignOption;
import sinew.live.WiringOptions;
import sinew.patient.store.Profile;

/** The options of {@code create} and {@code set}. */
final class PatientOptions {
    @Mixin
    private WiringOptions ports = new WiringOptions();

    @Mixin
    private RecordOptions record = new RecordOptions();

    @Mixin
    private RealignOption realign = new RealignOption();

    @Option(names = "--only", description = "Keep just the plug-ins that the settings need.")
    private boolean only;

    @Mixin
    private PipelineOptions pipeline = new PipelineOptions();

    RealignOption realign() {
        return realign;
    }

    Wiring wiring() {
        return ports.wiring();
    }

    PipelineRequest pipeline() {
        return pipeline.request();
    }

    /** The profile under the options that no revision has. */
    Profile switches(Profile profile) {
        return record.over(profile).withNarrow(profile.narrow() || only).withRealign(realign.over(profile.realign()));
    }
}
