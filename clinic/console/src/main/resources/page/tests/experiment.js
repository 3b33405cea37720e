import { prosthesis } from '../hand/prosthesis.js';
import { act, get } from '../lib/api.js';
import { hint, html, replace, row, setText } from '../lib/dom.js';
import { capitalised } from '../lib/format.js';
import { actionButton, report } from '../lib/forms.js';
import { questionnaire } from './questionnaire.js';

/** These have the prompts of any calibration or test. */
const PROMPTED = ['calibrate', 'test'];

const NEXT = { instruct: 'Continue', ready: 'Start', optional: 'Record', trouble: 'Try again' };
const SKIPPED = ['ready', 'form', 'trouble', 'break', 'practise'];

const clock = (seconds) => `${Math.floor(seconds / 60)}:${String(seconds % 60).padStart(2, '0')}`;

/** Only the experimenter's page is told the participant and the condition. */
function place({ participant, condition, part, parts, block, blocks, step, steps }) {
  return [
    participant,
    part > 0 && parts > 1 && `Part ${part} of ${parts}${condition ? ` (${condition})` : ''}`,
    block > 0 && blocks > 1 && `Block ${block} of ${blocks}`,
    `Step ${step} of ${steps}`,
  ].filter(Boolean).join(' · ');
}

function buttons({ kind, screen, participant }) {
  const reply = (text, action, attributes) => actionButton(text, () => act(action, { screen }), { value: action, ...attributes });
  return row(
    NEXT[kind] && reply(NEXT[kind], 'next', { class: 'primary' }),
    kind === 'optional' && reply('No, go on', 'decline'),
    kind === 'practise' && reply('Stop', 'stop'),
    participant && SKIPPED.includes(kind) && reply('Skip this step', 'skip'),
    participant && kind === 'farewell' && reply('Begin the next visit now', 'skip'));
}

/** What an experiment shows between its calibrations and tests. */
export function experimentStage(scope) {
  const hand = prosthesis(scope).element;
  const where = hint();
  const words = html('p', { class: 'words', 'aria-live': 'polite' });
  const countdown = html('p', { class: 'countdown', role: 'timer' });
  const [trouble, form, choices] = [html('p', { class: 'banner danger' }), html('div'), html('div')];
  const element = html('section', { class: 'card wide experiment', 'aria-label': 'Experiment', hidden: true },
    where, words, trouble, countdown, hand, form, choices);
  let shown;

  async function showForm({ form: id, weighted, screen }) {
    const definition = (await get('tests')).forms.find((one) => one.id === id);
    if (screen !== shown) return;
    replace(form, html('h2', {}, definition.name), questionnaire(definition, () => window.scrollTo(0, 0), { action: 'answer', weighted }));
  }

  scope.onChange('status', ({ experiment }) => experiment?.screen, ({ experiment }) => {
    shown = experiment?.screen;
    element.hidden = !experiment || PROMPTED.includes(experiment.kind);
    if (element.hidden) return;
    element.dataset.kind = experiment.kind;
    hand.hidden = experiment.kind !== 'practise';
    trouble.hidden = !experiment.trouble;
    setText(trouble, capitalised(experiment.trouble ?? ''));
    setText(where, place(experiment));
    setText(words, experiment.text);
    replace(choices, buttons(experiment));
    replace(form);
    if (experiment.kind === 'form') report(showForm(experiment));
  });
  scope.on('status', ({ experiment }) => setText(countdown, experiment?.secondsLeft == null ? '' : clock(experiment.secondsLeft)));
  return element;
}
