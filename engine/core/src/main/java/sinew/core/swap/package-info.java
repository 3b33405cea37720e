/**
 * Changing the device, pipeline and outputs of a running session. {@link sinew.core.swap.Swaps} is the only way in.
 *
 * <p>Every command is a {@code Change} from one {@code Configuration} to the next, and the {@code ChangeLock} admits
 * one at a time. {@code Swapper} carries it out. {@code Builder} fits the model off the loop, gives a throw-away copy a
 * {@code DryRun} on recent signal, and warms the real one on the ring's past. Only then does the loop switch, between
 * two steps. Each change leaves a {@code Revision} of specs and jar hashes, never of a plug-in's objects, and that is
 * what a patient's database stores.
 *
 * <p>The loop and Felix's threads never take the lock, which is why swaps and bundle updates cannot deadlock. When a
 * bundle stops, Felix's thread waits for the step in flight (140 ms at most), and for that bundle's device, output or
 * shadow learner to close (about 5 s at most for each). {@code session.Maintenance} refits when the service is back. An
 * uninstalled bundle's classes are collected, unless one of its threads ignores interruption.
 */
@NullMarked
package sinew.core.swap;

import org.jspecify.annotations.NullMarked;
