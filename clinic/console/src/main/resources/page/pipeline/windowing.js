import { toast } from '../frame/toast.js';
import { act } from '../lib/api.js';
import { html, row } from '../lib/dom.js';
import { field, form, numberInput, select, submit } from '../lib/forms.js';

/** The pipeline's options that belong to no plug-in. An empty field means the default. */
export function windowEditor(status, defaults) {
  const send = async (values) => {
    await act('use', Object.fromEntries([...values].map(([name, value]) => [name, value || defaults[name]])));
    toast('The options are in force');
  };
  const number = (name) => numberInput(name, status[name], { placeholder: defaults[name] });
  return form({}, send,
    html('div', { class: 'settings plugin' },
      field('Window (ms)', number('window'), 'How much signal each decision sees.'),
      field('Step (ms)', number('step'), 'The time between decisions.'),
      field('Scaling', select('scale', ['auto', 'none', 'minmax', 'standard'], status.scale), 'With auto, the learner chooses.'),
      field('Thinning', number('thin'), 'One window in so many is learnt from.'),
      field('Mains (Hz)', select('mains', ['50', '60'], String(status.mains)), 'The frequency of the hum.')),
    row(submit('Swap')));
}
