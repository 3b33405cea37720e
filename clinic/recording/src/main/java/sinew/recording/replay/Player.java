package sinew.recording.replay;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.Queue;
import org.jspecify.annotations.Nullable;
import sinew.api.AuxiliaryStream;
import sinew.api.BadInputException;
import sinew.api.Limb;
import sinew.core.control.Cause;
import sinew.core.control.Conditions;
import sinew.core.control.Joints;
import sinew.core.control.Pipeline;
import sinew.core.control.Step;
import sinew.core.control.StepSlot;
import sinew.core.signal.Ring;
import sinew.recording.file.DecisionRow;
import sinew.recording.file.Entry;
import sinew.recording.file.Snapshot;
import sinew.recording.replay.Rebuilder.Rebuilt;

/** Takes a recording's entries through the live loop's own ring, pipeline and joints, on the caller's thread. */
final class Player {
    private record Playing(Ring ring, int[] channels, Rebuilt built) {}

    private final Rebuilder rebuilder;
    private final Joints joints;
    private final StepSlot slot = new StepSlot();
    private final Queue<Entry.Auxiliary> auxiliary =
            new PriorityQueue<>(Comparator.comparingLong(Entry.Auxiliary::frame));
    private @Nullable Playing playing;
    private boolean begun;
    private long decided;

    Player(Rebuilder rebuilder, Joints joints) {
        this.joints = joints;
        this.rebuilder = rebuilder;
    }

    /** True once there has been a pipeline. */
    boolean begun() {
        return begun;
    }

    /** False from a loss until the next pipeline. */
    boolean playing() {
        return playing != null;
    }

    /** Returns the steps that are due by this entry: one for a recorded decision, unless the schedule is another. */
    List<Step> take(Entry entry) throws InterruptedException {
        Playing now = playing;
        if (entry instanceof Snapshot snapshot) install(snapshot);
        else if (entry instanceof Entry.Touched touched) joints.feel(touched.touch());
        else if (now == null) return List.of();
        else if (entry instanceof DecisionRow row) return stepsUpTo(row, now);
        else if (entry instanceof Entry.Frame frame) write(frame.values(), now.ring());
        else if (entry instanceof Entry.Auxiliary sample) auxiliary.add(sample);
        else if (entry instanceof Entry.Gap) now.ring().markGap();
        else if (entry instanceof Entry.Placed placed) joints.place(placed.joints(), joints.grip());
        else if (entry instanceof Entry.Loss) playing = null;
        return List.of();
    }

    private void install(Snapshot snapshot) throws InterruptedException {
        begun = true;
        Playing before = playing;
        Ring ring = snapshot.warmUp()
                .map(warmUp -> warmUp.toRing(snapshot.whole(), snapshot.firstFrame()))
                .orElse(before == null ? null : before.ring());
        if (before == null || snapshot.after() != decided) rebuilder.forgetController();
        // A pipeline whose warm-up was lost is followed by a loss, and may be for another signal.
        playing = null;
        if (ring == null || !ring.signal().equals(snapshot.whole())) return;
        Map<String, Double> unknown = new HashMap<>(snapshot.joints());
        if (before != null) unknown.keySet().removeAll(joints.positions().byId().keySet());
        joints.place(unknown, before == null ? snapshot.grip() : joints.grip());
        decided = snapshot.after();
        playing = new Playing(ring, snapshot.selected(), rebuilder.build(snapshot));
        joints.attach(playing.built().pipeline().stages().spec().prosthesis());
    }

    Limb limb() {
        return joints.limb();
    }

    private void write(double[] frame, Ring ring) {
        if (frame.length != ring.signal().channels())
            throw new BadInputException("it is damaged: its EMG does not have " + ring.signal());
        while (!auxiliary.isEmpty() && auxiliary.element().frame() <= ring.head()) write(auxiliary.remove(), ring);
        ring.write(frame, 0);
    }

    private static void write(Entry.Auxiliary sample, Ring ring) {
        int stream = ring.streams().stream().map(AuxiliaryStream::name).toList().indexOf(sample.stream());
        if (stream < 0
                || sample.values().length
                        != ring.streams().get(stream).channels().size()) {
            throw new BadInputException("it is damaged: its pipeline does not know the stream " + sample.stream());
        }
        ring.writeAuxiliary(stream, sample.values(), 0);
    }

    private List<Step> stepsUpTo(DecisionRow row, Playing now) {
        if (row.sample() > now.ring().head())
            throw new BadInputException("it is damaged: the signal before sample " + row.sample() + " is missing");
        Pipeline pipeline = now.built().pipeline();
        Conditions conditions = now.built().asRecorded() ? row.conditions() : ofTheWorldAlone(row.conditions());
        List<Step> steps = new ArrayList<>();
        while (pipeline.stages().decisionAfter(decided) <= row.sample()) {
            decided = pipeline.stages().decisionAfter(decided);
            if (!lostItsPipeline(conditions)) pipeline.feed(now.ring(), now.channels(), decided);
            pipeline.decide(conditions, joints);
            pipeline.commit(decided, conditions, joints, slot);
            steps.add(slot.toStep());
        }
        return steps;
    }

    /** Another pipeline is spared the recorded one's faults and delays. */
    private static Conditions ofTheWorldAlone(Conditions recorded) {
        return Conditions.of(lostItsPipeline(recorded) ? Cause.NONE : recorded.hold(), recorded.still(), false)
                .suspecting(recorded.suspect());
    }

    private static boolean lostItsPipeline(Conditions conditions) {
        return conditions.hold() == Cause.FAULT || conditions.hold() == Cause.ABSENT;
    }
}
