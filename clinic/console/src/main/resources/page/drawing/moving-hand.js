import { surface } from '../lib/canvas.js';
import { paintHand } from './painter.js';

export const JOINTS = ['hand', 'flexion', 'rotation'];

/** A hand that glides to each pose it is given. `lagMillis` is the time constant of that. */
export function movingHand(scope, label, lagMillis) {
  const shown = { hand: 0, flexion: 0.5, rotation: 0.5, grip: 'power' };
  let wanted = shown;
  let target = null;
  let lastTime = 0;
  const { element, paint } = surface({ class: 'moving-hand', 'aria-label': label }, (canvas) => paintHand(canvas, shown, target));

  scope.eachFrame((time) => {
    const share = 1 - Math.exp((lastTime - time) / lagMillis);
    lastTime = time;
    if (shown.grip === wanted.grip && JOINTS.every((joint) => Math.abs(wanted[joint] - shown[joint]) < 0.001)) return;
    JOINTS.forEach((joint) => (shown[joint] += share * (wanted[joint] - shown[joint])));
    shown.grip = wanted.grip;
    paint();
  });

  return {
    element,
    moveTo(pose) {
      wanted = pose;
    },
    setTarget(pose) {
      target = pose;
      paint();
    },
  };
}
