import { JOINTS, movingHand } from '../drawing/moving-hand.js';
import { html, meter } from '../lib/dom.js';
import { capitalised } from '../lib/format.js';

const ENDS = { hand: ['open', 'closed'], flexion: ['flexed', 'extended'], rotation: ['palm down', 'palm up'] };

/** Just enough to smooth the steps between decisions. */
const LAG_MILLIS = 25;

function gauge(joint) {
  const position = meter(capitalised(joint));
  const band = html('span', { class: 'band', hidden: true });
  position.element.classList.add('gauge');
  position.element.append(band);
  const [low, high] = ENDS[joint].map((end) => html('span', {}, end));
  return {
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
  const gauges = JOINTS.map(gauge);
  const show = (pose) => {
    hand.moveTo(pose);
    JOINTS.forEach((joint, i) => gauges[i].set(pose[joint]));
  };
  scope.on('decision', show);
  // Without signal there are no decisions, and the joints are still somewhere.
  let samples;
  scope.on('status', (status) => {
    if (status.samples === samples) show(status);
    samples = status.samples;
  });

  return {
    element: html('div', { class: 'prosthesis' }, hand.element, html('div', { class: 'joints' }, gauges.map((one) => one.element))),
    setTarget(pose, tolerance) {
      hand.setTarget(pose);
      JOINTS.forEach((joint, i) => gauges[i].setBand(pose?.[joint], tolerance?.[joint]));
    },
  };
}
