package sinew.core.delivery;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import sinew.api.Axis;
import sinew.api.Joint;
import sinew.api.Limb;
import sinew.api.Settings;
import sinew.api.Touch;
import sinew.api.output.Decision;
import sinew.api.output.Feedback;
import sinew.api.output.Output;
import sinew.api.output.State;
import sinew.core.control.Step;
import sinew.core.loop.HandLink;
import sinew.core.loop.LoopView;
import sinew.core.loop.StepListener;
import sinew.core.plugin.PluginFailure;

/**
 * Gives the steps to one open output, and passes on what it says of its hand. An active decision reaches the output only
 * if it is fresh and started from where the hand is; otherwise the output hears of a hold. For the follower's thread.
 */
final class Sender implements StepListener, Feedback {
    private final String name;
    private final Output output;
    private final HandLink link;
    private final Outputs.Surroundings session;
    private final boolean lossless;
    private final boolean idlesOnTimer;
    private final @Nullable ReadBack readBack;
    private final AtomicLong withheld = new AtomicLong();
    private volatile boolean physical;
    private volatile Optional<String> trouble = Optional.empty();
    private volatile boolean detached;
    private final Set<String> undriven = new HashSet<>();
    private @Nullable Limb attached;
    private boolean moving;
    private boolean introduced;
    private long sample;

    /** Calls the output, and so belongs under a time limit. */
    Sender(String name, Output output, HandLink link, Outputs.Surroundings session) {
        this.name = name;
        this.output = output;
        this.link = link;
        this.session = session;
        lossless = output.lossless();
        idlesOnTimer = output.idlesOnTimer();
        output.reportTo(this);
        readBack =
                physical || !ReadBack.isOfferedBy(output) ? null : new ReadBack(output, this, session.scheduler()::now);
        if (readBack != null) readBack.lose("the hand has not answered yet");
    }

    Output output() {
        return output;
    }

    boolean lossless() {
        return lossless;
    }

    /** True once the output has said anything of a hand. */
    boolean physical() {
        return physical;
    }

    /** How many decisions were too old to be sent. */
    long withheld() {
        return withheld.get();
    }

    Optional<String> trouble() {
        return trouble;
    }

    /** Ignores whatever the output still says, as from a thread that was abandoned. */
    void detach() {
        detached = true;
        link.touched(Touch.NONE);
        link.callEnds();
    }

    @Override
    public boolean idlesOnTimer() {
        return idlesOnTimer;
    }

    @Override
    public void accept(Step step) throws IOException {
        attach(step.joints().limb());
        introduce();
        Decision decision = step.decision();
        boolean active = decision.state() == State.ACTIVE;
        boolean old = !lossless
                && session.loop().log().isOld(step, session.scheduler().now());
        if (active && old) withheld.incrementAndGet();
        if (active && (old || !link.admits(decision.sample()))) {
            tellOfHold();
            return;
        }
        sample = decision.sample();
        moving = active;
        if (readBack != null) readBack.sending(decision);
        call(() -> output.send(decision, step.movement(), step.joints()));
    }

    @Override
    public void idle() throws IOException {
        introduce();
        if (moving && session.holding().getAsBoolean()) tellOfHold();
        call(output::idle);
    }

    /** A hand needs the grip to tell how far it is closed. */
    private void introduce() throws IOException {
        if (introduced) return;
        introduced = true;
        if (attached == null) attach(session.loop().view().joints().limb());
        if (physical) tellOfHold();
    }

    private void attach(Limb limb) throws IOException {
        if (limb.equals(attached)) return;
        List<Axis> others = new ArrayList<>(limb.further());
        call(() -> others.removeAll(output.attach(limb)));
        attached = limb;
        List<String> news = others.stream().map(Axis::id).filter(undriven::add).toList();
        if (!news.isEmpty()) session.warnings().accept(name + " cannot drive " + String.join(", ", news));
    }

    private void tellOfHold() throws IOException {
        LoopView view = session.loop().view();
        Decision hold = view.asHold();
        // An output that gets every step may still have some of the last prosthesis to come.
        if (!lossless) attach(view.joints().limb());
        sample = hold.sample();
        moving = false;
        call(() -> output.held(hold, view.joints()));
    }

    private interface OutputCall {
        void run() throws IOException;
    }

    private void call(OutputCall call) throws IOException {
        if (physical) link.callBegins(session.scheduler().now());
        try {
            call.run();
        } catch (IOException e) {
            if (readBack != null) readBack.failed(PluginFailure.describe(e));
            throw e;
        } finally {
            if (!detached) link.callEnds();
            if (readBack != null) readBack.poll();
        }
    }

    /** The last thing that a receiver hears is never that the wearer is in control. */
    @Override
    public void finish() throws IOException {
        try (output) {
            if (moving && !detached) tellOfHold();
        }
    }

    @Override
    public void unreachable(String reason) {
        physical = true;
        if (!detached) link.unreachable(name + ": " + reason);
    }

    @Override
    public void found(Map<Joint, Double> positions) {
        foundAt(positions.entrySet().stream()
                .collect(Collectors.toMap(one -> Settings.spelling(one.getKey()), Map.Entry::getValue)));
    }

    @Override
    public void foundAt(Map<String, Double> positions) {
        physical = true;
        if (!detached) link.found(positions);
        session.loop().wake();
    }

    @Override
    public void stopped(Joint joint, double position) {
        stoppedAt(Map.of(Settings.spelling(joint), position));
    }

    @Override
    public void stoppedAt(Map<String, Double> positions) {
        if (!detached) link.stopped(positions, sample);
        session.loop().wake();
    }

    @Override
    public void touched(Touch touch) {
        if (!detached) link.touched(touch);
    }

    @Override
    public void trouble(Optional<String> description) {
        if (!description.equals(trouble))
            description.ifPresent(text -> session.warnings().accept(name + ": " + text));
        trouble = description;
    }
}
