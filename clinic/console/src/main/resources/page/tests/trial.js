import { gestureOf } from '../drawing/gestures.js';
import { announce } from '../frame/sound.js';
import { prosthesis } from '../hand/prosthesis.js';
import { act } from '../lib/api.js';
import { button, html, meter, replace, setText } from '../lib/dom.js';
import { report } from '../lib/forms.js';
import { poseIn } from '../lib/joints.js';

const isResting = ({ paused, phase }) => paused || phase === 'rest';

function instruction({ paused, phase, target }) {
  if (paused) return 'Paused while the hand is still';
  if (phase === 'rest') return 'Relax';
  return target ? 'Match the ghost hand, and stay there' : 'Now';
}

/** A joint that the test ignores is drawn where the hand is. */
function ghostOf({ test, ...status }) {
  const present = poseIn(status);
  if (!test.target) return test.label && test.phase === 'go' ? { elbow: present.elbow, ...gestureOf(test.label).pose } : null;
  return { ...present, ...Object.fromEntries(Object.entries(test.target).filter(([joint]) => test.tolerance[joint] < 1)) };
}

function trialMarks({ trials, finished }) {
  const outcomeOf = (i) => (i >= finished.length ? 'to come' : finished[i] ? 'done' : 'missed');
  return Array.from({ length: trials }, (_, i) =>
    html('li', { 'data-outcome': outcomeOf(i), 'aria-label': `Trial ${i + 1}: ${outcomeOf(i)}` }));
}

/** What the wearer sees during a test, whether it was started here or from the shell. */
export function trialStage(scope) {
  const hand = prosthesis(scope);
  const [phase, label, count] = ['phase', 'label', 'count'].map((name) => html('p', { class: name }));
  const countdown = html('p', { class: 'countdown', role: 'timer' });
  const progress = meter('Progress of the trial');
  const marks = html('ol', { class: 'marks' });
  const stop = button('Stop', () => report(act('stop')));
  const element = html('section', { class: 'card stage prompt', 'aria-label': 'Trial', hidden: true },
    hand.element,
    html('div', { class: 'telling' }, count, html('div', { 'aria-live': 'assertive' }, phase, label), countdown, progress.element, marks, stop));

  scope.onChange('status', (status) => status.test && [ghostOf(status), status.test.tolerance], (status) => {
    if (status.test) hand.setTarget(ghostOf(status), status.test.tolerance);
  });
  scope.onChange('status', ({ test }) => [test?.trials, test?.finished], ({ test }) => replace(marks, test && trialMarks(test)));
  scope.onChange('status', ({ test }) => [test?.trial, test?.phase, test?.paused], ({ test }) => {
    if (test) announce(isResting(test) ? 'relax' : 'go', (!isResting(test) && test.label) || instruction(test));
  });
  scope.on('status', ({ test }) => {
    if (!test) return;
    element.dataset.phase = isResting(test) ? 'relax' : 'hold';
    setText(count, `Trial ${test.trial} of ${test.trials}`);
    setText(phase, instruction(test));
    setText(label, test.label ?? '');
    setText(countdown, String(Math.ceil(test.secondsLeft)));
    progress.set(test.progress);
  });
  return { element, stop };
}
