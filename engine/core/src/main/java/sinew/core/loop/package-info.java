/**
 * The control loop: one decision every step, whatever happens.
 *
 * <p>A sample travels as follows. The driver hands a frame to {@code acquisition.Intake}, which notes whether it came
 * late and writes it to the {@code signal.Ring}. {@code ControlLoop.step()} has {@code pipeline.FrontEnd} extract
 * features, asks the model through {@code control.Decider}, and lets the controller write {@code JointTargets}. Only if
 * all that ended in time and is finite do the {@code Joints} move. Each output's {@code delivery.Sender} then takes the
 * step from the {@code StepLog}, on a thread of its own.
 *
 * <p>The loop is clocked by samples, and does not allocate, block or train. Other threads reach it in three ways only:
 * they set {@code Holds} and {@code HandLink}s, which it reads before a step; they ask it to {@code call} something
 * between two steps; and they read its {@code LoopView}. A real device never waits for it, whereas a file or the
 * simulated arm does. Whatever the world imposed on a step is written down as its {@code Conditions}, so that a replay
 * decides alike.
 *
 * <p>A joint moves only because the wearer asked, just now. These classes keep that rule:
 *
 * <ul>
 *   <li>{@code control.Pipeline} and {@code Joints} move joints only in an active step, within the wearer's limits.
 *   <li>{@code acquisition.Lateness}, {@code ControlLoop} and {@code delivery.Sender} refuse what is over 150 ms old.
 *   <li>{@code HandLink} commands a physical hand only from where it is, and holds while it is out of reach.
 *   <li>{@code Holds} and {@code session.PostureSaver} make a user's hold, the grip and the joints outlive the process.
 *   <li>{@code Stillness} keeps the joints still after calibrating, until the wearer has relaxed.
 *   <li>{@code pipeline.AuxiliaryWindow} notices an auxiliary channel that is needed and has stopped.
 *   <li>{@code control.SignalScreen} keeps signal that is not EMG from moving or teaching anything.
 * </ul>
 */
@Export
@NullMarked
@Version("1.0.0")
package sinew.core.loop;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
