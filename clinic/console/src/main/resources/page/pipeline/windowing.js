import { toast } from '../frame/toast.js';
import { act } from '../lib/api.js';
import { html, row } from '../lib/dom.js';
import { field, form, numberInput, select, submit } from '../lib/forms.js';

/** The pipeline's options that belong to no plug-in. */
export function windowEditor(status) {
  const send = (values) => act('use', Object.fromEntries(values)).then(() => toast('The options are in force'));
  return form({}, send,
    html('div', { class: 'settings plugin' },
      field('Window (ms)', numberInput('window', status.window), 'How much signal each decision sees.'),
      field('Step (ms)', numberInput('step', status.step), 'The time between decisions.'),
      field('Scaling', select('scale', ['auto', 'none', 'minmax', 'standard'], status.scale), 'With auto, the learner chooses.'),
      field('Thinning', numberInput('thin', status.thin), 'One window in so many is learnt from.'),
      field('Mains (Hz)', select('mains', ['50', '60'], String(status.mains)), 'The frequency of the hum.')),
    row(submit('Swap')));
}
