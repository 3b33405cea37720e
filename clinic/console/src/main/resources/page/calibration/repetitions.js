import { gesturePicture } from '../drawing/gestures.js';
import { act } from '../lib/api.js';
import { card, hint, html, replace } from '../lib/dom.js';
import { percent } from '../lib/format.js';
import { actionButton } from '../lib/forms.js';
import { labelsOf } from '../lib/labels.js';
import { undoOffer } from '../lib/undo.js';

const DOUBTFUL_BELOW = 0.8;

function chip({ id, session, label }, index, accuracy, severalSessions) {
  const name = `repetition ${index + 1} of ${label}`;
  // The key is the id: after a drop, the focus must not pass to the repetition that takes over the number.
  const action = (verb, request) => actionButton(verb, request, { 'aria-label': `${verb} ${name}`, 'data-key': `${verb} ${id}` });
  return html('li', { class: accuracy < DOUBTFUL_BELOW ? 'chip doubtful' : 'chip' },
    html('span', {}, `No. ${index + 1}`, severalSessions && html('small', {}, `session ${session}`)),
    html('span', { class: 'figure' }, accuracy === undefined ? '' : percent(accuracy)),
    action('Redo', () => act('redo', { id })),
    action('Drop', () => act('forget', { id }).then(() => `Dropped ${name}`)));
}

/** Every kept repetition, with how well it is recognised once that is known. */
export function repetitionsCard(scope) {
  const list = html('div');
  // A row stays where it first appeared, whatever is dropped or redone.
  const seen = new Set();
  const show = (setup, accuracies = {}) => {
    const gesture = (label) => html('div', { class: 'kept' },
      gesturePicture(label),
      html('strong', {}, label),
      html('ul', {}, setup.repetitions
        .filter((repetition) => repetition.label === label)
        .map((repetition, i) => chip(repetition, i, accuracies[repetition.id], setup.wearing > 1))));
    const labels = labelsOf(setup);
    labels.forEach((label) => seen.add(label));
    replace(list, labels.length === 0 ? hint('No gesture has been recorded yet.') : [
      hint('A percentage is how much of that repetition is recognised by a model that has not seen it.'),
      [...seen].filter((label) => labels.includes(label)).map(gesture),
    ]);
  };
  return { element: card('Kept repetitions', list, undoOffer(scope, /^(forget|redo) /)), show };
}
