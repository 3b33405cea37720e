import { act, Refusal } from '../lib/api.js';
import { hint, html, row } from '../lib/dom.js';
import { capitalised } from '../lib/format.js';
import { form, submit } from '../lib/forms.js';

/** Nothing is chosen at first, so that no answer is given by default. */
const option = (name, value, text) => html('label', {}, html('input', { type: 'radio', name, value }), html('span', {}, text));

function choose(fieldset, value) {
  const answer = fieldset.querySelector(`input[value="${value}"]`);
  answer?.click();
  answer?.focus();
}

function question({ key, text, low, high }, { min, max, step, pairs }) {
  const values = Array.from({ length: (max - min) / step + 1 }, (_, i) => min + i * step);
  const onkeydown = (event) => step === 1 && /^\d$/.test(event.key) && choose(event.currentTarget, event.key);
  return html('fieldset', { class: 'field question', onkeydown },
    // The pairs call a question by its key.
    html('legend', {}, pairs.length > 0 && html('strong', {}, `${capitalised(key)}. `), text),
    html('div', { class: 'scale' }, values.map((value) => option(key, value, value))),
    html('p', { class: 'hint ends' }, html('span', {}, `${min}: ${low}`), html('span', {}, `${max}: ${high}`)),
    html('p', { class: 'error', role: 'alert' }));
}

const comparison = (pair, i) => html('div', { class: 'field', role: 'radiogroup', 'aria-label': pair.join(' or ') },
  html('div', { class: 'scale' }, pair.map((key, side) => [side > 0 && hint('or'), option(`pair-${i}`, key, capitalised(key))])),
  html('p', { class: 'error', role: 'alert' }));

function answerTo(values, field) {
  if (!values.has(field)) throw new Refusal({ error: 'Choose an answer', field });
  return values.get(field);
}

/** An experiment has an action of its own, and says whether the pairs are `weighted`. Otherwise the wearer chooses. */
export function questionnaire(definition, handedIn, { action = 'submit', weighted } = {}) {
  const { id, questions, pairs, credit } = definition;
  const pairNames = pairs.map((_, i) => `pair-${i}`);
  const send = async (values) => {
    const answers = questions.map(({ key }) => answerTo(values, key));
    const choices = weighted || pairNames.some((name) => values.has(name)) ? pairNames.map((name) => answerTo(values, name)) : [];
    await act(action, { form: id, answers, choices });
    element.reset();
    handedIn();
  };
  const element = form({}, send,
    questions.map((one) => question(one, definition)),
    pairs.length > 0 && weighted !== false && html('details', { open: weighted },
      html('summary', {}, `Weights${weighted ? '' : ' (optional)'}: which of each pair added more to the workload?`),
      html('div', { class: 'fields pairs' }, pairs.map(comparison))),
    row(submit('Save the answers')),
    hint(credit));
  return element;
}
