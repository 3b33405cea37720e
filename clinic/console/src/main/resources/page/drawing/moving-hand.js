import { surface } from '../lib/canvas.js';
import { paintHand } from './painter.js';

const jointsIn = (pose) => Object.keys(pose).filter((key) => key !== 'grip');

/** A hand that glides to each pose it is given. `lagMillis` is the time constant of that. */
export function movingHand(scope, label, lagMillis) {
  let shown = { hand: 0, flexion: 0.5, rotation: 0.5, grip: 'power' };
  let wanted = shown;
  let target = null;
  let lastTime = 0;
  const { element, paint } = surface({ class: 'moving-hand', 'aria-label': label }, (canvas) => paintHand(canvas, shown, target));

  scope.eachFrame((time) => {
    const share = 1 - Math.exp((lastTime - time) / lagMillis);
    lastTime = time;
    const joints = jointsIn(wanted);
    const alike = shown.grip === wanted.grip && joints.length === jointsIn(shown).length;
    if (alike && joints.every((joint) => Math.abs(wanted[joint] - shown[joint]) < 0.001)) return;
    const glide = (joint) => (Object.hasOwn(shown, joint) ? shown[joint] + share * (wanted[joint] - shown[joint]) : wanted[joint]);
    shown = { ...Object.fromEntries(joints.map((joint) => [joint, glide(joint)])), grip: wanted.grip };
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
