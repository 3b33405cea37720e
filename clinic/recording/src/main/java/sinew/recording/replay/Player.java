package sinew.recording.replay;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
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
    private record Playing(Ring ring, int[] channels, Snapshot snapshot) {}

    private final Rebuilder rebuilder;
    private final Joints joints;
    private final StepSlot slot = new StepSlot();
    private final Queue<Entry.Auxiliary> auxiliary =
            new PriorityQueue<>(Comparator.comparingLong(Entry.Auxiliary::frame));
    private @Nullable Playing playing;
    /** Null while the recorded pipeline in force has not had to decide. */
    private @Nullable Rebuilt built;
    /** The latest decision, if it was skipped. */
    private @Nullable DecisionRow skipped;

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

    /** Returns the steps that are due by this entry. Until it is first told to decide, it only follows the signal. */
    List<Step> take(Entry entry, boolean deciding) throws InterruptedException {
        Playing now = playing;
        if (entry instanceof Snapshot snapshot) install(snapshot, deciding);
        else if (entry instanceof Entry.Touched touched) joints.feel(touched.touch());
        else if (now == null) return List.of();
        else if (entry instanceof DecisionRow row && !deciding) skip(row);
        else if (entry instanceof DecisionRow row) return stepsUpTo(row, now);
        else if (entry instanceof Entry.Frame frame) write(frame.values(), now.ring());
        else if (entry instanceof Entry.Auxiliary sample) auxiliary.add(sample);
        else if (entry instanceof Entry.Gap) now.ring().markGap();
        else if (entry instanceof Entry.Placed placed) joints.place(placed.joints(), joints.grip());
        else if (entry instanceof Entry.Loss) playing = null;
        return List.of();
    }

    private void skip(DecisionRow row) {
        skipped = row;
        decided = row.sample();
    }

    /** Brings the joints to where the skipped decisions left them. */
    private void catchUp() {
        if (skipped != null && playing != null) place(skipped.positions(limb()), skipped.grip(limb()));
        skipped = null;
    }

    void place(Map<String, Double> positions, String grip) {
        joints.place(positions, grip);
    }

    private void install(Snapshot snapshot, boolean deciding) throws InterruptedException {
        catchUp();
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
        built = null;
        if (deciding) build(snapshot);
        else joints.attach(snapshot.limb());
        playing = new Playing(ring, snapshot.selected(), snapshot);
    }

    private Rebuilt build(Snapshot snapshot) throws InterruptedException {
        catchUp();
        Rebuilt next = rebuilder.build(snapshot, decided);
        joints.attach(next.pipeline().stages().spec().prosthesis());
        built = next;
        return next;
    }

    Snapshot snapshot() {
        return Objects.requireNonNull(playing).snapshot();
    }

    Ring ring() {
        return Objects.requireNonNull(playing).ring();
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

    private List<Step> stepsUpTo(DecisionRow row, Playing now) throws InterruptedException {
        if (row.sample() > now.ring().head())
            throw new BadInputException("it is damaged: the signal before sample " + row.sample() + " is missing");
        Rebuilt running = built == null ? build(now.snapshot()) : built;
        Pipeline pipeline = running.pipeline();
        Conditions conditions = running.asRecorded() ? row.conditions() : ofTheWorldAlone(row.conditions());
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
