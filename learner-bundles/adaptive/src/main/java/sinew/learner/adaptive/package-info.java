/**
 * Two learners that follow the wearer without labels. Both learn from the past only, and score each window by itself.
 *
 * <p>{@code adaptive} works in five steps:
 *
 * <ol>
 *   <li>{@code Segmentation} cuts the stream where the signal changes, and each steady stretch becomes a {@code
 *       Contraction}. Similar ones merge, so that a long rest weighs no more than a short one.
 *   <li>After each contraction, {@code SessionEstimate} finds the likeliest turn of the band, and {@code Labelling}
 *       labels all of the session's contractions anew.
 *   <li>Each class moves towards its contractions by Bayes' rule, and takes similar classes along.
 *   <li>When many contractions fit no class, {@code SessionTracker} sets the session aside and starts another. Both
 *       score windows until it is clear which is right.
 *   <li>When a session ends, {@code MemoryUpdate} adds it to the usual means and covariances. The labelled calibration
 *       keeps at least a sixth of each mean.
 * </ol>
 *
 * <p>{@code phases} adds onsets and releases ({@code Transients}), invented movements that stand for "none of these"
 * ({@code OtherMovements}), and a search for a turned or mirrored band ({@code PlacementSearch}).
 */
@NullMarked
package sinew.learner.adaptive;

import org.jspecify.annotations.NullMarked;
