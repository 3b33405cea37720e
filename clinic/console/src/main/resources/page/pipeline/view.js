import { get } from '../lib/api.js';
import { button, card, hint, html, replace, stack, table } from '../lib/dom.js';
import { capitalised } from '../lib/format.js';
import { report } from '../lib/forms.js';
import { latest } from '../lib/session.js';
import { undoOffer } from '../lib/undo.js';
import { stageEditor } from './editor.js';
import { prosthesisEditor } from './prosthesis.js';
import { outputsCard, shadowCard } from './side.js';
import { windowEditor } from './windowing.js';

const STEPS = ['device', 'filter', 'window', 'activity', 'features', 'learner', 'controller', 'prosthesis', 'output', 'method'];

const EFFECTS = {
  device: 'A device with the same channels and rate keeps the calibration. Any other empties it, and you are asked first.',
  prosthesis: 'Joints that both have stay where they are, and the model is kept.',
  output: 'An output is added to those in use.',
  method: 'A preset replaces every stage from the filter to the controller, and the model is fitted again.',
};

function summaryOf(step) {
  if (step === 'window') return `${latest.status.window} / ${latest.status.step} ms`;
  if (step === 'prosthesis') return latest.setup.prosthesis.name;
  if (step === 'method') return 'presets';
  return latest.setup.stages[step].map(({ id }) => id).join(' + ') || 'none';
}

function catalogue(plugins) {
  const rows = plugins.map(({ kind, id, description, version }) => [kind, html('strong', {}, id), description, version]);
  return html('details', {},
    html('summary', {}, `All ${plugins.length} installed plug-ins`),
    table(['Kind', 'Id', 'What it does', 'Version'], rows));
}

export function pipelineView(scope) {
  let chosen = 'learner';
  let plugins = null;
  let editing = null;
  let warnings = [];
  const notes = html('div', { role: 'status' });
  const flow = html('div', { class: 'flow wide', role: 'group', 'aria-label': 'Stages' });
  const editor = html('div');
  const installed = html('div', { class: 'card wide' });

  function show() {
    if (!plugins || !latest.setup) return;
    replace(flow, STEPS.map((step) => button(
      [html('small', {}, capitalised(step)), html('strong', {}, summaryOf(step))],
      () => {
        chosen = step;
        show();
      },
      { 'data-key': step, 'aria-pressed': String(step === chosen), 'aria-label': `${capitalised(step)}: ${summaryOf(step)}` })));
    showEditor();
    const ids = (latest.setup.stages[chosen] ?? []).map(({ id }) => id);
    const own = warnings.filter((text) => ids.some((id) => text.startsWith(`${id}:`)));
    replace(notes, own.map((text) => html('p', { class: 'banner' }, `${text}.`)));
  }

  /** What is being typed survives any change but one to that very stage. */
  function showEditor() {
    const { window, step, scale, thin, mains } = latest.status;
    const inUse = chosen === 'output' ? [] : latest.setup.stages[chosen] ?? [];
    const offered = plugins.filter(({ kind }) => kind === chosen);
    const subject = JSON.stringify([chosen, chosen === 'prosthesis' && summaryOf(chosen), inUse, offered, chosen === 'window' && [window, step, scale, thin, mains]]);
    if (subject === editing) return;
    editing = subject;
    replace(editor, card(capitalised(chosen),
      hint(EFFECTS[chosen] ?? 'The hand keeps working during a swap, and the model is fitted again from the kept calibration.'),
      notes,
      chosen === 'window' ? windowEditor(latest.status, latest.setup.defaults)
        : chosen === 'prosthesis' ? prosthesisEditor(latest.setup) : stageEditor(chosen, inUse, offered)));
  }

  scope.on('setup', () => report(Promise.all([get('plugins'), get('warnings').catch(() => [])]).then(([listed, said]) => {
    warnings = said;
    if (JSON.stringify(listed) !== JSON.stringify(plugins)) replace(installed, catalogue(listed));
    plugins = listed;
    show();
  })));
  return [flow, editor, stack(shadowCard(scope), card('Last change', undoOffer(scope)), outputsCard(scope)), installed];
}
