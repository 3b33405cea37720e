package sinew.core.training;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import sinew.api.Axis;
import sinew.api.Limb;
import sinew.api.LimbMotion;
import sinew.api.Motion;
import sinew.api.Window;
import sinew.api.controller.Calibration;
import sinew.api.controller.JointTarget;
import sinew.core.calibration.Adjustments;
import sinew.core.calibration.Repetition;
import sinew.core.pipeline.FrontEnd;
import sinew.core.pipeline.Stages;

/** What a controller is shown of the calibration and the adjustments. */
public record CalibrationView(
        Stages stages,
        List<String> labels,
        boolean regression,
        Adjustments adjustments,
        List<List<Repetition>> sessions)
        implements Calibration {

    @Override
    public Motion motion(int label) {
        return limbMotion(label).basic();
    }

    @Override
    public Limb limb() {
        return stages.spec().prosthesis();
    }

    @Override
    public LimbMotion limbMotion(int label) {
        return adjustments.motion(labels.get(label), limb());
    }

    /** On the default prosthesis a name alone moves nothing, since it did not for those who calibrated before. */
    @Override
    public Optional<JointTarget> jointTarget(int label) {
        String name = labels.get(label);
        boolean mapped = adjustments.motions().containsKey(name);
        if (limbMotion(label).moves() || (!mapped && limb().equals(Limb.DEFAULT))) return Optional.empty();
        boolean reversed = mapped && adjustments.meaning(name).startsWith(Adjustments.REVERSED);
        return limb().axis(adjustments.meaning(name).substring(reversed ? Adjustments.REVERSED.length() : 0))
                .flatMap(axis -> scaled(axis, calibratedValues(name), reversed));
    }

    private double[] calibratedValues(String target) {
        return sessions.stream()
                .flatMap(List::stream)
                .filter(repetition -> repetition.targetNames().contains(target))
                .flatMapToDouble(repetition -> {
                    int column = repetition.targetNames().indexOf(target);
                    return Arrays.stream(repetition.targets()).mapToDouble(row -> row[column]);
                })
                .filter(Double::isFinite)
                .sorted()
                .toArray();
    }

    /** Values from 0 to 1 are positions already. Others span the joint, but for their rarest at each end. */
    private static Optional<JointTarget> scaled(Axis axis, double[] sorted, boolean reversed) {
        if (sorted.length == 0) return Optional.empty();
        int rare = sorted.length / 100;
        boolean positions = sorted[0] >= 0 && sorted[sorted.length - 1] <= 1;
        double low = positions ? 0 : sorted[rare];
        double high = positions ? 1 : sorted[sorted.length - 1 - rare];
        if (low == high) return Optional.empty();
        return Optional.of(new JointTarget(axis, reversed ? high : low, reversed ? low : high));
    }

    @Override
    public boolean isRest(int label) {
        return adjustments.isRest(labels.get(label));
    }

    @Override
    public double gain(int label) {
        return adjustments.gain(labels.get(label));
    }

    @Override
    public void forEachWindow(int label, Consumer<Window> visitor) {
        for (int session = sessions.size() - 1; session >= 0; session--) {
            List<Repetition> matching = sessions.get(session).stream()
                    .filter(repetition -> repetition.label().equals(labels.get(label)))
                    .toList();
            if (matching.isEmpty()) continue;
            FrontEnd frontEnd = stages.newFrontEnd();
            for (Repetition repetition : matching) {
                frontEnd.forEachWindow(repetition, 1, end -> visitor.accept(frontEnd.window()));
            }
            return;
        }
    }
}
