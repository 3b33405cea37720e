import { movingHand } from '../drawing/moving-hand.js';
import { html, meter, replace } from '../lib/dom.js';
import { capitalised } from '../lib/format.js';
import { joints, poseIn } from '../lib/joints.js';

const ENDS = { hand: ['open', 'closed'], flexion: ['flexed', 'extended'], rotation: ['palm down', 'palm up'] };

/** Just enough to smooth the steps between decisions. */
const LAG_MILLIS = 25;

function gauge({ id: joint, towards0, towards1 }) {
  const position = meter(capitalised(joint));
  const band = html('span', { class: 'band', hidden: true });
  position.element.classList.add('gauge');
  position.element.append(band);
  const [low, high] = (Object.hasOwn(ENDS, joint) ? ENDS[joint] : [towards0, towards1].map((end) => end.replace(`-${joint}`, '')))
    .map((end) => html('span', {}, end));
  return {
    joint,
    element: html('div', { class: 'joint' }, low, html('strong', {}, capitalised(joint)), high, position.element),
    set: position.set,
    setBand(centre, tolerance) {
      band.hidden = !(tolerance < 1);
      band.style.left = `${100 * Math.max(0, centre - tolerance)}%`;
      band.style.right = `${100 * Math.max(0, 1 - centre - tolerance)}%`;
    },
  };
}

/** The drawn prosthesis with a gauge for each joint, following the decisions. */
export function prosthesis(scope) {
  const hand = movingHand(scope, 'The prosthesis', LAG_MILLIS);
  const row = html('div', { class: 'joints' });
  let gauges = [];
  let bands = [];
  const showBands = () => gauges.forEach((one) => one.setBand(...bands.map((values) => values?.[one.joint])));
  const show = (fields) => {
    const pose = poseIn(fields);
    hand.moveTo(pose);
    gauges.forEach((one) => one.set(pose[one.joint] ?? 0));
  };
  scope.onChange('setup', (setup) => setup.prosthesis, () => {
    gauges = joints().map(gauge);
    replace(row, gauges.map((one) => one.element));
    showBands();
  });
  scope.on('decision', show);
  // Without signal there are no decisions, and the joints are still somewhere.
  let samples;
  scope.on('status', (status) => {
    if (status.samples === samples) show(status);
    samples = status.samples;
  });

  return {
    element: html('div', { class: 'prosthesis' }, hand.element, row),
    setTarget(pose, tolerance) {
      hand.setTarget(pose);
      bands = [pose, tolerance];
      showBands();
    },
  };
}
