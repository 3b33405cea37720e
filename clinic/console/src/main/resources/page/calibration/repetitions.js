import { gesturePicture } from '../drawing/gestures.js';
import { labelsOf } from '../hand/fitting.js';
import { act } from '../lib/api.js';
import { button, card, hint, html, replace } from '../lib/dom.js';
import { percent } from '../lib/format.js';
import { report } from '../lib/forms.js';

const DOUBTFUL_BELOW = 0.8;

function chip({ id, session, label }, index, accuracy, severalSessions) {
  const name = `repetition ${index + 1} of ${label}`;
  const figure = accuracy === undefined ? `No. ${index + 1}` : percent(accuracy);
  return html('li', { class: accuracy < DOUBTFUL_BELOW ? 'chip doubtful' : 'chip' },
    html('span', {}, figure, severalSessions && html('small', {}, `session ${session}`)),
    button('Redo', () => report(act('redo', { id })), { 'aria-label': `Redo ${name}` }),
    button('Drop', () => report(act('forget', { id }), `Dropped ${name}`), { 'aria-label': `Drop ${name}` }));
}

/** Every kept repetition, with how well it is recognised once that is known. */
export function repetitionsCard() {
  const list = html('div');
  const show = (setup, accuracies = {}) => {
    const gesture = (label) => html('div', { class: 'kept' },
      gesturePicture(label),
      html('strong', {}, label),
      html('ul', {}, setup.repetitions
        .filter((repetition) => repetition.label === label)
        .map((repetition, i) => chip(repetition, i, accuracies[repetition.id], setup.wearing > 1))));
    const labels = labelsOf(setup);
    replace(list, labels.length === 0 ? hint('No gesture has been recorded yet.') : [
      hint('A percentage is how much of that repetition is recognised by a model that has not seen it.'),
      labels.map(gesture),
    ]);
  };
  return { element: card('Kept repetitions', list), show };
}
