import { gestureOf, motionOf } from '../drawing/gestures.js';

export const labelsOf = (setup) => [...new Set(setup.repetitions.map(({ label }) => label))].filter(Boolean);

export const isRest = (name) => name.toLowerCase() === 'rest';

export const meansRest = (label) => isRest(motionOf(label));

export const moves = (motion) => motion !== 'none' && !isRest(motion);

/** Labels that differ only in case, spaces or the order of their parts name one gesture. */
export const sameGesture = (one, other) => {
  const plain = (label) => label.toLowerCase().split('+').map((part) => part.trim()).sort().join('+');
  return plain(one) === plain(other);
};

/** Why a relaxed arm may move the hand; empty if there is no such reason. */
export function restWarning(setup) {
  const labels = labelsOf(setup);
  const moving = labels.filter((label) => gestureOf(label).known && moves(motionOf(label)));
  const misused = moving.find(isRest);
  if (misused) return `“${misused}” is set to ${motionOf(misused)}, so a relaxed arm moves the hand. Change its motion in Hand.`;
  if (labels.length < 2 || moving.length === 0 || labels.some((label) => isRest(label) || meansRest(label))) return '';
  if (setup.stages.activity.length > 0) return '';
  return 'No gesture is rest, so a relaxed arm may move the hand. Record rest in Calibration.';
}
