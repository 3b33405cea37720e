import { gestureOf, relaxedFrom } from '../drawing/gestures.js';
import { movingHand } from '../drawing/moving-hand.js';
import { announce } from '../frame/sound.js';
import { act } from '../lib/api.js';
import { button, html, meter, setText } from '../lib/dom.js';
import { report } from '../lib/forms.js';
import { latest } from '../lib/session.js';

const PHASES = { position: 'Move your arm', relax: 'Relax. Next is', begin: 'Now', hold: 'Hold it', end: 'Done' };
const LAG_MILLIS = 120;

/** What the wearer sees in a round: the gesture, a countdown, and how far the round has come. */
export function promptStage(scope) {
  const hand = movingHand(scope, 'The gesture to make', LAG_MILLIS);
  const [phase, label, words, count] = ['phase', 'label', 'words', 'count'].map((name) => html('p', { class: name }));
  const countdown = html('p', { class: 'countdown', role: 'timer' });
  const progress = meter('Time gone');
  const stop = button('Stop', () => report(act('stop')));
  const element = html('section', { class: 'card stage prompt', 'aria-label': 'Prompt', hidden: true },
    hand.element,
    html('div', { class: 'telling' }, count, html('div', { 'aria-live': 'assertive' }, phase, label), words, countdown, progress.element, stop));

  scope.onChange('status', ({ task }) => task.prompt, ({ task: { prompt } }) => {
    if (!prompt.phase) {
      [label, words, count, countdown].forEach((line) => setText(line, ''));
      setText(phase, 'Waiting for signal');
      return;
    }
    const moving = prompt.phase === 'position';
    const gesture = gestureOf(moving ? 'rest' : prompt.label);
    const ended = prompt.phase === 'end';
    const relaxing = ended || moving || prompt.phase === 'relax';
    element.dataset.phase = relaxing ? 'relax' : prompt.phase;
    hand.element.classList.toggle('unknown', !gesture.known && !ended);
    hand.moveTo(relaxing ? relaxedFrom(gesture.pose) : gesture.pose);
    hand.setTarget(prompt.phase === 'relax' ? gesture.pose : null);
    setText(phase, PHASES[prompt.phase]);
    setText(label, ended ? 'Relax' : prompt.label);
    setText(words, moving ? 'Keep it there for the next gestures' : ended ? gestureOf('rest').words : gesture.words);
    setText(count, `${prompt.repetition} of ${prompt.repetitions}`);
    if (prompt.phase === 'begin') announce('go', prompt.label);
    else if (moving) announce('relax', `Move your arm: ${prompt.label}`);
    else if (relaxing) announce('relax', ended ? 'Relax' : `Relax. Next is ${prompt.label}`);
  });
  // The countdown runs on samples, as the recording does.
  scope.on('decision', ({ sample }) => {
    const prompt = latest.status?.task.prompt;
    if (!prompt?.phase) return;
    const gone = Math.max(0, sample - prompt.sample) / latest.status.signal.rate;
    const timed = ['position', 'relax', 'hold'].includes(prompt.phase);
    progress.set(timed ? gone / (prompt.seconds || 1) : 0);
    setText(countdown, !timed ? '…' : String(Math.max(0, Math.ceil(prompt.seconds - gone))));
  });
  return { element, stop };
}
