package sinew.shell.commands;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.osgi.service.component.annotations.ReferenceCardinality;
import sinew.core.session.SessionRecorder;
import sinew.dataset.Datasets;
import sinew.shell.ShellCommand;
import sinew.shell.ShellCommands;

@Component
public final class SessionCommands implements ShellCommands {
    private final Datasets datasets;

    @Reference(cardinality = ReferenceCardinality.OPTIONAL)
    private volatile @Nullable SessionRecorder recorder;

    @Activate
    public SessionCommands(@Reference Datasets datasets) {
        this.datasets = datasets;
    }

    @Override
    public List<ShellCommand> create() {
        return List.of(
                new StatusCommand(Optional.ofNullable(recorder)),
                new CalibrateCommand(datasets),
                new CalibrationCommands.Calibrations(),
                new CalibrationCommands.Forget(),
                new CalibrationCommands.Don(),
                new CalibrationCommands.Adapt(),
                new CalibrationCommands.Save(),
                new UseCommand(),
                new SwapCommands.Drop(),
                new SwapCommands.Deploy(),
                new SwapCommands.Shadow(),
                new SwapCommands.Promote(),
                new SwapCommands.Plugins(),
                new HistoryCommands.Undo(),
                new HistoryCommands.History(),
                new HistoryCommands.Revert(),
                new AdjustmentCommands.MapMotion(),
                new AdjustmentCommands.Gain(),
                new AdjustmentCommands.LimitJoint(),
                new FlowCommands.Hold(),
                new FlowCommands.Resume(),
                new FlowCommands.Await(),
                new StreamCommand(),
                new FlowCommands.CueGesture(),
                new FlowCommands.Quit());
    }
}
